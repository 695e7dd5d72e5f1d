import { monthFromName, monthWords } from './calendar/date-words.js';
import { pad } from './calendar/iso.js';
import { cannotBeDate, parseEnteredDate } from './calendar/parse-date.js';
import { todayLimit } from './calendar/today.js';
import { dateFormat, foldText, numbersIn, wordsIn } from './calendar/words.js';
import type { FieldType, ParseResult, TypeContext } from './field-type.js';

const canonical = (value: string): string | undefined =>
  /^(?!0000)\d{4}-(0[1-9]|1[0-2])$/.test(value) ? value : undefined;

const isCardExpiry = ({ autocomplete }: TypeContext): boolean => !!autocomplete?.includes('cc-exp');

/** Returns the canonical values that a month number and a year of two or four digits can mean. */
function candidateMonths(month: string | number, year: string, context: TypeContext): string[] {
  const { min, max } = context;
  const inYear = (number: number | string): string => `${pad(number, 4)}-${pad(month)}`;
  if (year.length === 4) return [inYear(year)].filter(canonical);
  if (year.length !== 2) return [];
  if (isCardExpiry(context)) return [inYear(`20${year}`)].filter(canonical);
  const inEachCentury =
    min && max ? Array.from({ length: 100 }, (_, at) => inYear(at * 100 + +year)) : [];
  return inEachCentury.filter((each) => canonical(each) && each >= min! && each <= max!);
}

/**
 * Splits digits without a separator, such as `032029`, `202903` or, for a card's expiry, `0329`.
 */
function splitMonthAndYear(digits: string, context: TypeContext): string[] {
  if (digits.length === 4 && isCardExpiry(context)) return [digits.slice(0, 2), digits.slice(2)];
  const parts = /^((?:19|20)\d\d)(\d\d)$/.exec(digits) ?? /^(\d\d)((?:19|20)\d\d)$/.exec(digits);
  return parts ? parts.slice(1) : [digits];
}

function candidatesFromNumbers(
  [first, second]: string[],
  words: string[],
  context: TypeContext,
): string[] {
  const monthFirst = first!.length <= 2 ? candidateMonths(first!, second!, context) : [];
  const mayBeYearFirst = second!.length <= 2 && (first!.length === 4 || !isCardExpiry(context));
  const candidates = [
    ...monthFirst,
    ...(mayBeYearFirst ? candidateMonths(second!, first!, context) : []),
  ];
  // With two numbers and a month name, one number would be a day. So only words that go with any
  // month are allowed.
  const namesOf = (month: number): string[] => monthWords(context.locale)[month]!;
  return words.every((word) => namesOf(0).includes(word) && namesOf(6).includes(word))
    ? candidates
    : [];
}

function parse(text: string, context: TypeContext): ParseResult {
  const folded = foldText(text, context.locale);
  if (canonical(folded)) return folded;
  if (cannotBeDate(folded)) return undefined;
  const words = wordsIn(folded);
  const numbers = /^\d+$/.test(folded) ? splitMonthAndYear(folded, context) : numbersIn(folded);
  const namedMonth =
    numbers.length === 1 && words.length > 0 ? monthFromName(words, context.locale) : undefined;
  if (!namedMonth && numbers.length !== 2) return undefined;

  const candidates = new Set(
    namedMonth
      ? candidateMonths(namedMonth, numbers[0]!, context)
      : candidatesFromNumbers(numbers, words, context),
  );
  const [only] = candidates;
  const lacksCentury = numbers.every(({ length }) => length <= 2) && !isCardExpiry(context);
  if (candidates.size !== 1) return lacksCentury ? { key: 'type.year' } : undefined;
  // The date parser refuses a year that may belong to another era in this locale.
  const firstDay = parseEnteredDate(`${only!.replace('-', '/')}/01`, { locale: context.locale });
  return typeof firstDay === 'string' ? only : firstDay;
}

function format(value: string, context: TypeContext): string {
  const [year = '', month] = value.split('-');
  if (isCardExpiry(context) && year.startsWith('20')) return `${month}/${year.slice(2)}`;
  const text = dateFormat(context.locale, { year: 'numeric', month: '2-digit' }).format(
    Date.parse(`${value}-01`),
  );
  return parse(text, context) === value ? text : value;
}

export const month: FieldType = {
  parse,
  canonical,
  format,
  line: {
    position: (value) => `${(+value.slice(0, 4) - 1970) * 12 + +value.slice(5) - 1}`,
    valueAt: (position) =>
      `${pad(1970 + Math.floor(+position / 12), 4)}-${pad((((+position % 12) + 12) % 12) + 1)}`,
    temporal: true,
  },
  today: todayLimit((day) => day.slice(0, 7)),
  key: 'type.month',
  example: '2029-03',
};
