import { fireEvent } from '../dom/state-reflector.js';
import { isVisible, scrollIntoViewIfObscured, openAncestorDetails } from '../dom/visibility.js';
import { focusedElement } from '../dom/tree.js';
import { liveFieldOf, type LiveField } from '../field/live-field.js';
import type { FormState, Section } from '../state/form/form-state.js';
import type { FormDisplay } from './form-display.js';
import type { PagePlugin } from './page-plugin.js';
import { isBare } from './plain-messages.js';

export interface RevealFieldDetail {
  /** The name of the field. */
  path: string;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'reveal-field': CustomEvent<RevealFieldDetail>;
  }
}

/** Opens what hides a field, or asks the page to. Tells whether the field can be seen now. */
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

/** Takes the person to a form's errors, also to those that are out of sight. */
export class ErrorFocus implements PagePlugin {
  readonly #form: FormState;
  readonly #display: FormDisplay;
  #observer?: ResizeObserver;

  constructor(form: FormState, display: FormDisplay) {
    this.#form = form;
    this.#display = display;
  }

  /** Moves the focus to the summary, or else to the first invalid field. */
  toErrors(section?: Section): void {
    const fields = this.#invalidFields(section);
    const [first] = fields;
    this.#stopWaiting();
    const staysHidden = !!first && !tryToMakeVisible(first);
    const hidden = staysHidden ? fields.filter(({ host }) => !isVisible(host)) : [];
    this.#display.showHidden(hidden.map(({ state }) => state));
    if ([...this.#display.views].some((view) => view.takeFocus?.()))
      return this.#waitUntilVisible(hidden);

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

  /** Those that block the form or, if none does, those that a server has refused. */
  #invalidFields(section?: Section): LiveField[] {
    const { scope, validity } = this.#form;
    const invalid =
      validity.blockingFields.size > 0 ? validity.blockingFields : scope.statusIndex.invalid;
    const members = section ? section.members.filter((each) => invalid.has(each)) : invalid;
    return scope.members.inOrder(members).map(({ field }) => liveFieldOf(field));
  }

  #focusAndReport(field: LiveField): void {
    focusField(field);
    // A plain control has no place for its message but the browser's bubble.
    const isShownByView = [...this.#display.views].some((view) => view.showsField?.(field));
    if (isBare(field) && !isShownByView) field.input.reportValidity?.();
  }

  /** A page's tabs may take a render or an animation to open. `wanted` gets the focus then. */
  #waitUntilVisible(hidden: LiveField[], toFocus?: LiveField): void {
    this.#observer?.disconnect();
    if (hidden.length === 0) return;
    const focused = focusedElement();
    let awaited = toFocus;
    this.#observer = new ResizeObserver(() => {
      const stillHidden = hidden.filter(({ host }) => !isVisible(host));
      this.#display.showHidden(stillHidden.map(({ state }) => state));
      if (!awaited || stillHidden.includes(awaited)) return;
      const hasMovedOn = ![focused, document.body].includes(focusedElement());
      if (!hasMovedOn) this.#focusAndReport(awaited);
      awaited = undefined;
    });
    for (const { host } of hidden) this.#observer.observe(host);
  }

  #stopWaiting(): void {
    this.#observer?.disconnect();
    this.#display.showHidden([]);
  }
}
