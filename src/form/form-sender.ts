import { fireEvent } from '../dom/state-reflector.js';
import { isFailedResult, replyFromFailure } from '../server/reply-from-failure.js';
import type { ResetCause } from '../state/form/plugin.js';
import type { FormState } from '../state/form/form-state.js';
import { Save } from '../state/form/save.js';
import { closeDialog, isDialogSubmit } from './dialog-submit.js';
import { IdempotencyKeys } from './idempotency-keys.js';
import type { PagePlugin } from './page-plugin.js';

export interface SendContext {
  /** Aborts when the form is cancelled or reset. */
  signal: AbortSignal;
  /** The button that was pressed, if any. */
  submitter: HTMLElement | null;
  /** What the native form would have posted, with its files and hidden inputs. */
  formData: FormData;
  /**
   * A random key for the `Idempotency-Key` header. It stays the same while the same values are
   * retried after a save that got no answer.
   */
  idempotencyKey: string;
}

/**
 * Saves a snapshot of the form's values. To report a failure, throw, or return a `Response` that is
 * not ok.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an app names the type of its data
export type Send<Data = any> = (data: Data, context: SendContext) => unknown;

export interface SavedDetail<Data = object> {
  data: Data;
  /** The value that `send` returned or resolved to. */
  result: unknown;
}

export interface SaveFailedDetail<Data = object> {
  data: Data;
  /** What `send` threw, or what it returned if that was a refusal. */
  error: unknown;
}

declare global {
  interface GlobalEventHandlersEventMap {
    saved: CustomEvent<SavedDetail>;
    'save-failed': CustomEvent<SaveFailedDetail>;
  }
}

interface SaveAttempt {
  save: Save;
  controller: AbortController;
  idempotencyKey: string;
}

/** The members of `LiveForm` that `FormSender` uses. */
interface SendingForm {
  readonly host: HTMLElement;
  readonly state: FormState;
  /** Called after a server's errors have been set. */
  focusServerErrors(): void;
}

/** Calls the app's `send`, and applies the success or failure to the values that were sent. */
export class FormSender implements PagePlugin {
  send?: Send;
  /** Called before each save. Returning false cancels the save. */
  beforeSend = (): boolean => true;
  /** Converts a snapshot to the data that `send` receives. */
  unwrap = (values: object): object => values;
  /** True while the page's `saved` listeners are running. */
  isFiringSaved = false;
  readonly #form: SendingForm;
  readonly #keys = new IdempotencyKeys();
  /** The unfinished saves of the current record, oldest first. */
  #attempts: SaveAttempt[] = [];

  constructor(form: SendingForm) {
    this.#form = form;
  }

  async start(native: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
    const { send } = this;
    if (!send || !this.beforeSend()) return;
    const { scope, binding } = this.#form.state;
    const formData = new FormData(native, submitter);
    const save = new Save(scope, binding);
    const data = this.unwrap(save.snapshot());
    const button = ['name', 'value', 'formaction'].map((name) => submitter?.getAttribute(name));
    const idempotencyKey = this.#keys.keyFor([data, button]);
    const controller = new AbortController();
    const attempt = { save, controller, idempotencyKey };
    this.#attempts.push(attempt);
    this.#updateSubmitting();

    let result: unknown;
    try {
      result = await send(data, { signal: controller.signal, submitter, formData, idempotencyKey });
    } catch (error) {
      return this.#fail(attempt, { data, error });
    }
    save.setResult(result);
    const isFailed = isFailedResult(result);
    if (isFailed && (await isFailed)) return this.#fail(attempt, { data, error: result });
    const isAllSaved = this.#succeed(attempt, { data, result }) && !controller.signal.aborted;
    if (isAllSaved && isDialogSubmit(native, submitter)) closeDialog(native, submitter);
  }

  /**
   * Aborts the running saves, unless another record has been loaded: aborting the previous record's
   * save would lose the user's work.
   */
  reset(cause: ResetCause): void {
    if (cause === 'record') {
      this.#endAttempts(this.#attempts);
      this.#keys.clear();
    }
    for (const { controller } of this.#attempts) controller.abort();
    this.#updateSubmitting();
  }

  /** Returns true if the save was of the current record, and no edit has been made since. */
  #succeed(attempt: SaveAttempt, detail: SavedDetail): boolean {
    const at = this.#attempts.indexOf(attempt);
    this.#form.state.scope.scheduler.batch(() => {
      if (at < 0) return;
      // End the older saves too, so that a late reply cannot restore an older baseline.
      this.#endAttempts(this.#attempts.slice(0, at + 1));
      this.#keys.clear();
      this.#form.state.accept(attempt.save);
      this.#updateSubmitting();
    });
    const isAllSaved = at >= 0 && !this.#form.state.dirty;
    this.isFiringSaved = true;
    fireEvent(this.#form.host, 'saved', detail);
    this.isFiringSaved = false;
    return isAllSaved;
  }

  async #fail(attempt: SaveAttempt, detail: SaveFailedDetail): Promise<void> {
    const { host, state } = this.#form;
    const reply = await replyFromFailure(detail.error);
    this.#keys.failed(attempt.idempotencyKey, detail.error);
    const isThisRecord = this.#attempts.includes(attempt);
    this.#endAttempts([attempt]);
    this.#updateSubmitting();
    // Give fields that were disabled during the save time to notice that they are enabled again.
    await Promise.resolve();
    if (!attempt.controller.signal.aborted) {
      state.serverErrors.showSaveFailure(reply, isThisRecord ? attempt.save : undefined);
      this.#form.focusServerErrors();
    }
    fireEvent(host, 'save-failed', detail);
  }

  #endAttempts(attempts: readonly SaveAttempt[]): void {
    for (const { save } of attempts) save.end();
    this.#attempts = this.#attempts.filter((each) => !attempts.includes(each));
  }

  #updateSubmitting(): void {
    const { state } = this.#form;
    state.submitting = this.#attempts.some(({ controller }) => !controller.signal.aborted);
    state.scope.scheduler.update();
  }
}
