import { DescribedBy } from '../dom/described-by.js';
import { addStyles } from '../dom/styles.js';
import { insertMessage } from './insert-message.js';

export const MESSAGE_ATTRIBUTE = 'data-error-message';
export const ERROR_CLASS_ATTRIBUTE = 'data-error-class';

// `:where()` has no specificity, so the page's own rules override these styles.
const STYLES = `:where([${MESSAGE_ATTRIBUTE}]) {
  display: block; clear: both; grid-column: 1 / -1; width: 100%;
  margin-block: calc(0.25em - var(--room, 0px)) max(0.25em, var(--room, 0px));
  color: var(--validated-error, color-mix(in oklab, #ee2b2b 75%, currentColor));
  font-size: 0.875em; white-space: pre-line; overflow-wrap: anywhere;
}`;

let lastId = 0;

/** Replaces the error classes that were last set on a control. An empty string removes them. */
export function setErrorClass(control: Element, classes: string): void {
  const given = control.getAttribute(ERROR_CLASS_ATTRIBUTE) ?? '';
  if (given !== classes) control.classList.remove(...(given.match(/\S+/g) ?? []));
  if (classes) control.classList.add(...classes.match(/\S+/g)!);
  if (classes) control.setAttribute(ERROR_CLASS_ATTRIBUTE, classes);
  else control.removeAttribute(ERROR_CLASS_ATTRIBUTE);
}

/** One shown error in the page's own markup, tied to its controls for screen readers. */
export class InlineMessage {
  /** The element that was created for the message, if the page has no `data-error-for` element. */
  createdElement?: HTMLElement;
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
    if (this.createdElement?.hasAttribute(MESSAGE_ATTRIBUTE)) this.createdElement.remove();
    this.createdElement = undefined;
    this.#errorElement?.replaceChildren();
    this.#describedBy.set([]);
  }

  /** Creates the element again if a morph has removed it or reused it for the page's markup. */
  #ensureElementBeside(controls: readonly Element[]): HTMLElement {
    if (this.createdElement?.isConnected && this.createdElement.hasAttribute(MESSAGE_ATTRIBUTE)) {
      return this.createdElement;
    }
    const element = document.createElement('span');
    element.toggleAttribute(MESSAGE_ATTRIBUTE);
    insertMessage(element, controls);
    addStyles(element, STYLES);
    this.createdElement = element;
    return element;
  }
}
