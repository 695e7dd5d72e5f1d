import { messageTablesFor, type Messages } from '../messages/catalogs.js';
import type { ProblemAtPath } from '../messages/problem.js';
import { formatMessage } from '../messages/format-message.js';

/** A message, with all the inputs that it was formatted from. */
interface CachedMessage extends ProblemAtPath {
  layers: unknown;
  message: string;
}

const MAX_CACHED_PATHS = 500;
const MESSAGES_PER_PATH = 4;

const format = (
  { problem, path, wording }: ProblemAtPath,
  locale: string,
  messages?: Messages,
): string => formatMessage(problem, locale, wording ?? {}, () => wording?.label ?? path, messages);

/**
 * Formats the messages of a validation, and caches the last few for each path. The cache works
 * because a spec or a schema returns the same `Problem` object each time that a given rule fails.
 */
export class MessageCache {
  readonly #byPath = new Map<string, CachedMessage[]>();

  messageFor(found: ProblemAtPath, locale: string, messages?: Messages): string {
    // The app may change its `messages` in place between two validations.
    if (messages) return format(found, locale, messages);
    const { problem, path, wording } = found;
    const layers = messageTablesFor(locale);
    const recent = this.#byPath.get(path) ?? [];
    for (const each of recent) {
      if (each.problem === problem && each.wording === wording && each.layers === layers) {
        return each.message;
      }
    }
    const message = format(found, locale);
    if (recent.length === MESSAGES_PER_PATH) recent.shift();
    recent.push({ problem, path, wording, layers, message });
    if (this.#byPath.size < MAX_CACHED_PATHS) this.#byPath.set(path, recent);
    return message;
  }
}
