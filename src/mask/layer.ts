import type { ConfigError, Problem } from '../messages/problem.js';
import type { Reading } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import type { Entry } from './entry.js';
import type { CustomSlots } from './syntax.js';

/** An alias of `ConfigError`, kept because the public `Layer` was released with this name. */
interface Mistake extends ConfigError {}

/**
 * Converts between a field's text and its value, in front of the field's type. Masks and lookups
 * are layers.
 */
export interface Layer {
  /** The text to show while the field is empty, such as `__/__`. */
  blank: string;
  inputMode?: string;
  /** True if the text is words, which follow the page's direction, and not a left-to-right code. */
  isWords?: boolean;
  /** @internal The text comes from several inputs, so an edit at any place may still fix it. */
  hasParts?: boolean;
  /** Set if the layer is misconfigured, such as by a mask with invalid syntax. */
  mistake?: Mistake;
  /** Returns the entry for text as a user would enter it. */
  fromText(text: string, spec: Spec): Entry;
  /** Returns the entry for a value that the app has set. */
  fromValue(value: string, spec: Spec): Entry;
  /** Parses an entry into its value, or the problem that keeps it from having a value. */
  read(entry: Entry, spec: Spec): Reading;
  /** @internal Replaces `read` for an entry that `fromValue` made and the user has not edited. */
  readAssigned?(entry: Entry, spec: Spec): Reading;
  /** @internal Returns the number for a value, if bound data should hold one. */
  boundNumber?(value: string, boundType: string): number | undefined;
  /** Returns the characters entered, without those that the layer adds. */
  entered(entry: Entry): string;
  /** Returns the characters that the user typed past the end, for which there was no room. */
  overflow?(entry: Entry): string;
  /** Reformats an entry that has a value when the user leaves. Returns undefined for no change. */
  tidy?(entry: Entry, spec: Spec): Entry | undefined;
}

export interface MaskOptions {
  /** The character shown in an empty slot; `_` by default. */
  maskPlaceholder?: string;
  /** Defines more slot characters, each with a regex, such as `5:[1-5],c:[a-c]`. */
  customMask?: CustomSlots;
  /** Makes `value` hold only the characters entered, without the mask's fixed characters. */
  unmask?: boolean;
}

export interface MaskEdit {
  start: number;
  end: number;
  inserted: string;
  /** The direction of a deletion that was made without a selection. */
  direction?: 'backward' | 'forward';
}

/** The entry and the caret after an edit. */
export interface MaskEditResult extends Entry {
  caret: number;
}

/**
 * The layer of a mask, in the kit's own syntax or from imask's options. `edit` and `isPastEnd`
 * expect an entry that fits the mask.
 */
export interface MaskLayer extends Layer {
  /** Returns undefined if the mask refuses the edit. */
  edit(entry: Entry, change: MaskEdit, spec: Spec): MaskEditResult | undefined;
  /** @internal Replaces `fromText` for text that the user may not have finished typing. */
  fromKeys?(text: string, spec: Spec): Entry | undefined;
  /** Whether the mask is full and the caret is after the last character entered. */
  isPastEnd(entry: Entry, caret: number): boolean;
  /** Returns the problem to report for an entry that does not fill the mask. */
  problem(entry: Entry, spec: Spec): Problem;
}

/** A mask that has its own editing logic. `imask()` returns one. */
export interface MaskEngine {
  /** @internal */
  layer(options: MaskOptions): MaskLayer;
  /** The name of the engine, such as `imask`. */
  readonly engine: string;
}
