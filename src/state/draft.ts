import { readText, writeValue, type Reading } from '../rules/judge.js';
import type { Mistake, Spec } from '../rules/spec.js';

/** What is in a field. */
export interface Entry {
  /** What the input holds. */
  text: string;
  /** What is read. It differs where the field wrote part of the text itself, such as group marks or a mask. */
  source: string;
}

/** A range of the text and what takes its place. */
export interface Edit {
  start: number;
  end: number;
  inserted: string;
  /** As on an `InputEvent`; '' for autofill. */
  inputType: string;
}

/** Stands between the text and the type, as a mask does. */
export interface Layer {
  /** What shows while the field is empty. */
  blank: string;
  inputMode?: string;
  mistake?: Mistake;
  fromText(text: string, spec: Spec): Entry;
  fromValue(value: string, spec: Spec): Entry;
  read(entry: Entry, spec: Spec): Reading;
  /** The characters entered, without what the layer adds. */
  entered(entry: Entry): string;
}

export const asText = (value: unknown): string => `${(value ?? '') as string}`;

/** Equal for two readings only if they mean the same: unreadable texts differ by their text. */
export const keyOf = ({ value, problem }: Reading, { text }: Entry): string => (value || !problem ? value : `\0${text}`);

export const toEntry = (text: string): Entry => ({ text, source: text });

const EMPTY = Object.freeze(toEntry(''));

export function applyEdit({ text, source }: Entry, { start, end, inserted }: Edit): Entry {
  const splice = (from: string): string => from.slice(0, start) + inserted + from.slice(end);
  return { text: splice(text), source: splice(source) };
}

export function write(value: string, spec: Spec, layer?: Layer): Entry {
  if (layer) return layer.fromValue(value, spec);
  if (!value) return EMPTY;
  const text = writeValue(value, spec);
  const decorated = spec.type.undecorate && typeof spec.type.canonical?.(readText(text, spec).value) === 'string';
  return { text, source: decorated ? spec.type.undecorate!(text, spec) : text };
}

export function read(entry: Entry, spec: Spec, layer?: Layer): Reading {
  if (layer) return layer.read(entry, spec);
  const reading = readText(entry.source, spec);
  // A written 1,234 followed by a typed ,567 only makes sense with all its marks.
  return reading.problem && entry.source !== entry.text ? readText(entry.text, spec) : reading;
}

/** Keeps a field's entry and its reading in step while the spec and the layer change. */
export class Draft {
  /** A value from code that nobody has edited. It is written afresh for each spec, so the order of settings is free. */
  assigned: string | undefined = '';
  entry: Entry = EMPTY;
  #reading?: Reading;
  #spec?: Spec;
  #layer?: Layer;
  #other?: { value: string; key: string };

  assign(value: string): void {
    this.assigned = value;
    this.#spec = undefined;
  }

  /** Call `read` first, so that the entry belongs to the current spec and layer. */
  enter(entry: Entry): void {
    this.entry = entry;
    this.assigned = this.#reading = undefined;
  }

  /** The key that another value would have, such as the baseline. Call `read` first. */
  keyFor(value: string): string {
    if (this.#other?.value !== value) {
      const entry = write(value, this.#spec!, this.#layer);
      this.#other = { value, key: keyOf(read(entry, this.#spec!, this.#layer), entry) };
    }
    return this.#other.key;
  }

  read(spec: Spec, layer?: Layer): Reading {
    const oldSpec = this.#spec;
    const oldLayer = this.#layer;
    if (spec !== oldSpec || layer !== oldLayer) {
      const { value = '', canonical = value } = this.#reading ?? {};
      const respelled = canonical && spec.type === oldSpec?.type && (spec.locale !== oldSpec.locale || spec.currency !== oldSpec.currency);
      const kept = this.assigned ?? (respelled ? canonical : undefined);
      if (kept !== undefined) {
        this.entry = write(kept, spec, layer);
      } else if (layer !== oldLayer || (!layer && spec.type !== oldSpec?.type)) {
        const text = oldLayer && (layer || !value) ? oldLayer.entered(this.entry) : this.entry.text;
        this.entry = layer?.fromText(text, spec) ?? toEntry(text);
      }
      this.#spec = spec;
      this.#layer = layer;
      this.#reading = this.#other = undefined;
    }
    return (this.#reading ??= read(this.entry, spec, layer));
  }
}
