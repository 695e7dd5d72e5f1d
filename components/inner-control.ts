import { AttributeOverrides } from '../src/dom/attribute-overrides.js';

const FOCUSED_PART = '[role=combobox], [role=slider], [role=radiogroup], input, textarea';

/** Whether an element passes its `aria-label` on to the control inside it, as Material's do. */
const forwardsLabel = (element: Element): boolean =>
  !!(element.constructor as { observedAttributes?: string[] }).observedAttributes?.includes(
    'aria-label',
  );

/**
 * The control in the shadow root of another library's element. A screen reader reads that control,
 * so the attributes of the element itself do not reach it.
 */
export class InnerControl {
  #element?: Element;
  #overrides?: AttributeOverrides;
  #ownDescriptions: readonly Element[] = [];

  /** Finds the control inside `host`. Returns false if the name belongs on `host` itself. */
  find(host?: Element): boolean {
    const element = host?.shadowRoot?.querySelector(FOCUSED_PART) ?? undefined;
    if (element !== this.#element) {
      this.#overrides?.restore();
      this.describe();
      this.#element = element;
      this.#ownDescriptions = element?.ariaDescribedByElements ?? [];
      this.#overrides = element && new AttributeOverrides(element);
    }
    return !!element && !forwardsLabel(host!);
  }

  /** An id cannot refer to an element outside the shadow root, but a reference can. */
  describe(description?: Element): void {
    const descriptions = this.#ownDescriptions.concat(description ?? []);
    if (this.#element) this.#element.ariaDescribedByElements = descriptions;
  }

  set(name: string, value?: string | false): void {
    this.#overrides?.set(name, value);
  }
}
