/** Sets attributes on an element that is not ours, and can put back what was there. */
export class BorrowedAttributes {
  readonly #element: Element;
  readonly #originals = new Map<string, string | null>();

  constructor(element: Element) {
    this.#element = element;
  }

  /** The value that the page itself gave. */
  original(name: string): string | null {
    return this.#originals.has(name) ? this.#originals.get(name)! : this.#element.getAttribute(name);
  }

  /** With no value, the page's own comes back. */
  set(name: string, value?: string | false): void {
    const borrowed = typeof value === 'string';
    if (!borrowed && !this.#originals.has(name)) return;
    const original = this.original(name);
    if (borrowed) this.#originals.set(name, original);
    else this.#originals.delete(name);
    setAttribute(this.#element, name, borrowed ? value : original);
  }

  restore(): void {
    for (const name of [...this.#originals.keys()]) this.set(name);
  }
}

/** Anything but a string removes the attribute. */
export function setAttribute(element: Element, name: string, value: unknown): void {
  if (typeof value !== 'string') element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
