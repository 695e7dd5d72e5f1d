// Reads a date from the separate texts of its day, month and year.
import type { ParseResult, Unreadable } from '../field-type.js';
import { monthFromName, monthWords } from './date-words.js';
import { canonicalDate, pad } from './iso.js';
import { cannotBeDate, foldDate, parseEnteredDate } from './parse-date.js';
import { numbersIn, wordsIn } from './words.js';
import { isBlank } from '../characters.js';

export const DATE_PARTS = ['day', 'month', 'year'] as const;

export type DatePart = (typeof DATE_PARTS)[number];

export type DateParts = Record<DatePart, string>;

/** Why the parts are not a date, and which of them the user has to correct. */
export interface PartsFault extends Unreadable {
  parts: DatePart[];
}

/** Returns the digits of a lone number. A word that goes with any date, such as 年, may follow it. */
function digitsIn(text: string, locale: string): string {
  const folded = foldDate(text, locale);
  const numbers = numbersIn(folded);
  const months = monthWords(locale);
  const isFiller = (word: string): boolean => months.every((words) => words.includes(word));
  const isNumber = numbers.length === 1 && !cannotBeDate(folded) && wordsIn(folded).every(isFiller);
  return isNumber ? numbers[0]! : '';
}

/** Returns 0 unless the text is a number from 1 to `last`. */
function numberUpTo(last: number, text: string, locale: string): number {
  const digits = digitsIn(text, locale);
  return digits.length <= 2 && +digits <= last ? +digits : 0;
}

/** Returns the month from 1 to 12, or 0 if the text is none. */
export function readMonth(text: string, locale: string): number {
  const folded = foldDate(text, locale);
  if (/\d/.test(folded)) return numberUpTo(12, text, locale);
  return cannotBeDate(folded) ? 0 : (monthFromName(wordsIn(folded), locale) ?? 0);
}

/** An unknown month has 31 days, and an unknown year is a leap year. */
const lastDayOf = (month: number, year = '2000'): number =>
  [31, 30, 29].find((day) => canonicalDate(`${year}-${pad(month || 1)}-${day}`)) ?? 28;

function readYear(text: string, locale: string): string | undefined {
  const digits = digitsIn(text, locale);
  // The date parser refuses a year that may belong to another era in this locale.
  const firstDay: ParseResult = parseEnteredDate(`${digits}/01/01`, { locale });
  return digits.length === 4 && typeof firstDay === 'string' ? digits : undefined;
}

function partNames(parts: readonly DatePart[], locale: string): string {
  const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
  return new Intl.ListFormat(locale).format(parts.map((part) => names.of(part) ?? part));
}

/** Returns the canonical date, '' if every part is blank, or else what is wrong. */
export function readDateParts(texts: DateParts, locale: string): string | PartsFault {
  const missing = DATE_PARTS.filter((part) => isBlank(texts[part]));
  if (missing.length === DATE_PARTS.length) return '';
  if (missing.length > 0) {
    return { parts: missing, key: 'type.parts', params: { parts: partNames(missing, locale) } };
  }
  const year = readYear(texts.year, locale);
  const month = readMonth(texts.month, locale);
  const last = lastDayOf(month, year);
  const day = numberUpTo(last, texts.day, locale);
  const parts = DATE_PARTS.filter((part) => !{ day, month, year }[part]);
  if (!day) return { parts, key: 'type.parts.day', params: { last } };
  if (!month) return { parts, key: 'type.parts.month' };
  return year ? `${year}-${pad(month)}-${pad(day)}` : { parts, key: 'type.year' };
}
