import type { ConfigError, Problem } from '../messages/problem.js';
import type { Reading } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import type { Entry } from './entry.js';
import type { CustomSlots } from './syntax.js';

/** `Layer` was released with this name for a `ConfigError`. */
interface Mistake extends ConfigError {}

/** Stands between the text and the type, as a mask does. */
export interface Layer {
  /** What shows while the field is empty. */
  blank: string;
  inputMode?: string;
  /** The text is words, which run in the page's direction, rather than a code. */
  isWords?: boolean;
  mistake?: Mistake;
  fromText(text: string, spec: Spec): Entry;
  fromValue(value: string, spec: Spec): Entry;
  read(entry: Entry, spec: Spec): Reading;
  /** The characters entered, without what the layer adds. */
  entered(entry: Entry): string;
  /** What was typed after them and found no room. */
  overflow?(entry: Entry): string;
  /** How an entry that has a value is to look once the person leaves, if that differs. */
  tidy?(entry: Entry, spec: Spec): Entry | undefined;
}

export interface MaskOptions {
  /** Shows in an empty slot; `_` by default. */
  maskPlaceholder?: string;
  /** More slots, such as `5:[1-5],c:[a-c]`. */
  customMask?: CustomSlots;
  /** Makes `value` the characters entered, without the fixed ones. */
  unmask?: boolean;
}

export interface MaskEdit {
  start: number;
  end: number;
  inserted: string;
  /** For a deletion with nothing selected: which way it went. */
  direction?: 'backward' | 'forward';
}

export interface Outcome extends Entry {
  caret: number;
}

/** The layer of a mask: the kit's own syntax, or imask's options. Each entry given to it fits. */
export interface MaskLayer extends Layer {
  /** Nothing if the mask refuses the edit. */
  edit(entry: Entry, change: MaskEdit, spec: Spec): Outcome | undefined;
  /** Whether nothing is missing from the entry, and the caret lies behind it all. */
  isPastEnd(entry: Entry, caret: number): boolean;
  /** What is wrong with an entry that does not fill the mask. */
  problem(entry: Entry, spec: Spec): Problem;
}

/** A mask that brings its own way of editing, as `imask()` makes one. */
export interface MaskEngine {
  /** @internal */
  layer(options: MaskOptions): MaskLayer;
  readonly engine: string;
}
