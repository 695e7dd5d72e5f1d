import { focusContainer } from '../dom/visibility.js';
import { afterPointerUp } from '../dom/pointer-guard.js';
import { focusedElement, isInside } from '../dom/tree.js';
import type { FormState } from '../state/form/form-state.js';
import type { PagePlugin } from './page-plugin.js';

const ATTRIBUTE = 'data-disable-when';

/** Disables each element with `data-disable-when` while the form is in a state that it names. */
export class DisableWhen implements PagePlugin {
  readonly #form: FormState;
  #followers: readonly Element[] = [];
  /** The words that were true when the followers last heard. */
  #applied?: string;
  /** A morph or a framework may take the attribute away. */
  readonly #observer = new MutationObserver(() => this.#apply());
  #parked?: { place: Element; focused: HTMLElement };

  constructor(form: FormState) {
    this.#form = form;
  }

  scanned(elements: readonly Element[]): void {
    this.#followers = elements.filter((element) => element.hasAttribute(ATTRIBUTE));
    this.#applied = undefined;
    this.#observer.disconnect();
    for (const each of this.#followers) {
      this.#observer.observe(each, { attributeFilter: ['disabled'] });
    }
  }

  disconnected(): void {
    this.scanned([]);
  }

  updated(): void {
    if (this.#followers.length === 0) return;
    const words = this.#trueWords().join();
    if (words === this.#applied) return;
    this.#applied = words;
    afterPointerUp(() => this.#apply());
  }

  #trueWords(): string[] {
    const { scope, validity, dirty, submitting } = this.#form;
    const states = {
      invalid: validity.invalid,
      valid: !validity.invalid && !scope.pending,
      // A rule that waits for the person to leave must not disable the button they would leave for.
      pending: scope.busy,
      dirty,
      pristine: !dirty,
      submitting,
    };
    return Object.entries(states).flatMap(([word, isTrue]) => (isTrue ? word : []));
  }

  #apply(): void {
    const words = this.#trueWords();
    for (const element of this.#followers) {
      const named = element.getAttribute(ATTRIBUTE)?.split(/[\s,]+/) ?? [];
      const isOff = named.some((word) => words.includes(word));
      if (isOff && !element.hasAttribute('disabled')) this.#parkFocus(element);
      element.toggleAttribute('disabled', isOff);
    }
    this.#observer.takeRecords();
    this.#returnFocus();
  }

  /** A disabled element would drop the focus, and with it the person's place in the page. */
  #parkFocus(element: Element): void {
    const focused = focusedElement() as HTMLElement | null;
    const place = element.parentElement;
    if (!focused || !place || !isInside(focused, element)) return;
    focusContainer(place, { preventScroll: true });
    this.#parked = { place, focused };
  }

  #returnFocus(): void {
    const { place, focused } = this.#parked ?? {};
    if (!focused || focused.matches(':disabled')) return;
    this.#parked = undefined;
    if (focusedElement() === place) focused.focus({ preventScroll: true });
  }
}
