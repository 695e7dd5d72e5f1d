import { html, LitElement, type TemplateResult } from 'lit';
import { setAttribute } from '../src/dom/attributes.js';
import { afterListeners } from '../src/dom/event-order.js';
import { fireEvent } from '../src/dom/state-reflector.js';
import { focusContainer, scrollIntoViewIfObscured } from '../src/dom/visibility.js';
import { localeAt } from '../src/dom/tree.js';
import { connectedRefs } from '../src/field/root-listeners.js';
import { formAt } from '../src/form/form-at.js';
import { StepHistory, type HistoryUpdate } from '../src/form/steps/step-history.js';
import { RETURN_TO_STEP } from '../src/form/steps/step-of.js';
import { whenFieldsReady } from '../src/form/steps/when-fields-ready.js';
import {
  clearStepErrors,
  isStepValid,
  reportStepErrors,
  validateStep,
} from '../src/form/validate-step.js';
import { translate } from '../src/messages/format-message.js';
import { adoptProperties } from './adopt-properties.js';
import { awaitsHydration, DEFER_HYDRATION } from './hydration.js';
import { setStates } from './states.js';
import { renderProgress } from './step-progress.js';
import { stepsStyles } from './styles/steps.js';

export interface StepChangedDetail {
  /** The index of the step that shows now. */
  current: number;
  /** The index of the step that showed before. */
  previous: number;
}

interface MoveOptions {
  movesFocus?: boolean;
  history?: HistoryUpdate;
}

interface WalkOptions {
  history?: HistoryUpdate;
  /** Shows no error and leaves the focus alone. */
  isQuiet?: boolean;
  /** Whether the user has to see this step, even if it is valid. */
  stopsAt?: (step: Element) => boolean;
}

const isStep = (node: Node): node is HTMLElement =>
  node instanceof HTMLElement && node.hasAttribute('data-step');

/** Whether pressing Enter in this element would submit a form. */
const submitsOnEnter = (target: unknown): boolean =>
  target instanceof HTMLInputElement &&
  !/^(button|submit|reset|image|file|color)$/.test(target.type);

/**
 * Shows one `data-step` child at a time, below a progress list of all the steps.
 * @example <form-steps><section data-step="You">…</section><section data-step="Order">…</section></form-steps>
 * @fires {CustomEvent<StepChangedDetail>} step-changed - The current step has changed.
 * @slot - The steps. Other children show with every step.
 * @csspart progress - The list of the steps.
 * @csspart step - An item in that list.
 * @csspart current - The item of the current step.
 * @csspart done - The item of an earlier step.
 * @csspart number - An item's number.
 * @cssstate first - The first step shows.
 * @cssstate last - The last step shows.
 * @cssstate pending - A step is being validated.
 * @cssprop --validated-accent - The colour that marks the current and earlier steps.
 * @cssprop --validated-border - The colour of the ring around a step's number.
 */
export class FormSteps extends LitElement {
  static override styles = stepsStyles;

  // With manual slots, an unassigned step stays hidden despite the page's styles or a DOM morph.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  readonly #internals = this.attachInternals();
  readonly #slot = document.createElement('slot');
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #localeListener = { refreshContext: (): void => this.requestUpdate() };
  readonly #localeListenerRef = new WeakRef(this.#localeListener);
  /** The steps whose `aria-label` is set by this element rather than by the page. */
  readonly #autoLabelledSteps = new WeakSet<Element>();
  readonly #history = new StepHistory({
    current: () => this.current,
    follow: (index, isQuiet) =>
      void this.#track(this.#walkTo(index, { history: 'return', isQuiet })),
    restore: (index) => void this.#restore(index),
  });
  /** After a Change in a list of answers: the step of that list, and the steps that it knew of. */
  #review?: { step: HTMLElement; knownSteps: Set<Element> };
  /** Goes up with each move, so that a walk that waits for a rule can tell that it is outdated. */
  #moveCount = 0;
  #requestedIndex = 0;
  #renderedIndex?: number;
  #pendingValidation?: Promise<boolean>;
  #form?: HTMLFormElement | null;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'current', 'history'];
  }

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.addEventListener('reveal-field', (event) => this.#showStepOfTarget(event));
    this.addEventListener('invalid', (event) => this.#onNativeInvalid(event), true);
  }

  /** The index of the step that shows, from 0. Setting it does not validate any step. */
  get current(): number {
    return this.#visibleIndexFrom(this.#requestedIndex);
  }

  set current(index: number) {
    this.#show(Math.max(Math.trunc(+index) || 0, 0), { movesFocus: this.#stepHasFocus });
  }

  /** Makes the browser's Back and Forward move between the steps. The URL does not change. */
  get history(): boolean {
    return this.hasAttribute('history');
  }

  set history(isOn: boolean) {
    this.toggleAttribute('history', !!isOn);
  }

  /** Validates the current step, and advances if it is valid. Resolves to whether it was valid. */
  next(): Promise<boolean> {
    return this.#pendingValidation ?? this.#track(this.#validateAndAdvance());
  }

  /**
   * Goes to the step with this id or index. On the way forward it validates each step, and stops at
   * the first invalid one. Resolves to whether it arrived.
   */
  async goTo(idOrIndex: string | number): Promise<boolean> {
    const steps = this.#steps;
    const index = steps.findIndex(({ id }, at) => at === idOrIndex || (!!id && id === idOrIndex));
    return index >= 0 && !steps[index]!.hidden && this.#track(this.#walkTo(index));
  }

  /** Goes to the previous step without validating. */
  back(): void {
    const before = this.#adjacentIndex(-1);
    if (before !== undefined) this.#show(before, { movesFocus: true, history: 'return' });
  }

  /** @internal Makes `next()` lead back to `step`, until the user is there again. */
  [RETURN_TO_STEP](step: HTMLElement): void {
    this.#review = { step, knownSteps: new Set(this.#steps.filter(({ hidden }) => !hidden)) };
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old === value) return;
    if (name === 'current') this.current = Number(value);
    else if (this.hasUpdated) this.#updateHistoryListening();
  }

  override connectedCallback(): void {
    if (awaitsHydration(this)) return;
    super.connectedCallback();
    adoptProperties(this);
    connectedRefs.add(this.#localeListenerRef);
    this.#observer.observe(this, {
      subtree: true,
      childList: true,
      attributeFilter: ['hidden', 'data-step'],
    });
    this.#form = this.closest('form');
    this.#form?.addEventListener('reset', this.#onReset);
    this.#renderCurrentStep();
    this.#updateHistoryListening();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connectedRefs.delete(this.#localeListenerRef);
    this.#observer.disconnect();
    this.#history.stop();
    this.#form?.removeEventListener('reset', this.#onReset);
  }

  protected override render(): TemplateResult {
    const steps = this.#steps.filter((step) => !step.hidden);
    const current = steps.indexOf(this.#steps[this.current]!);
    return html`${renderProgress(steps, current, localeAt(this))}${this.#slot}`;
  }

  protected override updated(): void {
    const steps = this.#steps.filter((step) => !step.hidden);
    const { messages } = formAt(this)?.state.scope ?? {};
    for (const [at, step] of steps.entries()) {
      if (!step.matches('[aria-label], [aria-labelledby]')) this.#autoLabelledSteps.add(step);
      if (!this.#autoLabelledSteps.has(step)) continue;
      const params = { name: step.dataset.step, step: at + 1, count: steps.length };
      setAttribute(step, 'aria-label', translate('ui.step', localeAt(this), messages, params));
      step.role ??= 'group';
    }
  }

  get #steps(): HTMLElement[] {
    return [...this.children].filter(isStep);
  }

  get #stepHasFocus(): boolean {
    return !!this.#steps[this.current]?.matches(':focus-within');
  }

  /** Returns the first step from `index` on that is not hidden, or else the last such step. */
  #visibleIndexFrom(index: number): number {
    const steps = this.#steps;
    const next = steps.findIndex((step, at) => at >= index && !step.hidden);
    const last = steps.findLastIndex((step) => !step.hidden);
    return next >= 0 ? next : Math.max(last, 0);
  }

  /** Returns the index of the next or previous step that is not hidden, or undefined if none. */
  #adjacentIndex(direction: 1 | -1): number | undefined {
    const steps = this.#steps;
    let index = this.current + direction;
    while (steps[index]?.hidden) index += direction;
    return steps[index] && index;
  }

  #updateHistoryListening(): void {
    const isStarted = this.isConnected && !this.hasAttribute(DEFER_HYDRATION);
    if (this.history && isStarted) this.#history.start(this.id);
    else this.#history.stop();
  }

  /** Keeps the element pending until the validation has ended. */
  #track(validation: Promise<boolean>): Promise<boolean> {
    const tracked = validation.finally(() => {
      if (this.#pendingValidation === tracked) this.#pendingValidation = undefined;
      this.#updateStates();
    });
    this.#pendingValidation = tracked;
    this.#updateStates();
    return tracked;
  }

  async #validateAndAdvance(): Promise<boolean> {
    const { current } = this;
    const step = this.#steps[current];
    const review = this.#review;
    if (!step) return false;
    if (!review) return this.#walkTo(current + 1);
    const target = Math.max(this.#steps.indexOf(review.step), current + 1);
    const arrived = await this.#walkTo(target, { stopsAt: (each) => !review.knownSteps.has(each) });
    return arrived || this.current > current;
  }

  /**
   * Shows the step at `target`, or the first invalid step on the way there. The steps between do not
   * show. Resolves to false if it has stopped early.
   */
  async #walkTo(target: number, options: WalkOptions = {}): Promise<boolean> {
    const { history, isQuiet, stopsAt } = options;
    const start = this.current;
    const startStep = this.#steps[start];
    const move = ++this.#moveCount;
    const stopAt = (index: number): void => {
      this.#show(index, { movesFocus: !isQuiet, history });
      // The browser may be at another step's entry, even though the step that shows is the same.
      if (history) this.#history.update(this.current, history);
    };

    for (const step of this.#steps.slice(start, Math.max(target, start))) {
      if (step.hidden) continue;
      const isStop = step !== startStep && stopsAt?.(step);
      const isValid = !isStop && (await (isQuiet ? isStepValid(step) : validateStep(step)));
      // The user may have gone elsewhere while a rule was running.
      if (move !== this.#moveCount || startStep !== this.#steps[this.current]) return false;
      if (isValid) continue;
      stopAt(this.#steps.indexOf(step));
      if (!isStop && !isQuiet) reportStepErrors(step);
      return false;
    }
    if (target > start) clearStepErrors(this);
    stopAt(this.#visibleIndexFrom(target));
    return true;
  }

  /** After a reload, goes as far towards the step of the history entry as the values allow. */
  async #restore(index: number): Promise<void> {
    const move = this.#moveCount;
    await whenFieldsReady(this);
    if (move !== this.#moveCount || !this.isConnected) return;
    await this.#walkTo(index, { history: 'keep', isQuiet: true });
  }

  #show(index: number, { movesFocus, history = 'push' }: MoveOptions = {}): void {
    const previous = this.#renderedIndex;
    this.#requestedIndex = index;
    if (!this.isConnected || this.hasAttribute(DEFER_HYDRATION)) return;
    if (this.current !== previous) this.#moveCount++;
    this.#renderCurrentStep(history);
    const step = this.#steps[this.current];
    if (!movesFocus || !step || previous === this.#renderedIndex) return;
    focusContainer(step, { preventScroll: true });
    scrollIntoViewIfObscured(this.renderRoot.firstElementChild!);
  }

  #renderCurrentStep(history: HistoryUpdate = 'replace'): void {
    const { current } = this;
    const previous = this.#renderedIndex;
    const step = this.#steps[current];
    const isShown = (node: Node): boolean =>
      isStep(node) ? node === step : !(node instanceof Comment);
    this.#slot.assign(...([...this.childNodes].filter(isShown) as Element[]));
    this.requestUpdate();
    this.performUpdate();
    this.#updateStates();
    if (!step) return;
    this.#renderedIndex = current;
    if (previous === undefined || previous === current) return;
    // A summary in the previous step is now hidden, so its errors may have to show elsewhere.
    clearStepErrors(this);
    this.#review?.knownSteps.add(step);
    if (this.#review && current >= this.#steps.indexOf(this.#review.step)) {
      this.#review = undefined;
    }
    this.#history.update(previous, history);
    fireEvent(this, 'step-changed', { current, previous });
  }

  #updateStates(): void {
    const first = this.#adjacentIndex(-1) === undefined;
    const last = this.#adjacentIndex(1) === undefined;
    setStates(this, this.#internals, { first, last, pending: !!this.#pendingValidation });
  }

  #onMutations(records: MutationRecord[]): void {
    const isAboutSteps = ({ target, type }: MutationRecord): boolean =>
      type === 'attributes' ? target.parentNode === this : target === this;
    if (records.some(isAboutSteps)) this.#renderCurrentStep();
  }

  #showStepOfTarget({ target }: Event): void {
    const index = this.#steps.findIndex((step) => step.contains(target as Node));
    if (index >= 0) this.#show(index);
  }

  /** Shows the step of the first invalid control, since the browser cannot report a hidden one. */
  #onNativeInvalid(event: Event): void {
    const { form } = event.target as HTMLInputElement;
    const isSubmit =
      !form?.noValidate && !this.#pendingValidation && this.#adjacentIndex(1) === undefined;
    if (isSubmit && form?.querySelector(':invalid:not(fieldset)') === event.target) {
      this.#showStepOfTarget(event);
    }
  }

  #onClick(event: Event): void {
    const button = (event.target as Element).closest<HTMLElement>('[data-step-action]');
    if (!button || event.defaultPrevented) return;
    event.preventDefault();
    if (button.dataset.stepAction === 'next') void this.next();
    if (button.dataset.stepAction === 'back') this.back();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    if (!submitsOnEnter(event.composedPath()[0]) || this.#adjacentIndex(1) === undefined) return;
    event.preventDefault();
    void this.next();
  }

  readonly #onReset = (event: Event): void => {
    afterListeners(event, () => {
      // A `<validated-form>` may prevent the native reset and call `cancel()`. That counts too.
      if (event.defaultPrevented && formAt(this)?.lastReset !== event) return;
      this.#review = undefined;
      // An app may navigate right after a reset, and a move through the history would cancel that.
      this.#show(0, { movesFocus: this.#stepHasFocus, history: 'replace' });
    });
  };
}
