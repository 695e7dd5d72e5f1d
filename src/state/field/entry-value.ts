// Value ⇄ entry, through a layer if the field has one.
import { toEntry, type Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import { formatValue } from '../../rules/constraints.js';
import { canonicalOf, readText, readValue, type Reading } from '../../rules/reading.js';
import type { Spec } from '../../rules/spec.js';

export const EMPTY = Object.freeze(toEntry(''));

export const asText = (value: unknown): string => `${(value ?? '') as string}`;

export function write(value: string, spec: Spec, layer?: Layer): Entry {
  if (layer) return layer.fromValue(value, spec);
  if (!value) return EMPTY;
  const { type } = spec;
  const canonical = canonicalOf(value, spec);
  if (!canonical) return toEntry(value);
  if (type.spell) return type.spell(canonical, spec);
  const text = formatValue(canonical, spec);
  const isDecorated =
    type.undecorate && typeof type.canonical?.(readValue(text, spec).value) === 'string';
  return { text, source: isDecorated ? type.undecorate!(text, spec) : text };
}

/** With `fromCode`, the entry is one that `write` made, and that nobody has edited. */
export function read(entry: Entry, spec: Spec, layer?: Layer, fromCode?: boolean): Reading {
  if (layer) return layer.read(entry, spec);
  const parse = fromCode ? readValue : readText;
  const reading = parse(entry.source, spec);
  // A written 1,234 followed by a typed ,567 only makes sense with all its marks.
  return reading.problem && entry.source !== entry.text ? parse(entry.text, spec) : reading;
}
