import { afterListeners } from '../dom/event-order.js';
import { liveFieldOf } from '../field/live-field.js';
import type { FormState } from '../state/form/form-state.js';
import { isHiddenByCondition } from '../state/form/node.js';
import type { PagePlugin } from './page-plugin.js';

/** Handles the `submit` and `reset` events of the native forms. */
export interface NativeFormListener {
  submit(event: SubmitEvent, native: HTMLFormElement): void;
  reset(event: Event): void;
}

/** Turns off native validation on the `<form>` elements in a host, and handles their events. */
export class NativeForms implements PagePlugin {
  readonly #form: FormState;
  readonly #host: HTMLElement;
  readonly #listener: NativeFormListener;
  /** Each native form, and whether the page had set `novalidate` on it. */
  readonly #originalNoValidate = new Map<HTMLFormElement, boolean>();
  #window?: Window | null;

  constructor(form: FormState, host: HTMLElement, listener: NativeFormListener) {
    this.#form = form;
    this.#host = host;
    this.#listener = listener;
  }

  disconnected(): void {
    this.#window?.removeEventListener('submit', this, true);
    for (const native of this.#originalNoValidate.keys()) this.#release(native);
  }

  scanned(elements: readonly Element[]): void {
    // Listen on the window, so that validation runs before even the page's capturing listeners.
    this.#window = this.#host.ownerDocument.defaultView;
    this.#window?.addEventListener('submit', this, true);
    const found = elements.filter((element) => element instanceof HTMLFormElement);
    for (const native of this.#originalNoValidate.keys()) {
      if (!found.includes(native)) this.#release(native);
    }
    for (const native of found) {
      if (!this.#originalNoValidate.has(native)) this.#takeOver(native);
      native.noValidate ||= true;
    }
  }

  handleEvent(event: Event): void {
    const native = event.target as HTMLFormElement;
    if (!this.#originalNoValidate.has(native)) return;
    if (event.type === 'formdata') return this.#correctFormData((event as FormDataEvent).formData);
    if (event.type === 'reset') {
      return afterListeners(event, () => {
        if (!event.defaultPrevented) this.#listener.reset(event);
      });
    }
    // `submit` does not leave a shadow root, so there it is handled on the form itself.
    const submitTarget = native.getRootNode() === native.ownerDocument ? this.#window : native;
    if (event.currentTarget === submitTarget) this.#listener.submit(event as SubmitEvent, native);
  }

  #takeOver(native: HTMLFormElement): void {
    this.#originalNoValidate.set(native, native.noValidate);
    native.addEventListener('submit', this, true);
    native.addEventListener('formdata', this, true);
    native.addEventListener('reset', this);
  }

  #release(native: HTMLFormElement): void {
    native.noValidate = this.#originalNoValidate.get(native)!;
    native.removeEventListener('submit', this, true);
    native.removeEventListener('formdata', this, true);
    native.removeEventListener('reset', this);
    this.#originalNoValidate.delete(native);
  }

  #correctFormData(data: FormData): void {
    for (const { field, node } of this.#form.scope.members.all) {
      const { control, value, input } = liveFieldOf(field);
      // The page may have enabled a hidden control a moment ago.
      if (node?.members.every(isHiddenByCondition) && !input.disabled) data.delete(field.path);
      // The browser does not post fields in other components' shadow roots, so add them here.
      if (control.form || field.isDisabled || !field.path || data.has(field.path)) continue;
      for (const entry of control.formEntries?.() ?? [value]) data.append(field.path, entry);
    }
  }
}
