import { afterListeners } from '../../dom/event-order.js';
import type { Problem } from '../../messages/problem.js';
import type { Reading } from '../../rules/reading.js';
import type { FieldStatus } from '../../state/field/status.js';
import type { FieldOptions } from '../field.js';
import type { LiveField } from '../live-field.js';
import { optionsOf, type ThirdPartyElement } from './control-type.js';
import { DefinedKind } from './defined-kind.js';
import { isFormAssociated } from './detect-controls.js';
import { NativeChoiceControl } from './native-choice-control.js';
import { replaceTextWithValues } from './native-listeners.js';
import { thirdPartyKindOf } from './third-party-kinds.js';

/**
 * Adapts another library's element. Unlike a native control, it may take a value only when it
 * renders, may set its own properties before it tells of an edit, and may be unknown to its form.
 */
export class ThirdPartyControl extends NativeChoiceControl {
  declare readonly elements: readonly ThirdPartyElement[];
  /** The value from code, until the element has rendered it. */
  #loading?: { value: string };
  /** The value has changed through a property, so the next event may be about that change. */
  #awaitsEvent = false;
  #lastReset?: Event;

  constructor(field: LiveField, elements: readonly HTMLInputElement[]) {
    super(field, elements, thirdPartyKindOf(elements));
  }

  override checkValidity(): boolean {
    return this.validity.valid;
  }

  override reportValidity(): boolean {
    if (!this.validity.valid) this.focus();
    return this.validity.valid;
  }

  override focus(options?: FocusOptions): void {
    if (this.#hasRendered) super.focus(options);
    else void this.#rendered().then(() => super.focus(options));
  }

  override toTypedValue(reading: Reading, byType: unknown): unknown {
    const typed = super.toTypedValue(reading, byType);
    const isNumberAsText = this.#holdsNumber && !this.field.state.options.type;
    return isNumberAsText && typeof typed === 'string' ? +typed : typed;
  }

  override load(value: string): void {
    const loading = { value };
    // An element that has not rendered may hold another value than it seems to.
    if (!this.#hasRendered || this.kind.read(this.elements) !== value) this.write(value);
    this.#loading = loading;
    this.#awaitsEvent = false;
    this.checkLoaded(value);
    void this.#finishLoading(loading);
  }

  override show(now: FieldStatus, before: FieldStatus | undefined, reconfigured: boolean): void {
    super.show(now, before, reconfigured);
    const element = this.elements[0]!;
    // Shoelace's radio group has no `disabled` of its own, but is not posted while it is true.
    if (element.getForm && !('disabled' in Object.getPrototypeOf(element))) {
      element.disabled = this.field.state.hiddenByCondition;
    }
  }

  override rootChanged(from: Node | undefined, to: Node | undefined): void {
    super.rootChanged(from, to);
    if (isFormAssociated(this.field.input)) return;
    for (const type of ['reset', 'formdata']) {
      from?.removeEventListener(type, this.#onFormEvent, true);
      to?.addEventListener(type, this.#onFormEvent, true);
    }
  }

  override handleEvent(event: Event): void {
    if (event.type === 'focusout') return super.handleEvent(event);
    // The element's own listeners, which are inside it, have yet to see the event.
    const handle = (): void => {
      if (this.field.state.isStarted) super.handleEvent(event);
    };
    handle();
    if (event.target) afterListeners(event, handle, this.field.host);
    void this.#rendered().then(handle);
  }

  protected override get eventTypes(): string[] {
    // Shoelace puts the prefix of its tags before the names of its events.
    const [prefix] = this.field.input.localName.split('-');
    const gestures = this.definition ? ['click', 'keyup'] : [];
    return [...super.eventTypes, `${prefix}-input`, `${prefix}-change`, ...gestures];
  }

  protected override get controlValue(): string {
    if (this.#loading) return this.#loading.value;
    return super.controlValue || (this.#hasRendered ? '' : this.defaultValue);
  }

  protected override get hasBadInput(): boolean {
    return this.#hasRendered && !!this.field.input.validity?.badInput;
  }

  protected override optionsFromMarkup(): FieldOptions {
    const { input } = this.field;
    // In a group of checkboxes, `required` is about one box, which validates that itself.
    const isRequired =
      this.elements.length === 1 && (input.required || input.hasAttribute('required'));
    return {
      ...super.optionsFromMarkup(),
      ...(isRequired && { required: true }),
      ...(this.#holdsNumber && { type: 'number' }),
    };
  }

  protected override bindElements(): void {
    const { state } = this.field;
    super.bindElements();
    void this.#rendered().then(() => {
      if (!state.isStarted) return;
      if (this.kind instanceof DefinedKind) {
        this.kind.rendered(this.elements);
        const isUntouched = !state.boundType && !this.#loading;
        if (isUntouched && this.defaultValue !== state.baseline) state.reset(this.defaultValue);
      }
      this.field.refreshContext();
    });
  }

  /** The element's validity lags behind its value until it has rendered. */
  protected override withOwnProblem(problems: Problem[]): Problem[] {
    return this.#hasRendered && !this.#loading ? super.withOwnProblem(problems) : problems;
  }

  protected override propertySet(): void {
    // Shoelace takes its default at each reset, even one that the form turns into a cancel.
    if (this.#lastReset?.eventPhase) return;
    const isEmpty = !this.kind.read(this.elements);
    // A select empties itself while its options are not ready.
    if (this.#loading && this.type.startsWith('select') && (isEmpty || !this.#hasRendered)) return;
    const read = (): void => {
      this.#awaitsEvent ||= this.controlValue !== this.lastValue;
      this.readControls(false);
    };
    this.#loading = undefined;
    // On an arrow key, Material unchecks the other radios before it checks the next one.
    if (!isEmpty || this.type !== 'radio') read();
    void this.#rendered().then(() => this.field.state.isStarted && read());
  }

  protected override readControls(byUser: boolean): void {
    const isEdit = byUser && this.#awaitsEvent;
    if (byUser) {
      this.#awaitsEvent = false;
      if (this.#hasRendered && this.kind.read(this.elements) !== this.lastValue) {
        this.#loading = undefined;
      }
    }
    if (isEdit && this.controlValue === this.lastValue) this.adopt(this.lastValue, true);
    else super.readControls(byUser);
  }

  get #holdsNumber(): boolean {
    return this.kind instanceof DefinedKind && typeof this.kind.sample === 'number';
  }

  /** The elements and their options. */
  get #parts(): ThirdPartyElement[] {
    const options = this.type.startsWith('select') ? optionsOf(this.field.input) : [];
    return [...options, ...this.elements];
  }

  get #hasRendered(): boolean {
    return this.#parts.every((each) => each.hasUpdated !== false && each.matches(':defined'));
  }

  async #rendered(): Promise<void> {
    const lateParts = this.#parts.filter((each) => !each.matches(':defined'));
    for (const { localName } of lateParts) await customElements.whenDefined(localName);
    // The second round waits for the elements that the first render has made.
    for (let round = 0; round < 2; round++) {
      await Promise.allSettled(
        this.#parts.map(({ updateComplete }) => Promise.resolve(updateComplete)),
      );
    }
  }

  /** Writes the value again if the element was not ready for it, and sees what it has kept. */
  async #finishLoading(loading: { value: string }): Promise<void> {
    const { state } = this.field;
    const isCurrent = (): boolean => this.#loading === loading && state.isStarted;
    await this.#rendered();
    if (!isCurrent()) return;
    if (this.kind.read(this.elements) !== loading.value) this.write(loading.value);
    await this.#rendered();
    if (!isCurrent()) return;
    this.#loading = undefined;
    this.checkLoaded(loading.value);
    state.update();
  }

  /** Does what a form does for a form-associated element. */
  readonly #onFormEvent = (event: Event): void => {
    const { state, input } = this.field;
    if (event.target !== this.form) return;
    if (event.type === 'reset') {
      this.#lastReset = event;
      return afterListeners(event, () => {
        if (!event.defaultPrevented && !state.scope?.collectsErrors) this.formReset();
        else setTimeout(() => state.isStarted && this.syncFromDom());
      });
    }
    const { formData } = event as FormDataEvent;
    this.syncFromDom();
    if ('getForm' in input) {
      // Shoelace adds the element's text in a listener on the form.
      const field = this.field as LiveField<this>;
      afterListeners(event, () => replaceTextWithValues(formData, [field]), this.form!);
    } else if (state.path && !state.isDisabled && !formData.has(state.path)) {
      for (const entry of this.formEntries()) formData.append(state.path, entry);
    }
  };
}
