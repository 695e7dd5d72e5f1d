import { focusContainer } from '../dom/visibility.js';
import { afterPointerUp } from '../dom/pointer-guard.js';
import { focusedElement, isInside } from '../dom/tree.js';
import type { FormState } from '../state/form/form-state.js';
import type { PagePlugin } from './page-plugin.js';

const ATTRIBUTE = 'data-disable-when';

/** Disables each element with `data-disable-when` while the form is in a state that it names. */
export class DisableWhen implements PagePlugin {
  readonly #form: FormState;
  #elements: readonly Element[] = [];
  /** The form's states at the last update of the elements, joined by commas. */
  #appliedStates?: string;
  /** A morph or a framework may remove `disabled`. */
  readonly #observer = new MutationObserver(() => this.#apply());
  #movedFocus?: { parent: Element; focused: HTMLElement };

  constructor(form: FormState) {
    this.#form = form;
  }

  scanned(elements: readonly Element[]): void {
    this.#elements = elements.filter((element) => element.hasAttribute(ATTRIBUTE));
    this.#appliedStates = undefined;
    this.#observer.disconnect();
    for (const each of this.#elements) {
      this.#observer.observe(each, { attributeFilter: ['disabled'] });
    }
  }

  disconnected(): void {
    this.scanned([]);
  }

  updated(): void {
    if (this.#elements.length === 0) return;
    const current = this.#currentStates().join();
    if (current === this.#appliedStates) return;
    this.#appliedStates = current;
    afterPointerUp(() => this.#apply());
  }

  #currentStates(): string[] {
    const { scope, validity, dirty, saving } = this.#form;
    const states = {
      invalid: validity.invalid,
      valid: !validity.invalid && !scope.pending,
      // A rule that waits for blur must not disable the button that the user is about to click.
      pending: scope.busy,
      dirty,
      pristine: !dirty,
      // A background save must not disable what the user is working in.
      submitting: saving === 'submit',
    };
    return Object.entries(states).flatMap(([state, isTrue]) => (isTrue ? state : []));
  }

  #apply(): void {
    const current = this.#currentStates();
    for (const element of this.#elements) {
      const named = element.getAttribute(ATTRIBUTE)?.split(/[\s,]+/) ?? [];
      const isDisabled = named.some((state) => current.includes(state));
      if (isDisabled && !element.hasAttribute('disabled')) this.#moveFocusToParent(element);
      element.toggleAttribute('disabled', isDisabled);
    }
    this.#observer.takeRecords();
    this.#restoreFocus();
  }

  /** Disabling the focused element would drop the focus, and lose the user's place in the page. */
  #moveFocusToParent(element: Element): void {
    const focused = focusedElement() as HTMLElement | null;
    const parent = element.parentElement;
    if (!focused || !parent || !isInside(focused, element)) return;
    focusContainer(parent, { preventScroll: true });
    this.#movedFocus = { parent, focused };
  }

  #restoreFocus(): void {
    const { parent, focused } = this.#movedFocus ?? {};
    if (!focused || focused.matches(':disabled')) return;
    this.#movedFocus = undefined;
    if (focusedElement() === parent) focused.focus({ preventScroll: true });
  }
}
