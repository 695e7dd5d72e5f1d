import { layersFor, type Messages } from '../messages/catalogs.js';
import type { ProblemAtPath } from '../messages/problem.js';
import { formatMessage } from '../messages/format-message.js';

/** A message, and all that it was made from. */
interface CachedMessage extends ProblemAtPath {
  layers: unknown;
  messages?: Messages;
  message: string;
}

const MAX_CACHED_PATHS = 500;

/**
 * Words what a validation has found, and keeps the last message at each path. That pays because a
 * spec hands out the same problem for each failure of one rule.
 */
export class MessageCache {
  readonly #byPath = new Map<string, CachedMessage>();

  of({ problem, path, wording }: ProblemAtPath, locale: string, messages?: Messages): string {
    const layers = layersFor(locale);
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
