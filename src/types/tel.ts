import { normalizeChars, stripInvisible } from './characters.js';
import type { FieldType } from './field-type.js';
import { withoutTelLabel } from './link.js';

const PHONE_NUMBER = /^(\(?\+?[\d ()./-]*)(?:[,;]? ?(?:extension|ext\.?|x|#)[ :=]*(\d{1,10}))?$/i;
const MAX_DIGITS = 17;

/** Counts the digits before any extension. Returns Infinity if the text is not a phone number. */
function digitCount(text: string): number {
  const number = text.length < 100 && PHONE_NUMBER.exec(normalizeChars(text).trim())?.[1];
  if (!number) return Infinity;
  const hasUnpairedParenthesis = /[()]/.test(number.replace(/\([^()]+\)/g, ''));
  return hasUnpairedParenthesis ? Infinity : number.replace(/\D/g, '').length;
}

function parse(text: string): string | undefined {
  const count = digitCount(text);
  return count >= 4 && count <= MAX_DIGITS ? stripInvisible(text).trim() : undefined;
}

function begins(text: string): boolean {
  const start = text.replace(/e(x(t[ension]*)?)?$/i, 'x');
  return ['', '0)', '0', 'x0'].some((end) => digitCount(start + end) <= MAX_DIGITS);
}

export const tel: FieldType = {
  parse,
  parseEntered: (text) => parse(withoutTelLabel(normalizeChars(text))),
  begins,
  key: 'type.tel',
  example: '+1 415 555 0142',
  inputMode: 'tel',
  ltr: true,
  lenient: true,
};
