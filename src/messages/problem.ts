// The kit's three kinds of error: `Problem`, `FieldError` and `ConfigError`.
import type { MessageKey } from './catalog.js';
import type { Messages } from './catalogs.js';
import type { ErrorCode } from './error-codes.js';

export type MessageParams = Record<string, string | number | undefined>;

/** `messageRequired`, `messageMin` and so on. Each replaces the message of one error code. */
export type MessageOptions = { [Code in ErrorCode as `message${Capitalize<Code>}`]?: string };

/** The options of a field or a definition that its messages depend on. */
export interface Wording extends MessageOptions {
  /**
   * The visible label. It names the control for screen readers, and fills `{label}` in messages.
   */
  label?: string;
  /** Overrides several messages at once, by error code or message key. */
  messages?: Messages;
}

/** What is wrong with a value, before it is formatted as a message. */
export interface Problem {
  code: ErrorCode;
  /** Selects a more specific message than `code` does, such as `type.date`. */
  key?: MessageKey;
  /**
   * Selects a message that explains more than the message for `key`, and may quote that message as
   * `{reason}`. If the app overrides the key or the code but not the cause, only its override
   * shows.
   */
  cause?: MessageKey;
  /** The values for the message's placeholders. */
  params?: MessageParams;
  /** A finished message, used without formatting. */
  message?: string;
  /** @internal The fields that get the problem, instead of the rule's own field. */
  paths?: readonly string[];
  /** @internal The problem is shown, but does not make the field invalid. */
  warning?: boolean;
  /** @internal The options of the definition that the problem is about, if it has no field. */
  wording?: Wording;
}

/** A problem and the path that it applies to. Many paths may share one `Problem` object. */
export interface ProblemAtPath {
  problem: Problem;
  path: string;
  /** The options of the definition at that path. */
  wording?: Wording;
}

/** An error or a warning, with the message that the user sees. */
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
  /** @internal The entry point that the page must import for this attribute. */
  entry?: string;
}
