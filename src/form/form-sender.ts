import { fireEvent } from '../dom/state-reflector.js';
import { isFailedResult, replyFromFailure } from '../server/reply-from-failure.js';
import type { ResetCause } from '../state/form/plugin.js';
import type { FormState } from '../state/form/form-state.js';
import { Save } from '../state/form/save.js';
import { withheldValues } from '../state/form/withheld-values.js';
import { closeDialog, isDialogSubmit } from './dialog-submit.js';
import { IdempotencyKeys } from './idempotency-keys.js';
import type { PagePlugin } from './page-plugin.js';
import { formDataOf } from './saved-form-data.js';
import type { SavedDetail, SaveFailedDetail, Send, SendContext } from './send.js';

interface SaveAttempt {
  save: Save;
  controller: AbortController;
  idempotencyKey: string;
  onAllSaved?: () => void;
}

type SaveRequest = Omit<SendContext, 'signal' | 'idempotencyKey'>;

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
  /** Returns the key that the same values had before a reload, if a draft has kept it. */
  restoredKeyFor?: (save: Save) => string | undefined;
  /** True while the page's `saved` listeners are running. */
  isFiringSaved = false;
  readonly #form: SendingForm;
  readonly #keys = new IdempotencyKeys();
  /** The unfinished saves of the current record, oldest first. */
  #attempts: SaveAttempt[] = [];
  /** The unfinished saves of any record, also those that have been aborted. */
  readonly #running = new Map<SaveAttempt, Promise<unknown>>();
  #lastAttempt?: SaveAttempt;

  constructor(form: SendingForm) {
    this.#form = form;
  }

  /** The last save, while it is not known whether the server has stored it. */
  get unansweredSave(): Pick<SaveAttempt, 'save' | 'idempotencyKey'> | undefined {
    const last = this.#lastAttempt;
    return last && this.#keys.isUnanswered(last.idempotencyKey) ? last : undefined;
  }

  get isSavingInBackground(): boolean {
    return [...this.#running.keys()].some(({ save }) => save.withheld);
  }

  /** Resolves once the saves that are under way now have ended. */
  whenIdle(): Promise<unknown> {
    return Promise.all(this.#running.values());
  }

  /** Saves the whole form, for a submit. */
  async start(native: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
    if (!this.send || !this.beforeSend()) return;
    const { scope, binding } = this.#form.state;
    const formData = new FormData(native, submitter);
    await this.#run(new Save(scope, binding), { submitter, formData }, () => {
      if (isDialogSubmit(native, submitter)) closeDialog(native, submitter);
    });
  }

  /** Saves the values that have no error. Resolves to false if `send` has failed. */
  async saveInBackground(): Promise<boolean> {
    const { state } = this.#form;
    const withheld = withheldValues(state.scope);
    const last = this.#attempts.at(-1);
    if (!this.send || withheld.has(state.record.root)) return true;
    if (last?.save.isCurrent) return !!(await this.#running.get(last));
    if (!last && !this.#keys.hasUnanswered && !state.hasChangesBeyond(withheld)) return true;
    const save = new Save(state.scope, state.binding, withheld);
    const request = { submitter: null, formData: formDataOf(save), background: true };
    return this.#run(save, request);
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

  /** `onAllSaved` is called if the save has left nothing unsaved in the form. */
  async #run(save: Save, request: SaveRequest, onAllSaved?: () => void): Promise<boolean> {
    const data = this.unwrap(save.snapshot());
    const button = ['name', 'value', 'formaction'].map((name) =>
      request.submitter?.getAttribute(name),
    );
    const idempotencyKey = this.#keys.keyFor([data, button], this.restoredKeyFor?.(save));
    const attempt = { save, controller: new AbortController(), idempotencyKey, onAllSaved };
    const send = this.send!;
    const earlier = request.background && this.#running.size > 0 && this.whenIdle();
    let finish!: (isSaved: boolean) => void;
    let isSaved = false;
    this.#running.set(attempt, new Promise((resolve) => (finish = resolve)));
    this.#attempts.push(attempt);
    this.#lastAttempt = attempt;
    this.#updateSubmitting();
    try {
      if (earlier) await earlier;
      isSaved = await this.#call(send, attempt, data, request);
      return isSaved;
    } finally {
      finish(isSaved);
    }
  }

  async #call(
    send: Send,
    attempt: SaveAttempt,
    data: object,
    request: SaveRequest,
  ): Promise<boolean> {
    const { save, controller, idempotencyKey } = attempt;
    const { signal } = controller;
    const detail = request.background ? { data, background: true } : { data };
    let result: unknown;
    try {
      // The form may have been cancelled while this save was waiting for an earlier one.
      signal.throwIfAborted();
      result = await send(data, { signal, ...request, idempotencyKey });
    } catch (error) {
      return this.#fail(attempt, { ...detail, error });
    }
    save.setResult(result);
    const isFailed = isFailedResult(result);
    if (isFailed && (await isFailed)) return this.#fail(attempt, { ...detail, error: result });
    if (this.#succeed(attempt, { ...detail, result }) && !signal.aborted) attempt.onAllSaved?.();
    return true;
  }

  /** Returns true if the save was of the current record, and no edit has been made since. */
  #succeed(attempt: SaveAttempt, detail: SavedDetail): boolean {
    const at = this.#attempts.indexOf(attempt);
    this.#running.delete(attempt);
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

  async #fail(attempt: SaveAttempt, detail: SaveFailedDetail): Promise<false> {
    const { host, state } = this.#form;
    const reply = await replyFromFailure(detail.error);
    this.#keys.failed(attempt.idempotencyKey, detail.error);
    const isThisRecord = this.#attempts.includes(attempt);
    this.#running.delete(attempt);
    this.#endAttempts([attempt]);
    this.#updateSubmitting();
    // Give fields that were disabled during the save time to notice that they are enabled again.
    await Promise.resolve();
    if (!attempt.controller.signal.aborted) {
      state.serverErrors.showSaveFailure(reply, isThisRecord ? attempt.save : undefined);
      if (!detail.background) this.#form.focusServerErrors();
    }
    fireEvent(host, 'save-failed', detail);
    return false;
  }

  #endAttempts(attempts: readonly SaveAttempt[]): void {
    for (const { save } of attempts) save.end();
    this.#attempts = this.#attempts.filter((each) => !attempts.includes(each));
  }

  #updateSubmitting(): void {
    const { state } = this.#form;
    const active = this.#attempts.filter(({ controller }) => !controller.signal.aborted);
    const cause = active.every(({ save }) => save.withheld) ? 'background' : 'submit';
    state.saving = active.length > 0 ? cause : undefined;
    state.scope.scheduler.update();
  }
}
