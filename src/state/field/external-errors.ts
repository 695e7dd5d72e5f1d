import type { Problem } from '../../messages/problem.js';
import { NONE } from './status.js';

/** A field's problems that come from a server, the form, a setter or a behavior. */
export class ExternalErrors {
  /** A warning that shows until the next change. */
  notice?: Problem;
  #bySource?: Map<unknown, readonly Problem[]>;

  /** Replaces the problems from one source. Returns whether anything may have changed. */
  set(source: unknown, problems: readonly Problem[]): boolean {
    if (problems.length === 0) return !!this.#bySource?.delete(source);
    this.#bySource ??= new Map();
    this.#bySource.set(source, problems);
    return true;
  }

  /**
   * Drops the errors from a server or from a setter in the data, which were about the old value.
   */
  clearValueErrors(): void {
    this.#bySource?.delete('server');
    this.#bySource?.delete('data');
  }

  /**
   * Clears the notice, unless it is about a refused character and the user is typing more. The
   * missing character changes the meaning of what follows.
   */
  textChanged(isTypingMore?: boolean): void {
    const { key, params } = this.notice ?? {};
    const isLasting = key === 'refused' && /^[\p{L}\p{N}.,:/-]$/u.test(`${params?.text}`);
    if (!isTypingMore || !isLasting) this.notice = undefined;
  }

  /** Returns the problems and the notice. A disabled field has only the notice. */
  problems(isDisabled: boolean): readonly Problem[] {
    const problems =
      isDisabled || !this.#bySource?.size ? NONE : [...this.#bySource.values()].flat();
    return this.notice ? [...problems, { ...this.notice, warning: true }] : problems;
  }
}
