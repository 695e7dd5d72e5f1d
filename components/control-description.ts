import { Described } from '../src/dom/described.js';

const COPY_ATTRIBUTE = 'data-description';

let lastId = 0;

/** Ids do not cross a shadow boundary, so a wrapper describes its controls by a hidden copy. */
export class ControlDescription {
  readonly #host: Element;
  readonly #described = new Described();
  #copy?: HTMLElement;

  constructor(host: Element) {
    this.#host = host;
  }

  set(text: string, controls: readonly Element[]): void {
    // A clone brings the copy of its original along, and a morph may have made ours into its own.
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
