import { setAttribute } from './attributes.js';
import { AttributeOverrides } from './attribute-overrides.js';
import { shadowProperty } from './properties.js';

/** The attribute has this value, so that the page's own `disabled` can be told from it. */
const OURS = 'hidden';

/** Keeps controls of the page's disabled, and gives each back as the page has set it by then. */
export class DisabledControls {
  readonly #held = new Map<Element, { loan: AttributeOverrides; undo: () => void }>();
  readonly #observer = new MutationObserver((records) => {
    for (const { target } of records) this.#held.get(target as Element)?.loan.set('disabled', OURS);
  });

  set(control: Element, isDisabled: boolean): void {
    const held = this.#held.get(control);
    if (isDisabled === !!held) return;
    if (!held) return this.#hold(control);
    this.#held.delete(control);
    held.undo();
    held.loan.restore();
  }

  keepOnly(controls: ReadonlyMap<Element, unknown>): void {
    for (const control of this.#held.keys()) {
      if (!controls.has(control)) this.set(control, false);
    }
  }

  #hold(control: Element): void {
    const loan = new AttributeOverrides(control);
    // Forcing on an attribute that is there already would leave no trace of the page's wish.
    function toggleAttribute(name: string, force?: boolean): boolean {
      if (name !== 'disabled') return Element.prototype.toggleAttribute.call(control, name, force);
      const isOn = force ?? loan.original(name) === null;
      setAttribute(control, name, isOn && '');
      loan.set(name, OURS);
      return isOn;
    }
    const undo = shadowProperty(control, 'toggleAttribute', { value: toggleAttribute });
    this.#held.set(control, { loan, undo });
    loan.set('disabled', OURS);
    this.#observer.observe(control, { attributeFilter: ['disabled'] });
  }
}
