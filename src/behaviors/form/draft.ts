import type { FormEdits } from '../../form/edits/edits.js';
import { captureEdits, restoreEdits } from '../../form/edits/index.js';
import type { Form, FormBehavior } from '../../form/form-behavior.js';
import type { FormChange } from '../../form/form-watchers.js';
import { sameData } from '../../model/data.js';
import { getKey, isMissing } from '../../model/path.js';
import { DraftStep } from './draft-step.js';
import { DraftStore, type DraftStorage, type StoredDraft } from './draft-store.js';
import { onNativePost } from './native-post.js';
import { onePerForm, type Attachment } from './one-per-form.js';

export interface DraftOptions {
  /** Names the draft. The default is the form's `data-draft`, or else the page's address. */
  key?: string;
  /** Where the draft is kept. The default is `sessionStorage`. */
  storage?: DraftStorage;
}

/** The longest time in milliseconds from a change to the write. Leaving the page writes at once. */
const WRITE_DELAY = 200;

type DraftEnd = 'post' | 'save' | 'cancel' | 'load';

/** Returns the record's id as it was loaded or saved, since the user may be editing it. */
function recordIdOf({ recordKey, changes, data }: Form): unknown {
  const idKey = recordKey || 'id';
  const change = data ? changes.find(({ path }) => path === idKey) : undefined;
  return change ? change.from : getKey(data, idKey);
}

class Draft implements Attachment<DraftOptions> {
  options: DraftOptions;
  readonly #form: Form;
  readonly #store = new DraftStore(() => this.options.storage ?? sessionStorage);
  /** The storage key of the record that the form holds. It is unset until the draft has been read. */
  #key?: string;
  readonly #step: DraftStep;
  /** Is set while a write is due. */
  #timer?: ReturnType<typeof setTimeout>;
  /**
   * The edits as they were read, until something is edited or saved. They are not captured again
   * before that, since the form's real data may be yet to come.
   */
  #editsAsRead?: FormEdits;
  /** What has ended the draft, until the user goes on. A posted form stays dirty, but is done with. */
  #endedBy?: DraftEnd;
  /** The form has had data before the last load. */
  #hadData = false;
  #hasEditedData = false;
  #draftAsRead?: StoredDraft;
  #lateSave?: AbortController;

  constructor(form: Form, signal: AbortSignal, options: DraftOptions) {
    this.#form = form;
    this.options = options;
    this.#step = new DraftStep(form, () => this.#resume(), signal);
    for (const type of ['saved', 'save-failed']) {
      form.addEventListener(type, () => this.#editsChanged(), { signal });
    }
    // A button that skips the validation does not finish the form.
    onNativePost(
      form,
      (button) => button?.matches('[formnovalidate]') || this.#end('post'),
      signal,
    );
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
    // The page may assign `data` right after this.
    queueMicrotask(() => signal.aborted || this.#key || this.#open());
  }

  changed(change: FormChange): void {
    if (change === 'beforeLoad') return this.#leaveRecord();
    if (change === 'load') return this.#loaded();
    if (change === 'save' || change === 'cancel') return this.#end(change);
    if (change === 'edit') {
      this.#hasEditedData ||= !!this.#form.data;
      this.#editsChanged();
      return this.#resume();
    }
    // The draft has to know of a save whose reply may never come.
    if (this.#form.submitting) this.#editsChanged();
    this.#step.retry();
  }

  leaving(): void {
    if (this.#form.isConnected) this.#write();
    else this.#leaveRecord();
  }

  #currentKey(): string {
    const form = this.#form;
    const name =
      this.options.key || form.dataset.draft || `${location.pathname}${location.search}#${form.id}`;
    const id = recordIdOf(form);
    return `validated-elements.draft ${JSON.stringify(isMissing(id) ? [name] : [name, id])}`;
  }

  #open(): void {
    this.#key = this.#currentKey();
    this.#endedBy = undefined;
    this.#draftAsRead = this.#store.read(this.#key);
    const { edits, step } = this.#draftAsRead ?? {};
    // The user may have typed before the script came, and the server may have stored some edits.
    const isOutdated = captureEdits(this.#form) ?? (edits && !isMissing(recordIdOf(this.#form)));
    this.#editsAsRead = edits;
    restoreEdits(this.#form, edits);
    this.#step.restore(step);
    if (isOutdated) this.#editsChanged();
  }

  /**
   * Two records without an id share a key. The app's data gets the draft when it first arrives. A
   * record that replaces an edited one is a fresh start, and so is `load()` without data.
   */
  #loaded(): void {
    const isSameKey = this.#key === this.#currentKey();
    const isFreshStart = !this.#form.data || (this.#hadData && this.#hasEditedData);
    // What was typed while the form was waiting for this record is no draft of a new one.
    if (this.#key && !isSameKey && !this.#hadData) this.#store.write(this.#key, this.#draftAsRead);
    if (isSameKey && isFreshStart) this.#end('load');
    else this.#open();
  }

  /** A save that ends after the form has moved on still ends its record's draft. */
  #leaveRecord(): void {
    const form = this.#form;
    const { data } = form;
    this.#write();
    this.#hadData = !!data;
    const key = this.#key;
    if (!key || !data || !form.dirty) return;
    const endIfSaved = ({ detail }: GlobalEventHandlersEventMap['saved']): void => {
      const hasMovedOn = !form.isConnected || key !== this.#key;
      if (hasMovedOn && sameData(detail.data, data)) this.#store.write(key);
    };
    this.#lateSave?.abort();
    this.#lateSave = new AbortController();
    form.addEventListener('saved', endIfSaved, { signal: this.#lateSave.signal });
  }

  #editsChanged(): void {
    this.#editsAsRead = undefined;
    this.#writeSoon();
  }

  #resume(): void {
    this.#endedBy = undefined;
    this.#step.restore(undefined);
    this.#writeSoon();
  }

  #end(cause: DraftEnd): void {
    this.#endedBy = cause;
    this.#draftAsRead = undefined;
    this.#editsAsRead = undefined;
    this.#step.restore(undefined);
    if (this.#key) this.#store.write(this.#key);
    // Edits that were made during the save, or that a condition hides, stay in the draft.
    if (cause === 'save') this.#writeSoon();
  }

  #writeSoon(): void {
    this.#timer ??= setTimeout(() => this.#write(), WRITE_DELAY);
  }

  #write(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#key) return;
    const key = this.#currentKey();
    // A first save gives the record its id.
    if (key !== this.#key) this.#store.write(this.#key);
    this.#key = key;
    const edits =
      this.#endedBy === 'post' ? undefined : (this.#editsAsRead ?? captureEdits(this.#form));
    const isOver = this.#endedBy === 'save' ? !this.#form.dirty : !!this.#endedBy;
    const step = isOver ? undefined : this.#step.name;
    this.#store.write(key, edits || step ? { version: 1, step, edits } : undefined);
  }
}

/**
 * Keeps a form's unsaved text, rows and current step in the browser's storage, and restores them as
 * edits. It never stores a password, a card number, a one-time code or a file.
 */
export const draft = (options: DraftOptions = {}): FormBehavior => onePerForm(Draft, options);
