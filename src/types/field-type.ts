import type { MessageKey } from '../messages/catalog.js';
import type { MessageParams } from '../messages/problem.js';

/** What a type may know about its field. `min` and `max` are canonical. */
export interface TypeContext {
  readonly locale: string;
  readonly min?: string;
  readonly max?: string;
  readonly scale?: number;
  readonly currency?: string;
  readonly protocols?: readonly string[];
}

/** Why text has no reading: a sentence of your own, or the key of a built-in one. */
export interface Unreadable {
  message?: string;
  key?: MessageKey;
  params?: MessageParams;
}

/** Turns text into a canonical string and back. Only `parse` is required. */
export interface FieldType {
  /** The canonical value of text that is not blank; else the reason, or nothing. */
  parse(text: string, context: TypeContext): string | Unreadable | null | undefined;
  /** The text shown for a canonical value. `parse` must read it back. */
  format?(value: string, context: TypeContext): string;
  /** Reads a value from code, where that differs from reading text: `1.234` is the same number in every locale. */
  canonical?(value: string): string | undefined;
  /** Makes `typedValue`; without it, that is the canonical string. */
  typed?(value: string): unknown;
  /** Whether `text`, or some longer text that starts with it, can be read. Without it, any text may be. */
  begins?(text: string, context: TypeContext): boolean;
  /** Takes formatted text and swaps each character that is mere decoration for U+2060. */
  undecorate?(text: string, context: TypeContext): string;
  /** Places values on a number line, for `min`, `max` and `step`. */
  line?: NumberLine;
  /** A canonical value for messages to show. */
  example?: string;
  /** The built-in message for text that `parse` gives no reason for. */
  key?: MessageKey;
  inputMode?: string | ((context: TypeContext) => string);
  /** The text is a code that reads left to right in every language. */
  ltr?: boolean;
  /** Unreadable text stays the value, as for HTML's `email` and `url`. */
  keepsValue?: boolean;
  /** White space alone is a value, unless the field is required. */
  keepsBlank?: boolean;
  /** Like `email` and `tel`, it refuses no keys in `dynamic` mode. */
  lenient?: boolean;
}

/** Positions are decimal strings, so that the arithmetic is exact. */
export interface NumberLine {
  position(value: string): string;
  valueAt(position: string): string;
  /** Messages say "later" instead of "more". */
  temporal?: boolean;
  /** As on a clock, `min` above `max` allows what lies outside the two. */
  wraps?: boolean;
}
