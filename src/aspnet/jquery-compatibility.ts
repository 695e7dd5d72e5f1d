// Reproduces what jQuery's unobtrusive validation does for a whole form, apart from the rules.
import { overrideProperty } from '../dom/properties.js';
import { controlsOf } from '../dom/tree.js';
import type { LiveForm } from '../form/live-form.js';
import type { PagePlugin } from '../form/page-plugin.js';
import type { FieldState } from '../state/field/field-state.js';

/**
 * For each field, a snapshot of the state that its rules depend on but that changes without an
 * event, such as a hidden input's value.
 */
export const unobservedInputs = new WeakMap<FieldState, { read(): string; last: string }>();

function isFromJQuery(): boolean {
  const { jQuery } = globalThis as { jQuery?: { event?: { triggered?: string } } };
  return jQuery?.event?.triggered === 'submit';
}

/** `$(form).submit()` ends by calling the form's own `submit()`, which fires no event. */
function interceptJQuerySubmit(formElement: HTMLFormElement): () => void {
  function submit(): void {
    if (isFromJQuery()) formElement.requestSubmit();
    else HTMLFormElement.prototype.submit.call(formElement);
  }
  return overrideProperty(formElement, 'submit', { value: submit, writable: true });
}

/** This plugin is added while the form scans its elements, so `scanned` is called right after. */
export class JQueryCompatibility implements PagePlugin {
  readonly #restorers = new Map<HTMLFormElement, () => void>();
  readonly #form: LiveForm;

  constructor(form: LiveForm) {
    this.#form = form;
    form.uncheckedButtons += ', .cancel';
  }

  #intercept(formElement: HTMLFormElement): void {
    const canIntercept =
      !this.#restorers.has(formElement) && !controlsOf(formElement).namedItem('submit');
    if (canIntercept) this.#restorers.set(formElement, interceptJQuerySubmit(formElement));
  }

  scanned(elements: readonly Element[]): void {
    const dataValForms = elements.filter(
      (each) => each instanceof HTMLFormElement && each.querySelector('[data-val=true]'),
    );
    for (const formElement of dataValForms) this.#intercept(formElement as HTMLFormElement);
    // Each submit and each validate() begins with a scan.
    this.#recheckUnobservedInputs();
  }

  disconnected(): void {
    for (const restore of this.#restorers.values()) restore();
    this.#restorers.clear();
  }

  #recheckUnobservedInputs(): void {
    for (const { field } of this.#form.state.scope.members.all) {
      const inputs = unobservedInputs.get(field);
      const now = inputs?.read();
      if (!inputs || now === inputs.last) continue;
      inputs.last = now!;
      field.rerunRules();
    }
  }
}
