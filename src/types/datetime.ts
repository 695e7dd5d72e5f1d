import { dateWords } from './calendar/date-words.js';
import { ambiguousOrderWarning } from './calendar/ambiguous-order.js';
import { canonicalDate, canonicalTime } from './calendar/iso.js';
import {
  joiningWords,
  splitDateTime,
  parseEnteredDateTime,
  parseDateTime,
} from './calendar/parse-datetime.js';
import { informalTimeWords } from './calendar/informal-time.js';
import { todayLimit } from './calendar/today.js';
import { arePrefixesOfKnownWords, numbersIn, MAX_DATE_TEXT_LENGTH } from './calendar/words.js';
import { date } from './date.js';
import type { FieldType, TypeContext } from './field-type.js';
import { calculateExactly, floorToStep } from './number/decimal-math.js';
import { time } from './time.js';

const SECONDS_PER_DAY = '86400';

function canonical(value: string): string | undefined {
  const day = canonicalDate(value.slice(0, 10));
  const clock = /[T ]/.test(value[10] ?? '') && canonicalTime(value.slice(11));
  return day && clock ? `${day}T${clock}` : undefined;
}

function format(value: string, context: TypeContext): string {
  const day = date.format(value.slice(0, 10), context);
  const text = `${day} ${time.format(value.slice(11), context)}`;
  return parseDateTime(text, context) === value ? text : value;
}

function begins(text: string, { locale }: TypeContext): boolean {
  if (text.length > MAX_DATE_TEXT_LENGTH) return false;
  const folded = splitDateTime(text, locale)
    .join(' ')
    .replace(/(\d)(ST?|ND?|RD?|TH?|ER?)\b/, '$1');
  if (numbersIn(folded).length > 7 || /[^\p{L}\p{M}\p{P}\d ]/u.test(folded)) return false;
  if (!/\p{L}/u.test(folded)) return true;
  return arePrefixesOfKnownWords(folded, [
    ...dateWords(locale),
    ...informalTimeWords(locale),
    ...joiningWords(locale),
  ]);
}

function position(value: string): string {
  const midnight = `${+date.line.position(value.slice(0, 10)) * +SECONDS_PER_DAY}`;
  return calculateExactly(
    [midnight, time.line.position(value.slice(11))],
    (day, clock) => day + clock,
  );
}

function valueAt(seconds: string): string {
  const midnight = floorToStep(seconds, '0', SECONDS_PER_DAY);
  const clock = calculateExactly([seconds, midnight], (now, start) => now - start);
  return `${date.line.valueAt(`${+midnight / +SECONDS_PER_DAY}`)}T${time.line.valueAt(clock)}`;
}

export const datetime: FieldType = {
  parse: parseDateTime,
  parseEntered: parseEnteredDateTime,
  doubt: ambiguousOrderWarning(parseEnteredDateTime),
  canonical,
  format,
  begins,
  line: { position, valueAt, temporal: true },
  today: todayLimit(
    (day, limit) => `${day}T${limit === 'min' ? '00:00' : '23:59'}`,
    SECONDS_PER_DAY,
  ),
  key: 'type.datetime',
  example: '2026-12-31T14:30',
};
