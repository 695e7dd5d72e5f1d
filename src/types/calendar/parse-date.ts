import { memo } from '../../memo.js';
import type { ParseResult, TypeContext } from '../field-type.js';
import { dayWords, NUMERIC_DATE_FORMAT, matchScore, monthWords } from './date-words.js';
import { canonicalDate, MS_PER_DAY, pad } from './iso.js';
import { dateFormat, foldText, numbersIn, MAX_DATE_TEXT_LENGTH, wordsIn } from './words.js';

const ORDINAL_SUFFIX = /(\d)(ST|ND|RD|TH|ER|:[AE]|º|°)(?!\p{L})/u;
const STRAY_MARK = /^-|[^\p{L}\p{M}\p{P}\d ]|[:?!*#%@&_]/u;

/** A day this much later has the same weekday, and another month. */
const HALF_YEAR = 26 * 7 * MS_PER_DAY;

function partOrder(locale: string, options: Intl.DateTimeFormatOptions): string {
  const parts = dateFormat(locale, options).formatToParts(0);
  return parts.map(({ type }) => (type in NUMERIC_DATE_FORMAT ? type[0] : '')).join('');
}

/** The orders in which the locale writes all-digit dates, such as `mdy`. A few locales have two. */
const partOrders = memo((locale) =>
  [NUMERIC_DATE_FORMAT, {}, { dateStyle: 'short' } as const].map((options) =>
    partOrder(locale, options),
  ),
);

/** Whether the locale also counts years from another era, such as the Islamic or Buddhist one. */
const hasOtherEra = memo((locale) => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return /^ar\b/.test(locale) || !/greg|iso/.test(calendar);
});

export const foldDate = (text: string, locale: string): string =>
  foldText(text, locale).replace(ORDINAL_SUFFIX, '$1');

export const cannotBeDate = (folded: string): boolean =>
  folded.length > MAX_DATE_TEXT_LENGTH || STRAY_MARK.test(folded);

function toIsoDate(
  year: string,
  month: string | number,
  day: string,
  context: TypeContext,
): ParseResult {
  const { locale, min, max } = context;
  const inYear = (number: number): string => `${pad(number, 4)}-${pad(month)}-${pad(day)}`;
  let years = year.length === 4 ? [+year] : [];
  if (year.length === 2 && min && max) {
    const candidates = Array.from({ length: 100 }, (_, century) => century * 100 + +year);
    years = candidates.filter((each) => inYear(each) >= min && inYear(each) <= max);
  }
  const [only = 0] = years;
  const isOfOtherEra = hasOtherEra(locale) && (only < 1700 || only > 2400);
  if (years.length !== 1 || isOfOtherEra) return { key: 'type.year' };
  return canonicalDate(inYear(only)) ?? { key: 'type.day' };
}

function candidatesFromNumbers(numbers: string[], context: TypeContext): ParseResult[] {
  let orders = partOrders(context.locale);
  if (numbers[0]!.length === 4) orders = ['ymd'];
  // Swedes print the year first, and write 21/12 2026 by hand.
  else if (numbers[2]!.length === 4) {
    orders = /^sv\b/.test(context.locale) ? ['dmy'] : orders.filter((order) => order[2] === 'y');
  }
  return orders.map((order) => {
    const part = (unit: string): string => numbers[order.indexOf(unit)]!;
    return toIsoDate(part('y'), part('m'), part('d'), context);
  });
}

function candidatesFromMonthName(
  [first, last]: string[],
  words: string[],
  context: TypeContext,
  language: string,
): ParseResult[] {
  const yearFirst =
    first!.length === 4 || (last!.length !== 4 && partOrders(language)[0]![0] === 'y');
  const [year, day] = yearFirst ? [first!, last!] : [last!, first!];
  const scores = monthWords(language).map((names) => matchScore(words, names));
  const best = Math.max(...scores);
  const months = scores.flatMap((score, at) => (score === best ? at + 1 : []));
  return months.length < 3 ? months.map((month) => toIsoDate(year, month, day, context)) : [];
}

/** Parses a date whose numbers are in the locale's order, and whose words are in `language`. */
export function parseDate(
  text: string,
  context: TypeContext,
  language = context.locale,
): ParseResult {
  const folded = foldDate(text, context.locale);
  if (canonicalDate(folded)) return folded;
  if (cannotBeDate(folded)) return undefined;
  const numbers = numbersIn(folded);
  const words = wordsIn(folded);
  const allDigits = numbers.length === 3;

  function wordsFit(date: string): boolean {
    if (words.length === 0) return true;
    // Three numbers and a month name are a range, such as 1-12 Dec 2026. Comparing with a day in
    // another month refuses the month name, but still accepts the weekday.
    const known = dayWords(language, Date.parse(date) + (allDigits ? HALF_YEAR : 0));
    return words.every((word) => matchScore([word], known) > 0);
  }

  let candidates = allDigits ? candidatesFromNumbers(numbers, context) : [];
  if (numbers.length === 2 && words.length > 0) {
    candidates = candidatesFromMonthName(numbers, words, context, language);
  }
  const dates = new Set(candidates.filter((each) => typeof each === 'string').filter(wordsFit));
  return dates.size === 1 ? [...dates][0] : candidates.find((each) => typeof each !== 'string');
}

/** Adds separators to eight digits. Only a plausible year tells ISO's order from the locale's. */
function splitEightDigits(digits: string, locale: string): string {
  const isIso = /^(19|20)\d\d(0[1-9]|1[0-2])/.test(digits) || partOrders(locale)[0] === 'ymd';
  const parts = isIso ? /^(1[3-9]..|2...)(..)(..)$/ : /^(..)(..)(1[3-9]..|2...)$/;
  return digits.replace(parts, '$1/$2/$3');
}

/** Like `parseDate`, but also accepts eight digits, and tries English if the locale's words fail. */
export function parseEnteredDate(text: string, context: TypeContext): ParseResult {
  const folded = foldText(text, context.locale);
  if (/^\d{8}$/.test(folded)) return parseDate(splitEightDigits(folded, context.locale), context);
  const inLocale = parseDate(text, context);
  return inLocale ?? (/[A-Z]/.test(folded) ? parseDate(text, context, 'en') : undefined);
}
