import { DescribedBy } from '../src/dom/described-by.js';

const COPY_ATTRIBUTE = 'data-description';

let lastId = 0;

/**
 * Describes the controls of a `<validated-field>` with a hidden copy of its hint and messages. The
 * copy is in the controls' tree, because `aria-describedby` cannot refer to an id in a shadow root.
 * In a document it is a child of the body, so that a framework finds the host's children as its
 * server rendered them.
 */
export class ControlDescription {
  readonly #host: Element;
  readonly #described = new DescribedBy();
  #copy?: HTMLElement;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Returns the copy, unless there is no text. */
  set(text: string, controls: readonly Element[]): Element | undefined {
    const host = this.#host;
    const root = host.getRootNode();
    const parent = root instanceof Document ? root.body : host;
    // A cloned host may contain its original's copy.
    for (const each of host.querySelectorAll(`:scope > [${COPY_ATTRIBUTE}]`)) {
      if (each !== this.#copy) each.remove();
    }
    if (this.#copy?.parentNode !== parent) this.remove();
    // A DOM morph may have reused the copy as another element.
    if (!this.#copy?.hasAttribute(COPY_ATTRIBUTE)) this.#copy = undefined;
    if (text) this.#copy ??= parent.appendChild(makeCopy());
    if (this.#copy && this.#copy.textContent !== text) this.#copy.textContent = text;
    const copy = text ? this.#copy : undefined;
    this.#described.set(controls, copy?.id);
    return copy;
  }

  /** Takes the copy out of the page, until the next `set()`. */
  remove(): void {
    if (this.#copy?.hasAttribute(COPY_ATTRIBUTE)) this.#copy.remove();
    this.#copy = undefined;
  }
}

function makeCopy(): HTMLElement {
  const copy = Object.assign(document.createElement('span'), {
    hidden: true,
    id: `validated-field-${++lastId}`,
  });
  copy.toggleAttribute(COPY_ATTRIBUTE);
  return copy;
}
