import type { Member } from '../state/form/node.js';
import type { ResetCause } from '../state/form/plugin.js';
import type { FormRecord } from '../state/form/record/record.js';
import type { PagePlugin } from './page-plugin.js';

/**
 * What has happened to a form.
 * - `edit`: the user or `setValue()` has changed a value or the rows.
 * - `update`: something else may have changed, such as the errors or `dirty`.
 * - `save`: a submit's save or `commit()` has succeeded.
 * - `cancel`: `cancel()` or a reset has dropped the changes.
 * - `beforeLoad`: another record is about to replace the one that the form still holds.
 * - `load`: another record has come.
 */
export type FormChange = 'edit' | 'update' | 'save' | 'cancel' | 'beforeLoad' | 'load';

/** Serves `form.watch()`. Listeners run in a microtask, when the form is up to date. */
export class FormWatchers implements PagePlugin {
  readonly listeners = new Set<(change: FormChange) => void>();
  /** While earlier edits are being restored, they are reported as an `update`. */
  isRestoring = false;
  readonly #queue = new Set<FormChange>();
  readonly #record: FormRecord;
  /** The record's count when it was last seen. A higher one means an edit outside any field. */
  #editCount = 0;
  #isResetting = false;

  constructor(record: FormRecord) {
    this.#record = record;
  }

  valueChanged(_member: Member | undefined, isEdit: boolean): void {
    this.#editCount = this.#record.editCount;
    this.#report(isEdit && !this.isRestoring && !this.#isResetting ? 'edit' : 'update');
  }

  recordChanged(): void {
    this.valueChanged(undefined, this.#editCount !== this.#record.editCount);
  }

  updated(): void {
    this.#isResetting = false;
    this.#editCount = this.#record.editCount;
    this.#report('update');
  }

  saved(): void {
    this.#report('save');
  }

  reset(cause: ResetCause): void {
    this.#isResetting = true;
    this.#report(cause === 'record' ? 'load' : 'cancel');
  }

  beforeLoad(): void {
    this.#queue.add('beforeLoad');
    this.flush();
  }

  /** Tells the listeners now what they would have been told in a microtask. */
  flush(): void {
    const changes = [...this.#queue];
    this.#queue.clear();
    for (const change of changes) this.listeners.forEach((listener) => listener(change));
  }

  #report(change: FormChange): void {
    if (this.listeners.size === 0) return;
    if (this.#queue.size === 0) queueMicrotask(() => this.flush());
    // A change that repeats counts at its last place.
    this.#queue.delete(change);
    this.#queue.add(change);
  }
}
