import { messageTablesFor, type Messages } from '../messages/catalogs.js';
import type { ProblemAtPath } from '../messages/problem.js';
import { formatMessage } from '../messages/format-message.js';

/** A message, with all the inputs that it was formatted from. */
interface CachedMessage extends ProblemAtPath {
  layers: unknown;
  messages?: Messages;
  message: string;
}

const MAX_CACHED_PATHS = 500;

/**
 * Formats the messages of a validation, and caches the last message for each path. The cache works
 * because a spec returns the same `Problem` object each time that a given rule fails.
 */
export class MessageCache {
  readonly #byPath = new Map<string, CachedMessage>();

  messageFor(
    { problem, path, wording }: ProblemAtPath,
    locale: string,
    messages?: Messages,
  ): string {
    const layers = messageTablesFor(locale);
    const last = this.#byPath.get(path);
    const isSameProblem = last?.problem === problem && last.wording === wording;
    if (isSameProblem && last.layers === layers && last.messages === messages) return last.message;
    const message = formatMessage(
      problem,
      locale,
      wording ?? {},
      () => wording?.label ?? path,
      messages,
    );
    if (last || this.#byPath.size < MAX_CACHED_PATHS) {
      this.#byPath.set(path, { problem, path, wording, layers, messages, message });
    }
    return message;
  }
}
