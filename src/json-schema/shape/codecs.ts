// Codecs convert between a value in the data and the different form in which a field shows it.
import type { Codec } from '../../model/schema-info.js';
import type { ChoiceDefinition } from '../../model/choice.js';
import { cloneData, sameData } from '../../model/data.js';
import { canonicalTime, pad } from '../../types/calendar/iso.js';
import { date } from '../../types/date.js';
import type { FieldType, ParseResult } from '../../types/field-type.js';
import { compareDecimals, toDecimal } from '../../types/number/decimal-math.js';

const WITH_OFFSET = /^(\d{4}-\d\d-\d\dT)?(\d\d:\d\d:\d\d(?:\.\d+)?)(Z|[-+]\d\d:\d\d)$/i;

export const utcOffsetOf = (value: unknown): string | undefined =>
  WITH_OFFSET.exec(String(value))?.[3];

function localOffset(localTime: string): string {
  const minutes = -(localTime.includes('T') ? new Date(localTime) : new Date()).getTimezoneOffset();
  const absoluteMinutes = Math.abs(minutes);
  return minutes === 0
    ? 'Z'
    : `${minutes < 0 ? '-' : '+'}${pad(Math.floor(absoluteMinutes / 60))}:${pad(absoluteMinutes % 60)}`;
}

/**
 * Shows a time without its UTC offset. An edit keeps the old value's offset, or uses the browser's
 * if there was none.
 */
export const TIME_OFFSET_CODEC: Codec = {
  toField(value) {
    const [, day = '', timeText] = WITH_OFFSET.exec(String(value)) ?? [];
    const time = timeText && canonicalTime(timeText);
    return time && day.toUpperCase() + time;
  },
  toRecord(typed, before) {
    const localTime = typed as string;
    const seconds = /:\d\d:/.test(localTime) ? '' : ':00';
    return localTime + seconds + (utcOffsetOf(before) ?? localOffset(localTime));
  },
};

const isUtcMidnight = (date: Date): boolean => +date % 86_400_000 === 0;

/**
 * Shows a `Date` as text. Editing the day keeps the time of day. A `Date` at midnight UTC is read
 * as a day in UTC, because that is what `new Date('2026-12-31')` creates.
 */
export const DATE_CODEC: Codec = {
  toField(value, hasTime) {
    if (!(value instanceof Date) || isNaN(+value)) return undefined;
    const shift = isUtcMidnight(value) && !hasTime ? 0 : value.getTimezoneOffset() * 60_000;
    const [day, timeText] = new Date(+value - shift).toJSON().split(/[TZ]/);
    return hasTime ? `${day}T${canonicalTime(timeText!)}` : day;
  },
  toRecord(typed, before) {
    const text = String(typed);
    // `new Date()` accepts nearly any text, so only an ISO date is converted.
    if (!date.canonical(text.split('T')[0]!)) return typed;
    const day = new Date(text);
    if (!(before instanceof Date) || isUtcMidnight(before) || text.includes('T')) return day;
    const moved = new Date(before);
    moved.setFullYear(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate());
    return moved;
  },
};

/** A textarea turns every line break into LF. This restores CRLF if the old value used it. */
export const LINE_BREAK_CODEC: Codec = {
  toField: (value) => (typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : undefined),
  toRecord: (typed, before) =>
    String(before).includes('\r\n') ? (typed as string).replaceAll('\n', '\r\n') : typed,
};

export const choiceCodec = (choice: ChoiceDefinition): Codec => ({
  toField: (value) => choice.textOf(value),
  toRecord: (typed) => cloneData(typed),
});

/**
 * Shows a list as checkboxes. These have no order, so items that stay checked keep their old one.
 */
export const multipleChoiceCodec = (choice: ChoiceDefinition): Codec => ({
  toField: (value) => (Array.isArray(value) ? value.map((each) => choice.textOf(each)) : undefined),
  toRecord(typed, before) {
    const includesData = (list: unknown[], item: unknown): boolean =>
      list.some((each) => sameData(each, item));
    const checked = cloneData(typed as unknown[]);
    const kept = Array.isArray(before) ? before.filter((item) => includesData(checked, item)) : [];
    return [...(kept as unknown[]), ...checked.filter((item) => !includesData(kept, item))];
  },
});

function parsesExactly(number: string): boolean {
  const [written, parsed] = [toDecimal(number), toDecimal(`${+number}`)];
  return !!written && !!parsed && compareDecimals(written, parsed) === 0;
}

function parseJson(text: string): ParseResult {
  JSON.parse(text);
  const numbers = text.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/-?\d[\d.e+-]*/gi) ?? [];
  return numbers.every(parsesExactly) ? text : { key: 'type.digits' };
}

/** A field type for raw JSON. It rejects a number that would lose digits when parsed. */
export const JSON_TEXT: FieldType = {
  parse: parseJson,
  typed: (text): unknown => JSON.parse(text),
  key: 'type.json',
  example: '{"a": [1, "b"]}',
  ltr: true,
};

export const JSON_CODEC: Codec = {
  toField: (value) => JSON.stringify(value, null, 2),
  toRecord: (typed) => typed,
};
