import { memo } from '../memo.js';

/** Stands in for a character that the field wrote itself. It is invisible, so every reader skips it. */
export const FILLER = '\u2060';

const isDigit = (point: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(point));

// Unicode keeps each script's digits in runs of ten, from zero up.
const digitValue = memo((digit): string => {
  const point = digit.codePointAt(0)!;
  let below = 0;
  while (isDigit(point - below - 1)) below++;
  return `${below % 10}`;
});

/** Drops the direction marks and zero-width characters that come along with a paste. */
export const visible = (text: string): string => text.replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '');

/** Spells digits, spaces, dashes and full-width forms in ASCII. NFKC would also turn 10² into 102. */
export function plain(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return visible(text)
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => digitValue(digit))
    .replace(/[\p{Pd}−➖]/gu, '-')
    .replace(/\s/g, ' ');
}

/** Like `plain`, and also reads digits that are not `\p{Nd}`, such as 〇一二, where the locale writes them. */
export function plainIn(text: string, digits: readonly string[]): string {
  return plain(digits[0] === '〇' ? text.replace(/./g, (char) => (digits.includes(char) ? `${digits.indexOf(char)}` : char)) : text);
}

export const localDigits = memo((locale) => [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse());

export function isBlank(text: string): boolean {
  if (!text) return true;
  const first = text.charCodeAt(0);
  return !(first > 32 && first < 127) && !visible(text).trim();
}

export function codePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}
