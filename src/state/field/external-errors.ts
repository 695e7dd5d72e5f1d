import type { Problem } from '../../messages/problem.js';
import { NONE } from './status.js';

/**
 * What is said about a field other than by its rules: by a server, a form, a setter or a behavior.
 */
export class ExternalErrors {
  /** A warning that shows until the next change. */
  notice?: Problem;
  #bySource?: Map<unknown, readonly Problem[]>;

  /** Tells whether anything may have changed. */
  set(source: unknown, problems: readonly Problem[]): boolean {
    if (problems.length === 0) return !!this.#bySource?.delete(source);
    this.#bySource ??= new Map();
    this.#bySource.set(source, problems);
    return true;
  }

  /** What a server or a setter said was about the old value. */
  clearValueErrors(): void {
    this.#bySource?.delete('server');
    this.#bySource?.delete('data');
  }

  /**
   * A refused key changes the meaning of what follows, so its notice stays as the person types on.
   */
  textChanged(isTypingMore?: boolean): void {
    const { key, params } = this.notice ?? {};
    const isLasting = key === 'refused' && /^[\p{L}\p{N}.,:/-]$/u.test(`${params?.text}`);
    if (!isTypingMore || !isLasting) this.notice = undefined;
  }

  /** Of a disabled field, only the notice counts. */
  list(isDisabled: boolean): readonly Problem[] {
    const problems =
      isDisabled || !this.#bySource?.size ? NONE : [...this.#bySource.values()].flat();
    return this.notice ? [...problems, { ...this.notice, warning: true }] : problems;
  }
}
