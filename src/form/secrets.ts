// Tells which values must never be put into the browser's storage.
import type { FieldState } from '../state/field/field-state.js';
import { passesLuhn, withoutSeparators } from '../types/card.js';

const SECRET_AUTOCOMPLETE = /\b(password|cc-\S+|one-time-code)\b/i;

/** The words of a name that mark a secret, for a page that gives no type and no `autocomplete`. */
const SECRET_NAME =
  /(^| )(pass ?(word|code|phrase)|passwd|pwd|pin|t?otp|one time code|cv[cv]\d?|csc|security code|(card|cc) ?(number|num|no))( |$)/;

/** Whether a control holds a password, a card's details, a one-time code, a file or another secret. */
export function isSecretControl(control: Element, field?: FieldState): boolean {
  return (
    /^(password|file)$/.test((control as HTMLInputElement).type) ||
    SECRET_AUTOCOMPLETE.test(control.getAttribute('autocomplete') ?? '') ||
    !!control.closest('[data-no-draft]') ||
    field?.options.type === 'password' ||
    field?.spec.type.key === 'type.card' ||
    !!field?.owner.control.isPassword
  );
}

export function isSecretName(name: string): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|[\W_]+/g, ' ');
  return SECRET_NAME.test(words.toLowerCase());
}

/** Whether a value is a card number or the content of a file, whatever its field is called. */
export function isSecretValue(value: unknown): boolean {
  if (typeof value !== 'string' && typeof value !== 'number') return false;
  const text = `${value}`;
  if (text.length > 40 || text.startsWith('data:')) return /^data:[^,\s]*;base64,/.test(text);
  const digits = withoutSeparators(text);
  return /^[2-6]\d{13,18}$/.test(digits) && passesLuhn(digits);
}
