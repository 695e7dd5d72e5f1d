import { sameData, snapshot } from '../model/data.js';
import { getKey } from '../model/path.js';

/** With these statuses a server has not looked at the request, or is still busy with the first. */
const STATUSES_WITHOUT_VERDICT = [401, 403, 409, 419, 425, 429];

/** `randomUUID()` is missing on a page that is not served securely. */
const randomKey = (): string =>
  crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Whether a failure tells what became of a request. A gateway's error or a redirect does not. */
function isVerdict(failure: unknown, isRetry: boolean): boolean {
  const status = getKey(getKey(failure, 'response') ?? failure, 'status');
  if (typeof status !== 'number') return !(failure instanceof Error);
  const isRedirect = status === 0 || (status >= 300 && status < 400);
  if (isRedirect || status === 408 || status > 501) return false;
  return !isRetry || !STATUSES_WITHOUT_VERDICT.includes(status);
}

/**
 * Gives each save its idempotency key. A request that may or may not have been stored keeps its
 * key, so that a server can recognize a retry. Any other request gets a new key, since a server
 * would answer a known key with its first result.
 */
export class IdempotencyKeys {
  readonly #unanswered = new Map<string, { request: unknown; isRetry: boolean }>();

  /** Whether the server may hold values that the form does not know of. */
  get hasUnanswered(): boolean {
    return this.#unanswered.size > 0;
  }

  isUnanswered(key: string): boolean {
    return this.#unanswered.has(key);
  }

  /** Returns the key for a request that is about to be sent. `restored` is one from before a reload. */
  keyFor(request: unknown, restored?: string): string {
    // A server would answer an older key without storing anything, and keep the later values.
    const last = [...this.#unanswered].at(-1);
    const earlier = last && sameData(last[1].request, request) ? last : undefined;
    const key = earlier?.[0] ?? restored ?? randomKey();
    this.#unanswered.set(key, { request: snapshot(request), isRetry: !!(earlier ?? restored) });
    return key;
  }

  failed(key: string, failure: unknown): void {
    if (isVerdict(failure, !!this.#unanswered.get(key)?.isRetry)) this.#unanswered.delete(key);
  }

  /** Call after a save has succeeded, or another record has come. */
  clear(): void {
    this.#unanswered.clear();
  }
}
