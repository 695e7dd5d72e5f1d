import { DescribedBy } from '../src/dom/described-by.js';

const COPY_ATTRIBUTE = 'data-description';

let lastId = 0;

/**
 * Describes the controls of a `<validated-field>` with a hidden copy of its hint and messages. The
 * copy is in the light DOM, because `aria-describedby` cannot refer to an id in a shadow root.
 */
export class ControlDescription {
  readonly #host: Element;
  readonly #described = new DescribedBy();
  #copy?: HTMLElement;

  constructor(host: Element) {
    this.#host = host;
  }

  set(text: string, controls: readonly Element[]): void {
    // A cloned host contains its original's copy. A DOM morph may have reused our copy as another
    // element.
    for (const copy of this.#host.querySelectorAll(`:scope > [${COPY_ATTRIBUTE}]`)) {
      if (copy !== this.#copy) copy.remove();
    }
    if (this.#copy?.parentNode !== this.#host || !this.#copy.hasAttribute(COPY_ATTRIBUTE)) {
      this.#copy = undefined;
    }
    if (text) this.#copy ??= this.#host.appendChild(makeCopy());
    if (this.#copy && this.#copy.textContent !== text) this.#copy.textContent = text;
    this.#described.set(controls, text ? this.#copy!.id : undefined);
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
