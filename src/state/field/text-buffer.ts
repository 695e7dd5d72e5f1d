import { toEntry, type Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import type { Problem } from '../../messages/problem.js';
import type { Reading } from '../../rules/reading.js';
import type { Spec } from '../../rules/spec.js';
import { EMPTY_ENTRY, parseEntry, formatEntry } from './entry-value.js';

/** Returns a key for comparing values. Unparseable entries are compared by their text. */
const keyOf = ({ value, problem }: Reading, { text }: Entry): string =>
  value || !problem ? value : `\0${text}`;

/**
 * Keeps a field's entry and its reading in step while the spec and the layer change. Call
 * `TextBuffer.read()` before any method but `assign`, so that the entry matches the current spec
 * and layer.
 */
export class TextBuffer {
  /** The value from code, until the text is edited. It is formatted again for each new spec. */
  assignedValue: string | undefined = '';
  entry: Entry = EMPTY_ENTRY;
  /** The text as the user typed it, if `reformat()` has replaced it. */
  #typedEntry?: Entry;
  #reading?: Reading;
  #spec?: Spec;
  #layer?: Layer;
  #keyCache?: { value: string; key: string };

  /** A key that changes when the value does, or when unparseable text does. */
  get key(): string {
    return keyOf(this.#reading!, this.entry);
  }

  assign(value: string): void {
    this.assignedValue = value;
    this.#spec = undefined;
  }

  setEntry(entry: Entry): void {
    this.entry = entry;
    this.#typedEntry = undefined;
    this.assignedValue = undefined;
    this.#reading = undefined;
  }

  /** Returns the key that another value, such as the baseline, would have. */
  keyFor(value: string): string {
    if (this.#keyCache?.value !== value) {
      const entry = formatEntry(value, this.#spec!, this.#layer);
      this.#keyCache = {
        value,
        key: keyOf(parseEntry(entry, this.#spec!, this.#layer, true), entry),
      };
    }
    return this.#keyCache.key;
  }

  read(spec: Spec, layer?: Layer): Reading {
    if (spec !== this.#spec || layer !== this.#layer) {
      this.entry = this.#convertEntry(spec, layer);
      this.#spec = spec;
      this.#layer = layer;
      this.#reading = undefined;
      this.#keyCache = undefined;
    }
    this.#reading ??= parseEntry(this.entry, spec, layer, this.assignedValue !== undefined);
    return this.#reading;
  }

  /** Formats the entry for the locale, if it parses. */
  reformat(): void {
    const { value, problem } = this.#reading!;
    const { entry } = this;
    if (problem) return;
    if (value && this.#layer) {
      const formatted = this.#layer.tidy?.(entry, this.#spec!);
      if (formatted) this.setEntry(formatted);
    } else if (value || entry.text !== entry.source) {
      this.setEntry(formatEntry(value, this.#spec!, this.#layer));
      this.#typedEntry = entry;
    }
  }

  /** Returns a warning if a user of `userLocale` may have meant another value by this text. */
  ambiguityWarning(userLocale: string): Problem | undefined {
    const spec = this.#spec!;
    const { value, canonical = value } = this.#reading!;
    if (!value) return undefined;
    const { text } = this.#layer?.tidy?.(this.entry, spec) ?? this.entry;
    const doubt = spec.type.doubt?.(text, canonical, spec, userLocale);
    return doubt && { ...doubt, code: 'type' };
  }

  #convertEntry(spec: Spec, layer?: Layer): Entry {
    if (this.assignedValue !== undefined) return formatEntry(this.assignedValue, spec, layer);
    const { entry } = this;
    const oldSpec = this.#spec;
    const oldLayer = this.#layer;
    const { value = '', canonical = value } = this.#reading ?? {};
    const sameType = spec.type === oldSpec?.type;
    const hasNewRegion = spec.type.knowsRegion && sameType && spec.region !== oldSpec.region;
    if (hasNewRegion && this.#typedEntry && !layer) {
      const retyped = parseEntry(this.#typedEntry, spec).value;
      return retyped ? formatEntry(retyped, spec) : this.#typedEntry;
    }
    const hasNewFormat =
      spec.locale !== oldSpec?.locale ||
      spec.currency !== oldSpec.currency ||
      spec.noGrouping !== oldSpec.noGrouping;
    if (canonical && sameType && hasNewFormat) return formatEntry(canonical, spec, layer);
    if (layer === oldLayer && (layer || sameType)) return entry;
    // When a mask is removed, a complete entry keeps its text, with the mask's fixed characters.
    const dropsMaskCharacters = oldLayer && (layer || !value);
    const text = dropsMaskCharacters
      ? oldLayer.entered(entry) + (oldLayer.overflow?.(entry) ?? '')
      : entry.text;
    return layer?.fromText(text, spec) ?? toEntry(text);
  }
}
