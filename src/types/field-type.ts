import type { MessageKey } from '../messages/catalog.js';
import type { MessageParams } from '../messages/problem.js';

/** The field's locale and options, as a type sees them. `min` and `max` are canonical values. */
export interface TypeContext {
  readonly locale: string;
  readonly min?: string;
  readonly max?: string;
  readonly scale?: number;
  readonly currency?: string;
  readonly noGrouping?: boolean;
  readonly protocols?: readonly string[];
  readonly region?: string;
  readonly autocomplete?: string;
}

/** Why text cannot be parsed: a message of your own, or the key of a built-in message. */
export interface Unreadable {
  message?: string;
  key?: MessageKey;
  /** The key of a built-in message that explains more than the type's default message. */
  cause?: MessageKey;
  params?: MessageParams;
}

/** The canonical value. For text that cannot be parsed: the reason, or null or undefined. */
export type ParseResult = string | Unreadable | null | undefined;

/**
 * Converts text to a canonical value and back. A canonical value is a string that is the same in
 * every locale, such as `2026-12-31`. Only `parse` is required.
 */
export interface FieldType {
  /**
   * Returns the canonical value of text that is not blank. If the text is invalid, returns the
   * reason, or null or undefined for the default message.
   */
  parse(text: string, context: TypeContext): string | Unreadable | null | undefined;
  /** Replaces `parse` for text that the user typed or pasted, to accept looser spellings. */
  parseEntered?(text: string, context: TypeContext): string | Unreadable | null | undefined;
  /**
   * Returns a warning if the user may have meant something other than `value`, given the browser's
   * locale. For example, 03/04/2026 is in March or in April.
   */
  doubt?(
    text: string,
    value: string,
    context: TypeContext,
    browserLocale: string,
  ): Unreadable | undefined;
  /** Returns the text to show for a canonical value. `parse` must accept that text. */
  format?(value: string, context: TypeContext): string;
  /**
   * Normalizes a value that the app sets, regardless of the locale: `1.234` is the same number
   * everywhere. Returns undefined if the value is not in that form.
   */
  canonical?(value: string): string | undefined;
  /**
   * Converts a value in a database's form, such as a timestamp at midnight for a date, to the
   * canonical value. It is tried after `canonical`.
   */
  stored?(value: string): string | undefined;
  /**
   * Converts a canonical value to `typedValue`. By default, `typedValue` is the canonical string.
   */
  typed?(value: string): unknown;
  /**
   * Whether `text` is valid, or could become valid with more typing at its end. `dynamic` mode uses
   * it to refuse keys. By default, any text could.
   */
  begins?(text: string, context: TypeContext): boolean;
  /** Replaces each decorative character of formatted text, such as a group mark, with U+2060. */
  undecorate?(text: string, context: TypeContext): string;
  /**
   * Replaces `format` in a field. Returns the `text` to show, and the `source` to parse, in which
   * the characters that are only for display are invisible.
   */
  spell?(value: string, context: TypeContext): { text: string; source: string };
  /**
   * @internal Whether the type knows a `region`, in upper case. A type that has this method reads
   * the user's text again when the region changes.
   */
  knowsRegion?(region: string): boolean;
  /**
   * @internal Returns the value that `today` stands for now, as `min` or as `max`. Returns undefined
   * if the limit cannot be used with this step.
   */
  today?(limit: 'min' | 'max', step?: number | string): string | undefined;
  /** Places values on a number line, for `min`, `max` and `step`. */
  line?: NumberLine;
  /** A canonical value that messages show as an example. */
  example?: string;
  /** The key of the built-in message to show when `parse` fails without a reason. */
  key?: MessageKey;
  /** The input's `inputmode`, which selects the on-screen keyboard. */
  inputMode?: string | ((context: TypeContext) => string);
  /** The text is a code that reads left to right in every language. */
  ltr?: boolean;
  /** Text that cannot be parsed is still the field's value, as with HTML's `email` and `url`. */
  keepsValue?: boolean;
  /** Text of only white space counts as a value, unless the field is required. */
  keepsBlank?: boolean;
  /** The field refuses no keys in `dynamic` mode, as with `email` and `tel`. */
  lenient?: boolean;
  /** @internal This type only stands in for one that is being fetched. */
  isLoading?: boolean;
}

/**
 * Maps canonical values to numbers and back. The positions are decimal strings, so that the
 * arithmetic is exact.
 */
export interface NumberLine {
  position(value: string): string;
  valueAt(position: string): string;
  /** The values are dates or times, so messages say "later" instead of "more". */
  temporal?: boolean;
  /** `min` may be above `max`, for a range that wraps around, such as 22:00 to 06:00. */
  wraps?: boolean;
}
