import { memo } from '../memo.js';

/**
 * Stands in for a character that the field wrote itself. It is invisible, so every reader skips it.
 */
export const FILLER = '\u2060';

/**
 * Like `FILLER`, for a zero or mark that only fills up an amount. An edit near it makes it count.
 */
export const PADDING = '\u2063';

const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;

// Between the letters of Persian or an Indic script a joiner is part of the word.
const STRAY_JOINER = /(?<![^ -~])\p{Join_C}|\p{Join_C}(?![^ -~])/gu;

/** What a Japanese keyboard gives for these keys. */
const JAPANESE_MARKS: Record<string, string> = { ー: '-', ｰ: '-', '。': '.', '、': ',' };

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

// Unicode keeps each script's digits in runs of ten, from zero up.
const digitValue = memo((digit): string => {
  const codePoint = digit.codePointAt(0)!;
  let digitsBefore = 0;
  while (isDigit(codePoint - digitsBefore - 1)) digitsBefore++;
  return `${digitsBefore % 10}`;
});

/** Drops the direction marks and zero-width characters that come along with a paste. */
export const visible = (text: string): string =>
  text.replace(INVISIBLE, '').replace(STRAY_JOINER, '');

/** Spells full-width forms in ASCII. NFKC on all of the text would also turn 10² into 102. */
export const narrow = (text: string): string =>
  text.replace(/[！-～￠￡￥￦]/g, (wide) => wide.normalize('NFKC'));

/** The mark that a Japanese keyboard's character stands for beside a digit; any other as it is. */
export const markFor = (char: string): string => JAPANESE_MARKS[char] ?? char;

/** Spells digits, spaces, dashes and full-width forms in ASCII. Tabs and line breaks stay. */
export function plain(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return narrow(visible(text))
    .replace(/\p{Nd}/gu, (digit) => digitValue(digit))
    .replace(/[\p{Pd}−➖]/gu, '-')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/(?<=\d)[ーｰ。、]|^[ーｰ](?=\d)/g, markFor);
}

/** Whether a tab or a line break stands anywhere in the text. */
export const hasBreak = (text: string): boolean => /[\t-\r\u2028\u2029]/.test(text);

/** Whether the text holds more than one line, or more than one cell of a spreadsheet. */
export const holdsSeveral = (text: string): boolean => hasBreak(text) && hasBreak(text.trim());

/** The start of a text, short enough to stand in a message. */
export function excerpt(text: string): string {
  const chars = [...text.slice(0, 100)];
  return chars.length > 30 ? `${chars.slice(0, 30).join('')}…` : text;
}

/**
 * Like `plain`, and also reads digits that are not `\p{Nd}`, such as 〇一二, where the locale writes
 * them.
 */
export function plainIn(text: string, digits: readonly string[]): string {
  if (digits[0] !== '〇') return plain(text);
  const toAscii = (char: string): string =>
    digits.includes(char) ? `${digits.indexOf(char)}` : char;
  return plain(text.replace(/./g, toAscii));
}

export const localDigits = memo((locale) =>
  [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse(),
);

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
