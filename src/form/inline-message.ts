import { DescribedBy } from '../dom/described-by.js';
import { addStyles } from '../dom/styles.js';
import { placeMessage } from './message-place.js';

export const MESSAGE_MARK = 'data-error-message';
export const CLASS_MARK = 'data-error-class';

// `:where()` has no specificity, so the page's own rules override these styles.
const STYLES = `:where([${MESSAGE_MARK}]) {
  display: block; clear: both; grid-column: 1 / -1; width: 100%;
  margin-block: calc(0.25em - var(--room, 0px)) max(0.25em, var(--room, 0px));
  color: var(--validated-error, color-mix(in oklab, #ee2b2b 75%, currentColor));
  font-size: 0.875em; white-space: pre-line; overflow-wrap: anywhere;
}`;

let lastId = 0;

/** Replaces the error classes that were last set on a control. An empty string removes them. */
export function setErrorClass(control: Element, classes: string): void {
  const given = control.getAttribute(CLASS_MARK) ?? '';
  if (given !== classes) control.classList.remove(...(given.match(/\S+/g) ?? []));
  if (classes) control.classList.add(...classes.match(/\S+/g)!);
  if (classes) control.setAttribute(CLASS_MARK, classes);
  else control.removeAttribute(CLASS_MARK);
}

/** One shown error in the page's own markup, tied to its controls for screen readers. */
export class InlineMessage {
  /** The element that was created for the message, if the page has no `data-error-for` element. */
  made?: HTMLElement;
  text = '';
  #errorElement?: Element;
  readonly #describedBy = new DescribedBy();

  show(text: string, controls: readonly Element[], errorElement?: Element): void {
    if (this.#errorElement !== errorElement) this.remove();
    this.#errorElement = errorElement;
    this.text = text;
    const element = errorElement ?? this.#ensureElementBeside(controls);
    if (element.textContent !== text) element.textContent = text;
    element.id ||= `error-message-${++lastId}`;
    this.#describedBy.set(controls, element.id);
  }

  remove(): void {
    if (this.made?.hasAttribute(MESSAGE_MARK)) this.made.remove();
    this.made = undefined;
    this.#errorElement?.replaceChildren();
    this.#describedBy.set([]);
  }

  /** Creates the element again if a morph has removed it or reused it for the page's markup. */
  #ensureElementBeside(controls: readonly Element[]): HTMLElement {
    if (this.made?.isConnected && this.made.hasAttribute(MESSAGE_MARK)) return this.made;
    const made = document.createElement('span');
    made.toggleAttribute(MESSAGE_MARK);
    placeMessage(made, controls);
    addStyles(made, STYLES);
    this.made = made;
    return made;
  }
}
