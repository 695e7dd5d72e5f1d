import { AttributeOverrides } from './attribute-overrides.js';

/** Adds an element of ours to the description of the page's controls. */
export class Described {
  #loans = new Map<Element, AttributeOverrides>();

  /** Without an id, each control is described as the page had it. */
  set(controls: readonly Element[], id?: string): void {
    const old = this.#loans;
    this.#loans = new Map(
      controls.map((each) => [each, old.get(each) ?? new AttributeOverrides(each)]),
    );
    for (const [control, loan] of old) {
      if (!this.#loans.has(control)) loan.restore();
    }
    for (const loan of this.#loans.values()) {
      const own = loan.original('aria-describedby')?.match(/\S+/g) ?? [];
      loan.set('aria-describedby', id && [...new Set([...own, id])].join(' '));
    }
  }
}
