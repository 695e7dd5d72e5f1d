// Keeps the texts of a date's three boxes in one entry. The entry's `source` holds them exactly, as
// JSON, and its `text` is what a person would read.
import type { Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import { exampleFor } from '../../rules/example.js';
import { canonicalOf, readText, type Reading } from '../../rules/reading.js';
import type { Spec } from '../../rules/spec.js';
import { EMPTY_ENTRY } from '../../state/field/entry-value.js';
import {
  DATE_PARTS,
  readDateParts,
  type DatePart,
  type DateParts,
} from '../../types/calendar/date-parts.js';
import { canonicalDate } from '../../types/calendar/iso.js';
import { dateFormat } from '../../types/calendar/words.js';
import { localDigits } from '../../types/characters.js';

const toParts = (texts: readonly string[], order: readonly DatePart[] = DATE_PARTS): DateParts => ({
  day: texts[order.indexOf('day')] ?? '',
  month: texts[order.indexOf('month')] ?? '',
  year: texts[order.indexOf('year')] ?? '',
});

export const toSource = ({ day, month, year }: DateParts): string =>
  day || month || year ? JSON.stringify([day, month, year]) : '';

/** Returns undefined for text that `toSource` has not written. */
function fromSource(source: string): DateParts | undefined {
  try {
    const texts: unknown = JSON.parse(source);
    const isSource = Array.isArray(texts) && texts.every((each) => typeof each === 'string');
    return isSource && texts.length === 3 ? toParts(texts) : undefined;
  } catch {
    return undefined;
  }
}

/** Splits text in ISO's form, even if there is no such date. Returns undefined for other text. */
function splitIsoDate(text: string, locale: string): DateParts | undefined {
  const [, year, month, day] = /^(\d{4})-0?(\d\d?)-0?(\d\d?)$/.exec(text) ?? [];
  const localize = (digits: string): string =>
    digits.replace(/\d/g, (digit) => localDigits(locale)[+digit]!);
  return year ? toParts([day!, month!, year].map(localize)) : undefined;
}

/** Names the month, so that no reader can take it for the day. */
function spellDate(value: string, spec: Spec): string {
  const text = dateFormat(spec.locale, { dateStyle: 'long' }).format(Date.parse(value));
  return readText(text, spec).value === value ? text : value;
}

export class DatePartsLayer implements Layer {
  readonly blank = '';
  readonly hasParts = true;
  /** The parts in the order of their boxes. */
  readonly #order: readonly DatePart[];

  constructor(order: readonly DatePart[]) {
    this.#order = order;
  }

  fromParts(parts: DateParts, spec: Spec): Entry {
    const source = toSource(parts);
    if (!source) return EMPTY_ENTRY;
    const date = readDateParts(parts, spec.locale);
    if (typeof date === 'string') return { text: date && spellDate(date, spec), source };
    return { text: this.#order.map((part) => parts[part]).join('/'), source };
  }

  /** An entry that was stored for a single input is read as text. */
  partsOf({ text, source }: Entry, spec: Spec): DateParts {
    return fromSource(source) ?? this.#split(text, spec);
  }

  fromText(text: string, spec: Spec): Entry {
    return this.fromParts(this.#split(text, spec), spec);
  }

  /** A value that is no date goes whole into the first box, where it shows with an error. */
  fromValue(value: string, spec: Spec): Entry {
    const parts = fromSource(value) ?? splitIsoDate(canonicalOf(value, spec) || value, spec.locale);
    return this.fromParts(parts ?? toParts([value], this.#order), spec);
  }

  read(entry: Entry, spec: Spec): Reading {
    const date = readDateParts(this.partsOf(entry, spec), spec.locale);
    if (typeof date === 'string') return { value: date };
    const example = (exampleFor(spec) ?? spec.type.example)?.slice(0, 4);
    const params = { example, ...date.params };
    return { value: '', problem: { code: 'type', key: date.key, params } };
  }

  entered({ text }: Entry): string {
    return text;
  }

  /** Text with two slashes is in the order of the boxes, which need not be the locale's. */
  #split(text: string, spec: Spec): DateParts {
    const pieces = text.split('/');
    const isInBoxOrder = pieces.length === 3 && !/^\s*\d{4}\//.test(text);
    if (isInBoxOrder) return toParts(pieces, this.#order);
    const date = canonicalDate(readText(text, spec).value);
    const parts = splitIsoDate(date ?? text, spec.locale);
    return parts ?? toParts(pieces.length === 3 ? pieces : [text], this.#order);
  }
}
