// The kit's three kinds of error: before wording, after wording, and in a field's own setup.
import type { MessageKey } from './catalog.js';
import type { Messages } from './catalogs.js';
import type { ErrorCode } from './error-codes.js';

export type MessageParams = Record<string, string | number | undefined>;

/** `messageRequired`, `messageMin` and so on. Each replaces the message of one error code. */
export type MessageOptions = { [Code in ErrorCode as `message${Capitalize<Code>}`]?: string };

/** The options of a field or a definition that its messages depend on. */
export interface Wording extends MessageOptions {
  /** Visible text, tied to the control for screen readers, and `{label}` in messages. */
  label?: string;
  /** Replaces several sentences at once. */
  messages?: Messages;
}

/** What is wrong with a value, before it is put into words. */
export interface Problem {
  code: ErrorCode;
  /** Picks the sentence where the code alone is too coarse. */
  key?: MessageKey;
  /**
   * Picks a sentence that says more than that of `key`, and may quote it as `{reason}`.
   * Where an app has replaced the sentence of the key or the code, that one stands alone.
   */
  cause?: MessageKey;
  params?: MessageParams;
  /** A finished sentence, used as it is. */
  message?: string;
  /** @internal The fields that a rule has named, in place of its own. */
  paths?: readonly string[];
  /** @internal The problem shows, but does not block. */
  warning?: boolean;
  /** @internal The options of the model's part that it is about, if that part has no field. */
  wording?: Wording;
}

/** A problem with the one path that it is about. Many paths may share one `Problem` object. */
export interface ProblemAtPath {
  problem: Problem;
  path: string;
  /** The options of the definition at that path. */
  wording?: Wording;
}

/** A problem in words, as the person sees it. */
export interface FieldError {
  path: string;
  code: ErrorCode;
  message: string;
}

/** An attribute or an option that cannot be used, such as `min="soon"`. */
export interface ConfigError {
  attribute: string;
  value: unknown;
  code: ErrorCode;
}
