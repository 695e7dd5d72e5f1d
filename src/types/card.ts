import { normalizeChars } from './characters.js';
import type { FieldType } from './field-type.js';

/** Returns the text in upper case, without spaces and dashes. */
export const withoutSeparators = (text: string): string =>
  normalizeChars(text)
    .trim()
    .replace(/[ -]/g, '')
    .replace(/[a-z]/g, (letter) => letter.toUpperCase());

export const inGroupsOfFour = (value: string): string => value.replace(/.{4}(?=.)/g, '$& ');

/** For each digit, the sum of the digits of its double. */
const LUHN_DOUBLED = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];

export function passesLuhn(digits: string): boolean {
  const fromRight = [...digits].reverse().map(Number);
  const terms = fromRight.map((digit, at) => (at % 2 === 1 ? LUHN_DOUBLED[digit]! : digit));
  return terms.reduce((sum, term) => sum + term, 0) % 10 === 0;
}

export const card: FieldType = {
  parse(text) {
    const digits = withoutSeparators(text);
    if (!/^(?!0+$)\d{12,19}$/.test(digits)) return undefined;
    return passesLuhn(digits) ? digits : { key: 'type.checksum' };
  },
  // American Express prints its numbers as 4, 6 and 5 digits.
  format: (value) =>
    /^3[47]\d{13}$/.test(value) ? value.replace(/(.{4})(.{6})/, '$1 $2 ') : inGroupsOfFour(value),
  begins: (text) => /^\d{0,19}$/.test(withoutSeparators(text)),
  key: 'type.card',
  example: '4111111111111111',
  inputMode: 'numeric',
  ltr: true,
};
