import { setAttribute } from '../../dom/attributes.js';
import type { Form, FormBehavior } from '../../form/form-behavior.js';
import type { FormChange } from '../../form/form-watchers.js';
import { onePerForm, type Attachment } from './one-per-form.js';

/** `unsaved` means that an edit waits for the delay, or for its error to be corrected. */
export type AutosaveStatus = 'unsaved' | 'saving' | 'saved' | 'failed';

export interface AutosaveOptions {
  /** The milliseconds from the last edit to the save. The default is 1,000. */
  delay?: number;
  /** Is called whenever the form's `data-autosave` attribute gets a new status. */
  onStatus?: (status: AutosaveStatus) => void;
}

const DEFAULT_DELAY = 1000;
const SHORTEST_FIRST_PAUSE = 250;
const LONGEST_PAUSE = 60_000;

class Autosave implements Attachment<AutosaveOptions> {
  options: AutosaveOptions;
  readonly #form: Form;
  #timer?: ReturnType<typeof setTimeout>;
  /** The number of saves that have failed in a row. */
  #failures = 0;
  #hasSaved = false;
  /** The delay has run out during a save, so the next save follows that one at once. */
  #isOverdue = false;
  #status?: AutosaveStatus;

  constructor(form: Form, signal: AbortSignal, options: AutosaveOptions) {
    this.#form = form;
    this.options = options;
    form.addEventListener('saved', this.#onSaveEnded, { signal });
    form.addEventListener('save-failed', this.#onSaveEnded, { signal });
    addEventListener('online', () => this.#failures > 0 && this.#save(), { signal });
    signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      form.removeAttribute('data-autosave');
    });
    this.changed('update');
  }

  get #delay(): number {
    return this.options.delay ?? DEFAULT_DELAY;
  }

  changed(change: FormChange): void {
    const form = this.#form;
    if (change === 'beforeLoad') return this.leaving();
    if (change === 'load') {
      this.#failures = 0;
      this.#hasSaved = false;
    }
    const isDue = this.#isOverdue && !form.submitting;
    const isWaiting = this.#timer !== undefined || form.submitting;
    if (change === 'edit') this.#saveIn(this.#delay);
    else if (isDue) this.#saveIn(0);
    else if (form.dirty && !isWaiting) this.#saveIn(this.#delay);
    this.#showStatus();
  }

  /** The form takes its snapshot now, and sends it after any save that is under way. */
  leaving(): void {
    void this.#form.save();
  }

  #saveIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#isOverdue = false;
    this.#timer = setTimeout(() => this.#save(), milliseconds);
  }

  #save(): void {
    const form = this.#form;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // The reply may give the record its id, so the next snapshot waits for it.
    this.#isOverdue = form.submitting;
    if (this.#isOverdue) return;
    void form.save();
    // If a refused value has been taken back, nothing is left to fail.
    if (!form.submitting && !form.dirty) this.#failures = 0;
    this.#showStatus();
  }

  readonly #onSaveEnded = ({ type, target }: Event): void => {
    if (target !== this.#form) return;
    const hasFailed = type === 'save-failed';
    this.#hasSaved ||= !hasFailed;
    this.#failures = hasFailed ? this.#failures + 1 : 0;
    if (hasFailed) {
      const firstPause = Math.max(2 * this.#delay, SHORTEST_FIRST_PAUSE);
      this.#saveIn(Math.min(firstPause * 2 ** (this.#failures - 1), LONGEST_PAUSE));
    }
    this.#showStatus();
  };

  #currentStatus(): AutosaveStatus | undefined {
    const { submitting, dirty } = this.#form;
    if (submitting) return 'saving';
    if (this.#failures > 0) return 'failed';
    if (dirty) return 'unsaved';
    return this.#hasSaved ? 'saved' : undefined;
  }

  #showStatus(): void {
    const status = this.#currentStatus();
    setAttribute(this.#form, 'data-autosave', status);
    const isNew = status !== this.#status;
    this.#status = status;
    if (status && isNew) this.options.onStatus?.(status);
  }
}

/**
 * Calls the form's `send` a moment after the last edit, and tries a failed save again. A field with
 * an error is sent with its last saved value.
 */
export const autosave = (options: AutosaveOptions = {}): FormBehavior =>
  onePerForm(Autosave, options);
