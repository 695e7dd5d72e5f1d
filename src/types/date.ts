import { dateWords, NUMERIC_DATE_FORMAT } from './calendar/date-words.js';
import { ambiguousOrderWarning } from './calendar/ambiguous-order.js';
import { canonicalDate, MS_PER_DAY } from './calendar/iso.js';
import { withoutMidnight } from './calendar/midnight.js';
import { foldDate, cannotBeDate, parseDate, parseEnteredDate } from './calendar/parse-date.js';
import { todayLimit } from './calendar/today.js';
import {
  arePrefixesOfKnownWords,
  dateFormat,
  numbersIn,
  MAX_DATE_TEXT_LENGTH,
} from './calendar/words.js';
import { excerpt, normalizeChars } from './characters.js';
import type { FieldType, ParseResult, TypeContext } from './field-type.js';

function parseEntered(text: string, context: TypeContext): ParseResult {
  if (text.length > 2 * MAX_DATE_TEXT_LENGTH) return undefined;
  const day = withoutMidnight(normalizeChars(text).trim());
  const time = /\d\d?:\d\d.*/.exec(day)?.[0];
  return time
    ? { cause: 'type.stray', params: { text: excerpt(time) } }
    : parseEnteredDate(day, context);
}

function format(value: string, context: TypeContext): string {
  const text = dateFormat(context.locale, NUMERIC_DATE_FORMAT).format(Date.parse(value));
  return parseDate(text, context) === value ? text : value;
}

const isInRange = (date: ParseResult, { min, max }: TypeContext): boolean =>
  typeof date === 'string' && !(min && date < min) && !(max && date > max);

function begins(text: string, context: TypeContext): boolean {
  const { locale } = context;
  const folded = foldDate(text, locale).replace(/(\d)[SNRTE:]$/, '$1');
  if (/^\d{1,7}$/.test(folded)) return true;
  const numbers = numbersIn(folded);
  const hasWords = /\p{L}/u.test(folded);
  if (cannotBeDate(folded) || numbers.length > 3 || /\d{5}/.test(folded)) {
    return isInRange(parseEntered(text, context), context);
  }
  if (hasWords && !arePrefixesOfKnownWords(folded, dateWords(locale))) return false;
  // The last number may be unfinished: a year has four digits, and a month or day after a year has
  // two.
  const fullLength = numbers[0]?.length === 4 ? 2 : 4;
  if (/\d$/.test(folded) && numbers.at(-1)!.length < fullLength) return true;
  const value = parseEntered(text, context);
  if (typeof value === 'string') return isInRange(value, context);
  return hasWords ? value?.key !== 'type.day' : numbers.length < 3;
}

export const date = {
  parse: (text: string, context: TypeContext): ParseResult => parseDate(text, context),
  parseEntered,
  doubt: ambiguousOrderWarning(parseEntered),
  canonical: canonicalDate,
  stored: (value: string): string | undefined => canonicalDate(withoutMidnight(value)),
  format,
  begins,
  line: {
    position: (value: string): string => `${Date.parse(value) / MS_PER_DAY}`,
    valueAt: (position: string): string =>
      new Date(+position * MS_PER_DAY).toJSON()?.slice(0, 10) ?? '',
    temporal: true,
  },
  today: todayLimit((day) => day),
  key: 'type.date',
  example: '2026-12-31',
} satisfies FieldType;
