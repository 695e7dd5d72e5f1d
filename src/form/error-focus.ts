import { fireEvent } from '../dom/state-reflector.js';
import { isVisible, scrollIntoViewIfObscured, openAncestorDetails } from '../dom/visibility.js';
import { focusedElement } from '../dom/tree.js';
import { isUnwrappedControl } from '../field/controls/native-field-of.js';
import { liveFieldOf, type LiveField } from '../field/live-field.js';
import type { FormState, Section } from '../state/form/form-state.js';
import type { FormDisplay } from './form-display.js';
import type { PagePlugin } from './page-plugin.js';

export interface RevealFieldDetail {
  /** The name of the field. */
  path: string;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'reveal-field': CustomEvent<RevealFieldDetail>;
  }
}

/**
 * Opens the `<details>` elements around a hidden field, and fires `reveal-field` so that the page
 * can show it. Returns true if the field is visible now.
 */
function tryToMakeVisible({ host, state }: LiveField): boolean {
  if (isVisible(host)) return true;
  openAncestorDetails(host);
  fireEvent(host, 'reveal-field', { path: state.path });
  return isVisible(host);
}

function focusField(field: LiveField): void {
  field.focus({ preventScroll: true });
  scrollIntoViewIfObscured(field.host);
}

/** Moves the focus to a form's errors, and tries to reveal invalid fields that are hidden. */
export class ErrorFocus implements PagePlugin {
  readonly #form: FormState;
  readonly #display: FormDisplay;
  #observer?: ResizeObserver;

  constructor(form: FormState, display: FormDisplay) {
    this.#form = form;
    this.#display = display;
  }

  /** Moves the focus to the summary, or else to the first invalid field. */
  focusFirstError(section?: Section): void {
    const fields = this.#invalidFields(section);
    const [first] = fields;
    this.#stopWaiting();
    const staysHidden = !!first && !tryToMakeVisible(first);
    const hidden = staysHidden ? fields.filter(({ host }) => !isVisible(host)) : [];
    this.#display.setHiddenFields(hidden.map(({ state }) => state));
    if ([...this.#display.views].some((view) => view.takeFocus?.())) {
      return this.#waitUntilVisible(hidden);
    }

    const visible = fields.find((field) => !hidden.includes(field));
    if (visible) this.#focusAndReport(visible);
    this.#waitUntilVisible(hidden, first);
  }

  goTo(field: LiveField): void {
    if (tryToMakeVisible(field)) focusField(field);
    else this.#waitUntilVisible([field], field);
  }

  disconnected(): void {
    this.#stopWaiting();
  }

  /** Returns the fields that block a submit or, if there are none, those with a server error. */
  #invalidFields(section?: Section): LiveField[] {
    const { scope, validity } = this.#form;
    const invalid =
      validity.blockingFields.size > 0 ? validity.blockingFields : scope.statusIndex.invalid;
    const members = section ? section.members.filter((each) => invalid.has(each)) : invalid;
    return scope.members.inOrder(members).map(({ field }) => liveFieldOf(field));
  }

  #focusAndReport(field: LiveField): void {
    focusField(field);
    // If no view shows a plain control's message, fall back on the browser's bubble.
    const isShownByView = [...this.#display.views].some((view) => view.showsField?.(field));
    if (isUnwrappedControl(field) && !isShownByView) field.input.reportValidity?.();
  }

  /** Focuses `toFocus` once it is visible. A page's tab may need a render or animation to open. */
  #waitUntilVisible(hidden: LiveField[], toFocus?: LiveField): void {
    this.#observer?.disconnect();
    if (hidden.length === 0) return;
    const focused = focusedElement();
    let awaited = toFocus;
    this.#observer = new ResizeObserver(() => {
      const stillHidden = hidden.filter(({ host }) => !isVisible(host));
      this.#display.setHiddenFields(stillHidden.map(({ state }) => state));
      if (!awaited || stillHidden.includes(awaited)) return;
      const hasMovedOn = ![focused, document.body].includes(focusedElement());
      if (!hasMovedOn) this.#focusAndReport(awaited);
      awaited = undefined;
    });
    for (const { host } of hidden) this.#observer.observe(host);
  }

  #stopWaiting(): void {
    this.#observer?.disconnect();
    this.#display.setHiddenFields([]);
  }
}
