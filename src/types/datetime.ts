import { dateWords } from './calendar/date-words.js';
import { doubtOfOrder } from './calendar/doubt.js';
import { canonicalDate, canonicalTime } from './calendar/iso.js';
import { joiningWords, piecesOf, readEnteredMoment, readMoment } from './calendar/read-moment.js';
import { spokenWords } from './calendar/spoken-time.js';
import { beginWords, numbersIn, TOO_LONG } from './calendar/words.js';
import { date } from './date.js';
import type { FieldType, TypeContext } from './field-type.js';
import { calculate, floorToStep } from './number/exact.js';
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
  return readMoment(text, context) === value ? text : value;
}

function begins(text: string, { locale }: TypeContext): boolean {
  if (text.length > TOO_LONG) return false;
  const folded = piecesOf(text, locale)
    .join(' ')
    .replace(/(\d)(ST?|ND?|RD?|TH?|ER?)\b/, '$1');
  if (numbersIn(folded).length > 7 || /[^\p{L}\p{M}\p{P}\d ]/u.test(folded)) return false;
  if (!/\p{L}/u.test(folded)) return true;
  return beginWords(folded, [
    ...dateWords(locale),
    ...spokenWords(locale),
    ...joiningWords(locale),
  ]);
}

function position(value: string): string {
  const midnight = `${+date.line.position(value.slice(0, 10)) * +SECONDS_PER_DAY}`;
  return calculate([midnight, time.line.position(value.slice(11))], (day, clock) => day + clock);
}

function valueAt(seconds: string): string {
  const midnight = floorToStep(seconds, '0', SECONDS_PER_DAY);
  const clock = calculate([seconds, midnight], (now, start) => now - start);
  return `${date.line.valueAt(`${+midnight / +SECONDS_PER_DAY}`)}T${time.line.valueAt(clock)}`;
}

export const datetime: FieldType = {
  parse: readMoment,
  parseEntered: readEnteredMoment,
  doubt: doubtOfOrder(readEnteredMoment),
  canonical,
  format,
  begins,
  line: { position, valueAt, temporal: true },
  key: 'type.datetime',
  example: '2026-12-31T14:30',
};
