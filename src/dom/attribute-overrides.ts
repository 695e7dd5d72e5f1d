import { setAttribute } from './attributes.js';

/** Says what the page itself had, so that a clone does not take a loan for its own markup. */
const RECORD = 'validated-lent';

type Originals = Record<string, string | null>;

/** The elements whose record is their own, rather than copied from another. */
const known = new WeakSet<Element>();

function recordOf(element: Element): Originals {
  try {
    return { ...(JSON.parse(element.getAttribute(RECORD) ?? '{}') as Originals) };
  } catch {
    return {};
  }
}

/** Only these are ever borrowed, whatever a record in somebody's markup says. */
const BORROWABLE =
  /^(aria-\w+|role|type|accept|disabled|readonly|m(in|ax)length|pattern|placeholder|inputmode|dir|spellcheck|auto(capitalize|complete))$/;

/** Sets attributes on an element that is not ours, and can put back what was there. */
export class AttributeOverrides {
  readonly #element: Element;
  readonly #loans = new Map<string, { original: string | null; value: string }>();

  constructor(element: Element) {
    this.#element = element;
    if (known.has(element)) return;
    known.add(element);
    for (const [name, original] of Object.entries(recordOf(element))) {
      if (BORROWABLE.test(name)) setAttribute(element, name, original);
    }
    element.removeAttribute(RECORD);
  }

  /** The value that the page itself gave, before the loan or during it. */
  original(name: string): string | null {
    const loan = this.#loans.get(name);
    const current = this.#element.getAttribute(name);
    return loan?.value === current ? loan.original : current;
  }

  /** With no value, the page's own comes back. */
  set(name: string, value?: string | false | null): void {
    const element = this.#element;
    const borrowed = typeof value === 'string';
    const loan = this.#loans.get(name);
    const isInPlace = borrowed && loan?.value === value && element.getAttribute(name) === value;
    if (isInPlace || (!borrowed && !loan)) return;
    const original = this.original(name);
    if (borrowed) this.#loans.set(name, { original, value });
    else this.#loans.delete(name);
    setAttribute(element, name, borrowed ? value : original);

    const record = JSON.stringify({
      ...recordOf(element),
      [name]: borrowed ? original : undefined,
    });
    setAttribute(element, RECORD, record !== '{}' && record);
  }

  /** Sets each again, after something else has rewritten the element. */
  renew(): void {
    for (const [name, { value }] of [...this.#loans]) this.set(name, value);
  }

  restore(): void {
    for (const name of [...this.#loans.keys()]) this.set(name);
  }
}
