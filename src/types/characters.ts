import { memo } from '../memo.js';

/**
 * Replaces, in an entry's `source`, a character that the field wrote itself. It is invisible, so
 * every parser skips it.
 */
export const FILLER = '\u2060';

/**
 * Like `FILLER`, for a zero or decimal mark that the field added to show an amount's cents. Padding
 * becomes part of the value after any edit other than to the digits before it.
 */
export const PADDING = '\u2063';

/** Direction marks and zero-width spaces, which are part of no value. */
const LAYOUT_MARKS = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

// A soft hyphen, an invisible operator, or a variation selector that has no effect. After an emoji
// or an ideograph, and in a keycap, a selector picks the character's shape and must stay.
const PASTED_MARKS = /[\u00ad\u2061-\u2065]|(?<![\p{Lo}\p{M}\p{ExtPict}])\p{VS}+(?!\p{Me})/gu;

// A zero-width joiner or non-joiner next to ASCII or at an end of the text. Between the letters of
// Persian or an Indic script, a joiner is part of the word and must stay.
const STRAY_JOINER = /(?<![^ -~])\p{Join_C}|\p{Join_C}(?![^ -~])/gu;

/** Joiners at the start, or at the end after ASCII. A Malayalam word may end in a joiner. */
const OUTER_JOINERS = /^\p{Join_C}+|(?<=[ -~])\p{Join_C}+$/gu;

/** The characters that a Japanese keyboard types for the dash, dot and comma keys. */
const JAPANESE_MARKS: Record<string, string> = { ー: '-', ｰ: '-', '。': '.', '、': ',' };

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

// Unicode keeps each script's digits in runs of ten, from zero up.
const digitValue = memo((digit): string => {
  const codePoint = digit.codePointAt(0)!;
  let digitsBefore = 0;
  while (isDigit(codePoint - digitsBefore - 1)) digitsBefore++;
  return `${digitsBefore % 10}`;
});

export const stripLayoutMarks = (text: string): string => text.replace(LAYOUT_MARKS, '');

const stripMarks = (text: string): string => stripLayoutMarks(text).replace(PASTED_MARKS, '');

/** Drops the direction marks and zero-width characters that come along with a paste. */
export const stripInvisible = (text: string): string => stripMarks(text).replace(STRAY_JOINER, '');

/**
 * Like `stripInvisible` followed by `trim`, for text that holds words. A joiner stays beside a Latin
 * letter too, as when a Persian suffix follows "PDF".
 */
export const trimWords = (text: string): string =>
  stripMarks(text).trim().replace(OUTER_JOINERS, '').trim();

/**
 * Converts full-width forms to their usual width. NFKC on the whole text would also turn 10² into
 * 102.
 */
export const toHalfWidth = (text: string): string =>
  text.replace(/[！-～￠￡￥￦]/g, (wide) => wide.normalize('NFKC'));

/**
 * Converts a Japanese keyboard's dash, dot or comma to ASCII. Other characters stay as they are.
 */
export const japaneseMarkToAscii = (char: string): string => JAPANESE_MARKS[char] ?? char;

/**
 * Converts digits, spaces, dashes and full-width forms to ASCII, and drops invisible characters.
 * Tabs and line breaks stay.
 */
export function normalizeChars(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return toHalfWidth(stripInvisible(text))
    .replace(/\p{Nd}/gu, (digit) => digitValue(digit))
    .replace(/[\p{Pd}−➖]/gu, '-')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/(?<=\d)[ーｰ。、]|^[ーｰ](?=\d)/g, japaneseMarkToAscii);
}

/** Whether the text contains a tab or a line break. */
export const hasTabOrLineBreak = (text: string): boolean => /[\t-\r\u2028\u2029]/.test(text);

/** Whether the text holds more than one line, or more than one cell of a spreadsheet. */
export const hasSeveralLinesOrCells = (text: string): boolean =>
  hasTabOrLineBreak(text) && hasTabOrLineBreak(text.trim());

/** Shortens a text so that a message can quote it. */
export function excerpt(text: string): string {
  const chars = [...text.slice(0, 100)];
  return chars.length > 30 ? `${chars.slice(0, 30).join('')}…` : text;
}

/**
 * Like `normalizeChars`, but also converts the numerals 〇一二… if they are the locale's `digits`. They are not
 * in `\p{Nd}`.
 */
export function normalizeCharsWithDigits(text: string, digits: readonly string[]): string {
  if (digits[0] !== '〇') return normalizeChars(text);
  const toAscii = (char: string): string =>
    digits.includes(char) ? `${digits.indexOf(char)}` : char;
  return normalizeChars(text.replace(/./g, toAscii));
}

/** Returns the locale's ten digits, from zero to nine. */
export const localDigits = memo((locale) =>
  [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse(),
);

/** Whether the text has only white space and invisible characters. */
export function isBlank(text: string): boolean {
  if (!text) return true;
  const first = text.charCodeAt(0);
  return !(first > 32 && first < 127) && !stripInvisible(text).trim();
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}
