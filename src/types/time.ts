import { canonicalTime } from './calendar/iso.js';
import { cannotBeTime, HOUR_MINUTE_FORMAT, parseTime } from './calendar/parse-time.js';
import { parseEnteredTime, informalTimeWords } from './calendar/informal-time.js';
import { arePrefixesOfKnownWords, dateFormat, foldText, numbersIn } from './calendar/words.js';
import type { FieldType, TypeContext } from './field-type.js';
import { toDecimal } from './number/decimal-math.js';

/** An hour and the start of its minutes, without a separator, such as `093`. */
const HOUR_AND_MINUTE_DIGITS = /^([01]\d(?![6-9])|2[0-3](?![6-9])|\d(?=[0-5]))(\d\d?)(?=\D*$)/;

function format(value: string, context: TypeContext): string {
  const options =
    value.length > 5 ? { ...HOUR_MINUTE_FORMAT, second: '2-digit' as const } : HOUR_MINUTE_FORMAT;
  const timestamp = Date.parse(`1970-01-01T${value.slice(0, 8)}Z`);
  const text = dateFormat(context.locale, options).format(timestamp);
  return parseTime(text, context) === value ? text : value;
}

function begins(text: string, { locale }: TypeContext): boolean {
  const folded = foldText(text, locale)
    .replace(HOUR_AND_MINUTE_DIGITS, '$1:$2')
    .replace(/(?<=\p{L})-/u, ' ');
  const numbers = numbersIn(folded);
  const [hour = '', ...minuteAndSecond] = numbers.slice(0, 3);
  const isBelowSixty = (number: string): boolean => /^([0-5]\d|\d)$/.test(number);
  // A single digit from 6 to 9 can only be minutes if a unit follows it, as in 9時7分.
  const tooHigh = /[:.][6-9]$/.test(folded) && numbers.length < 4;
  if (cannotBeTime(folded) || numbers.length > 4 || tooHigh) return false;
  const numbersFit = hour.length < 3 && +hour < 24 && minuteAndSecond.every(isBelowSixty);
  return (
    numbersFit &&
    (!/\p{L}/u.test(folded) || arePrefixesOfKnownWords(folded, informalTimeWords(locale)))
  );
}

function position(value: string): string {
  const [hour, minute, second = 0] = value.slice(0, 8).split(':');
  const seconds = +hour! * 3600 + +minute! * 60 + +second;
  return seconds + value.slice(8);
}

function valueAt(totalSeconds: string): string {
  const [seconds, fraction = '0'] = toDecimal(totalSeconds)!.split('.');
  const clock = new Date(+seconds! * 1000).toJSON()?.slice(11, 19);
  return canonicalTime(`${clock}.${fraction}`) ?? '';
}

export const time = {
  parse: parseTime,
  parseEntered: parseEnteredTime,
  canonical: canonicalTime,
  format,
  begins,
  line: { position, valueAt, temporal: true, wraps: true },
  key: 'type.time',
  example: '14:30',
} satisfies FieldType;
