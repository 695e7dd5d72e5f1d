import { setAttribute } from './attributes.js';

/** Stores the original values as JSON, so that a clone of the element can undo the overrides. */
const ORIGINALS_ATTRIBUTE = 'validated-lent';

type Originals = Record<string, string | null>;

/** Elements whose stored originals are their own, and were not copied by cloning. */
const seenElements = new WeakSet<Element>();

function storedOriginals(element: Element): Originals {
  try {
    return { ...(JSON.parse(element.getAttribute(ORIGINALS_ATTRIBUTE) ?? '{}') as Originals) };
  } catch {
    return {};
  }
}

/** Only these attributes are restored on a clone, since any markup could supply the JSON. */
const OVERRIDABLE =
  /^(aria-\w+|role|type|accept|disabled|readonly|m(in|ax)length|pattern|placeholder|inputmode|dir|spellcheck|auto(capitalize|complete))$/;

/** Overrides attributes on an element that the page owns, and can restore the originals. */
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

  /** Whether an override has replaced a value that the page set. */
  get replacesOriginal(): boolean {
    return [...this.#overrides.values()].some(
      ({ original, value }) => original !== null && original !== value,
    );
  }

  /** Returns the value that the page set, either before the override or since. */
  original(name: string): string | null {
    const override = this.#overrides.get(name);
    const current = this.#element.getAttribute(name);
    return override?.value === current ? override.original : current;
  }

  /** Overrides an attribute. Anything but a string restores the page's value. */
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

  /** Applies every override again, after something else has rewritten the element. */
  reapply(): void {
    for (const [name, { value }] of [...this.#overrides]) this.set(name, value);
  }

  restore(): void {
    for (const name of [...this.#overrides.keys()]) this.set(name);
  }
}
