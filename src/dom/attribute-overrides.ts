import { setAttribute } from './attributes.js';

/** Says what the page itself had, so that a clone does not take a loan for its own markup. */
const ORIGINALS_ATTRIBUTE = 'validated-lent';

type Originals = Record<string, string | null>;

/** The elements whose record is their own, rather than copied from another. */
const seenElements = new WeakSet<Element>();

function storedOriginals(element: Element): Originals {
  try {
    return { ...(JSON.parse(element.getAttribute(ORIGINALS_ATTRIBUTE) ?? '{}') as Originals) };
  } catch {
    return {};
  }
}

/** Only these are ever borrowed, whatever a record in somebody's markup says. */
const OVERRIDABLE =
  /^(aria-\w+|role|type|accept|disabled|readonly|m(in|ax)length|pattern|placeholder|inputmode|dir|spellcheck|auto(capitalize|complete))$/;

/** Sets attributes on an element that is not ours, and can put back what was there. */
export class AttributeOverrides {
  readonly #element: Element;
  readonly #overrides = new Map<string, { original: string | null; value: string }>();

  constructor(element: Element) {
    this.#element = element;
    if (seenElements.has(element)) return;
    seenElements.add(element);
    for (const [name, original] of Object.entries(storedOriginals(element))) {
      if (OVERRIDABLE.test(name)) setAttribute(element, name, original);
    }
    element.removeAttribute(ORIGINALS_ATTRIBUTE);
  }

  /** The value that the page itself gave, before the loan or during it. */
  original(name: string): string | null {
    const override = this.#overrides.get(name);
    const current = this.#element.getAttribute(name);
    return override?.value === current ? override.original : current;
  }

  /** With no value, the page's own comes back. */
  set(name: string, value?: string | false | null): void {
    const element = this.#element;
    const isOverriding = typeof value === 'string';
    const override = this.#overrides.get(name);
    const isAlreadySet =
      isOverriding && override?.value === value && element.getAttribute(name) === value;
    if (isAlreadySet || (!isOverriding && !override)) return;
    const original = this.original(name);
    if (isOverriding) this.#overrides.set(name, { original, value });
    else this.#overrides.delete(name);
    setAttribute(element, name, isOverriding ? value : original);

    const originalsJson = JSON.stringify({
      ...storedOriginals(element),
      [name]: isOverriding ? original : undefined,
    });
    setAttribute(element, ORIGINALS_ATTRIBUTE, originalsJson !== '{}' && originalsJson);
  }

  /** Sets each again, after something else has rewritten the element. */
  renew(): void {
    for (const [name, { value }] of [...this.#overrides]) this.set(name, value);
  }

  restore(): void {
    for (const name of [...this.#overrides.keys()]) this.set(name);
  }
}
