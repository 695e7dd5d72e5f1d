import { dateWords, DIGITS } from './calendar/date-words.js';
import { doubtOfOrder } from './calendar/doubt.js';
import { canonicalDate, DAY } from './calendar/iso.js';
import { withoutMidnight } from './calendar/midnight.js';
import { foldDate, hasStrayMarks, readDate, readEnteredDate } from './calendar/read-date.js';
import { beginWords, dateFormat, numbersIn, TOO_LONG } from './calendar/words.js';
import { excerpt, plain } from './characters.js';
import type { FieldType, Parsed, TypeContext } from './field-type.js';

function parseEntered(text: string, context: TypeContext): Parsed {
  if (text.length > 2 * TOO_LONG) return undefined;
  const day = withoutMidnight(plain(text).trim());
  const time = /\d\d?:\d\d.*/.exec(day)?.[0];
  return time
    ? { cause: 'type.stray', params: { text: excerpt(time) } }
    : readEnteredDate(day, context);
}

function format(value: string, context: TypeContext): string {
  const text = dateFormat(context.locale, DIGITS).format(Date.parse(value));
  return readDate(text, context) === value ? text : value;
}

const isInRange = (date: Parsed, { min, max }: TypeContext): boolean =>
  typeof date === 'string' && !(min && date < min) && !(max && date > max);

function begins(text: string, context: TypeContext): boolean {
  const { locale } = context;
  const folded = foldDate(text, locale).replace(/(\d)[SNRTE:]$/, '$1');
  if (/^\d{1,7}$/.test(folded)) return true;
  const numbers = numbersIn(folded);
  const hasWords = /\p{L}/u.test(folded);
  if (hasStrayMarks(folded) || numbers.length > 3 || /\d{5}/.test(folded)) {
    return isInRange(parseEntered(text, context), context);
  }
  if (hasWords && !beginWords(folded, dateWords(locale))) return false;
  // The last number may be unfinished: a year has four digits, and a month or day after a year has
  // two.
  const fullLength = numbers[0]?.length === 4 ? 2 : 4;
  if (/\d$/.test(folded) && numbers.at(-1)!.length < fullLength) return true;
  const value = parseEntered(text, context);
  if (typeof value === 'string') return isInRange(value, context);
  return hasWords ? value?.key !== 'type.day' : numbers.length < 3;
}

export const date = {
  parse: (text: string, context: TypeContext): Parsed => readDate(text, context),
  parseEntered,
  doubt: doubtOfOrder(parseEntered),
  canonical: canonicalDate,
  stored: (value: string): string | undefined => canonicalDate(withoutMidnight(value)),
  format,
  begins,
  line: {
    position: (value: string): string => `${Date.parse(value) / DAY}`,
    valueAt: (position: string): string => new Date(+position * DAY).toJSON()?.slice(0, 10) ?? '',
    temporal: true,
  },
  key: 'type.date',
  example: '2026-12-31',
} satisfies FieldType;
