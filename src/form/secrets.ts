// Tells which values must never be put into the browser's storage, or be listed as an answer.
import type { FieldState } from '../state/field/field-state.js';
import { passesLuhn, withoutSeparators } from '../types/card.js';

/** A `code` is never shown, and a `card` number only in part. A `private` value is only not stored. */
export type SecretKind = 'code' | 'card' | 'private';

/** The words of a name that mark a secret, for a page that gives no type and no `autocomplete`. */
const CODE_NAME =
  /(^| )(pass ?(word|code|phrase)|passwd|pwd|pin|t?otp|one time code|cv[cv]\d?|csc|security code)( |$)/;
const CARD_NAME = /(^| )(card|cc) ?(number|num|no)( |$)/;

export function secretOfControl(control: Element, field?: FieldState): SecretKind | undefined {
  const { type } = control as HTMLInputElement;
  const autocomplete = control.getAttribute('autocomplete') ?? '';
  const isPassword =
    [type, field?.options.type].includes('password') || field?.owner.control.isPassword;
  if (isPassword || /\b(password|one-time-code|cc-csc)\b/i.test(autocomplete)) return 'code';
  if (field?.spec.type.key === 'type.card' || /\bcc-number\b/i.test(autocomplete)) return 'card';
  const isPrivate =
    type === 'file' || /\bcc-/i.test(autocomplete) || control.closest('[data-no-draft]');
  return isPrivate ? 'private' : undefined;
}

export function secretOfName(name: string): SecretKind | undefined {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|[\W_]+/g, ' ').toLowerCase();
  if (CODE_NAME.test(words)) return 'code';
  return CARD_NAME.test(words) ? 'card' : undefined;
}

/** Recognizes a card number or the content of a file, whatever its field is called. */
export function secretOfValue(value: unknown): SecretKind | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = `${value}`;
  if (/^data:[^,\s]*;base64,/.test(text)) return 'private';
  const digits = text.length <= 40 ? withoutSeparators(text) : '';
  return /^[2-6]\d{13,18}$/.test(digits) && passesLuhn(digits) ? 'card' : undefined;
}
