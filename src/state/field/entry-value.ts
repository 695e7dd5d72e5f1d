// Converts between a value and an entry, through the field's layer if it has one.
import { toEntry, type Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import { formatValue } from '../../rules/constraints.js';
import { canonicalOf, readText, readValue, type Reading } from '../../rules/reading.js';
import type { Spec } from '../../rules/spec.js';

export const EMPTY_ENTRY = Object.freeze(toEntry(''));

export const asText = (value: unknown): string => `${(value ?? '') as string}`;

/** Formats a value as an entry. A value that the type cannot parse is shown as it is. */
export function formatEntry(value: string, spec: Spec, layer?: Layer): Entry {
  if (layer) return layer.fromValue(value, spec);
  if (!value) return EMPTY_ENTRY;
  const { type } = spec;
  const canonical = canonicalOf(value, spec);
  if (!canonical) return toEntry(value);
  if (type.spell) return type.spell(canonical, spec);
  const text = formatValue(canonical, spec);
  const isDecorated =
    type.undecorate && typeof type.canonical?.(readValue(text, spec).value) === 'string';
  return { text, source: isDecorated ? type.undecorate!(text, spec) : text };
}

/** The reading of an entry while the code that can read it is being fetched. */
export const pendingReading = ({ text }: Entry): Reading => ({
  value: '',
  problem: text ? { code: 'type' } : undefined,
  pending: true,
});

/** Parses an entry. `fromCode` means that `formatEntry` made it and the user has not edited it. */
export function parseEntry(entry: Entry, spec: Spec, layer?: Layer, fromCode?: boolean): Reading {
  if (spec.type.isLoading) return pendingReading(entry);
  if (entry.problem) return { value: '', problem: entry.problem };
  if (fromCode && layer?.readAssigned) return layer.readAssigned(entry, spec);
  if (layer) return layer.read(entry, spec);
  const parse = fromCode ? readValue : readText;
  const reading = parse(entry.source, spec);
  // If the field formatted 1,234 and the user added ,567, only the text with both commas parses.
  return reading.problem && entry.source !== entry.text ? parse(entry.text, spec) : reading;
}
