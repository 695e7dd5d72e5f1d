import type { Form, FormBehavior } from '../../form/form-behavior.js';
import { onNativePost } from './native-post.js';
import { onePerForm, type Attachment } from './one-per-form.js';

class UnsavedWarning implements Attachment {
  readonly #form: Form;
  readonly #signal: AbortSignal;
  /** The page is being left by the form's own post, which carries the values. */
  #isPosting = false;

  constructor(form: Form, signal: AbortSignal) {
    this.#form = form;
    this.#signal = signal;
    onNativePost(form, () => (this.#isPosting = true), signal);
    this.#listenWhileDirty();
  }

  changed(change: string): void {
    if (change === 'edit') this.#isPosting = false;
    this.#listenWhileDirty();
  }

  /** A browser may keep a page that listens for `beforeunload` out of its back/forward cache. */
  #listenWhileDirty(): void {
    if (this.#form.dirty) addEventListener('beforeunload', this.#ask, { signal: this.#signal });
    else removeEventListener('beforeunload', this.#ask);
  }

  readonly #ask = (event: Event): void => {
    if (this.#form.dirty && !this.#isPosting) event.preventDefault();
    this.#isPosting = false;
  };
}

/** Has the browser ask before the user leaves a page whose form is dirty. */
export const warnUnsaved = (): FormBehavior => onePerForm(UnsavedWarning, undefined);
