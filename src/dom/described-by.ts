import { AttributeOverrides } from './attribute-overrides.js';

/** Adds an id to the `aria-describedby` of the page's controls. */
export class DescribedBy {
  #overrides = new Map<Element, AttributeOverrides>();

  /** Without an `id`, each control gets its original `aria-describedby` back. */
  set(controls: readonly Element[], id?: string): void {
    const previous = this.#overrides;
    this.#overrides = new Map(
      controls.map((each) => [each, previous.get(each) ?? new AttributeOverrides(each)]),
    );
    for (const [control, overrides] of previous) {
      if (!this.#overrides.has(control)) overrides.restore();
    }
    for (const overrides of this.#overrides.values()) {
      const originalIds = overrides.original('aria-describedby')?.match(/\S+/g) ?? [];
      overrides.set('aria-describedby', id && [...new Set([...originalIds, id])].join(' '));
    }
  }
}
