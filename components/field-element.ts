import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { watchPointer } from '../src/dom/pointer-guard.js';
import { listBehaviors } from '../src/field/attached-behaviors.js';
import type { Behavior, FieldMembers } from '../src/field/field.js';
import type { LiveField } from '../src/field/live-field.js';
import type { FieldError } from '../src/messages/problem.js';
import { adoptProperties } from './adopt-properties.js';
import { FieldDisplay, type ElementOptions } from './field-display.js';
import { flag, option, scriptOption, setOption, type AttributeOption } from './option.js';

type SelectionDirection = 'forward' | 'backward' | 'none';

/**
 * What the field elements share: an attribute and a property for each option, and a label and
 * messages around a control.
 * @fires {InputEvent} input - The person has edited the text; `value` is current.
 * @fires {Event} change - The person has finished an edit.
 * @fires {CustomEvent<InvalidChangedDetail>} invalid-changed - `invalid` has flipped, or is true at the start.
 * @fires {CustomEvent<ErrorsChangedDetail>} errors-changed - The list of errors has changed.
 * @csspart label - The label.
 * @csspart required-indicator - The asterisk of a required field.
 * @csspart control - The box around the control.
 * @csspart icon - The icon of an error.
 * @csspart pending - The sign that a check is running.
 * @csspart hint - The hint.
 * @csspart error - The errors.
 * @csspart warning - The warnings.
 * @csspart clear - The button of `clear`.
 * @csspart reveal - The button of `reveal`.
 * @csspart picker - The button of `picker`.
 * @csspart step-up - A button of `stepper`.
 * @csspart step-down - A button of `stepper`.
 * @csspart counter - The count of `counter`.
 * @csspart suggestion - The button of `suggest`.
 * @csspart listbox - The list of `lookup`.
 * @csspart option - One of its options.
 * @slot label - A label with markup.
 * @slot hint - A hint with markup.
 * @slot prefix - Comes before the control.
 * @slot suffix - Comes after the control.
 * @cssstate valid - Every rule passes.
 * @cssstate invalid - There is an error, shown or not.
 * @cssstate user-valid - Valid, and the verdict is being shown.
 * @cssstate user-invalid - Invalid, and the error is being shown.
 * @cssstate pending - An asynchronous rule waits or runs.
 * @cssstate dirty - A value differs from its baseline.
 * @cssstate warning - There is a warning.
 * @cssprop --validated-accent - The focus ring.
 * @cssprop --validated-error - Errors and an invalid border.
 * @cssprop --validated-warning - Warnings.
 * @cssprop --validated-border - The border of the control.
 * @cssprop --validated-background - The background of the control.
 * @cssprop --validated-radius - The radius of corners.
 */
export abstract class FieldElement extends ReactiveElement implements ElementOptions, FieldMembers {
  /** @internal The decorators below add to it. */
  static attributeOptions = new Map<string, AttributeOption>([
    ['behaviors', { name: 'behaviors' }],
  ]);

  @option type?: ElementOptions['type'];
  @flag required?: ElementOptions['required'];
  @option minLength?: ElementOptions['minLength'];
  @option maxLength?: ElementOptions['maxLength'];
  @option min?: ElementOptions['min'];
  @option max?: ElementOptions['max'];
  @option step?: ElementOptions['step'];
  @option scale?: ElementOptions['scale'];
  @option currency?: ElementOptions['currency'];
  @option pattern?: ElementOptions['pattern'];
  @option protocols?: ElementOptions['protocols'];
  @option region?: ElementOptions['region'];
  @option name?: ElementOptions['name'];
  @option label?: ElementOptions['label'];
  @option hint?: ElementOptions['hint'];
  @option placeholder?: ElementOptions['placeholder'];
  @flag disabled?: ElementOptions['disabled'];
  @flag readOnly?: ElementOptions['readOnly'];
  @option equals?: ElementOptions['equals'];
  @option mode?: ElementOptions['mode'];
  @option showErrors?: ElementOptions['showErrors'];
  @option errorDisplay?: ElementOptions['errorDisplay'];
  @option updateOn?: ElementOptions['updateOn'];
  @flag keepFocus?: ElementOptions['keepFocus'];
  @flag dial?: ElementOptions['dial'];
  @scriptOption rules?: ElementOptions['rules'];
  @scriptOption messages?: ElementOptions['messages'];
  @option messageRequired?: ElementOptions['messageRequired'];
  @option messageType?: ElementOptions['messageType'];
  @option messageMinlength?: ElementOptions['messageMinlength'];
  @option messageMaxlength?: ElementOptions['messageMaxlength'];
  @option messageMin?: ElementOptions['messageMin'];
  @option messageMax?: ElementOptions['messageMax'];
  @option messageStep?: ElementOptions['messageStep'];
  @option messageScale?: ElementOptions['messageScale'];
  @option messagePattern?: ElementOptions['messagePattern'];
  @option messageMask?: ElementOptions['messageMask'];
  @option messageEquals?: ElementOptions['messageEquals'];
  @option messageCustom?: ElementOptions['messageCustom'];
  @option messageServer?: ElementOptions['messageServer'];
  @option messageLimit?: ElementOptions['messageLimit'];

  /** @internal */
  abstract field: LiveField;
  /** @internal What the label and messages stand around. */
  protected abstract readonly inner: Element;
  /** @internal */
  protected readonly internals = this.attachInternals();
  /** @internal */
  protected readonly display = new FieldDisplay(this);
  #hasConnected = false;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.attributeOptions.keys()];
  }

  get behaviors(): readonly (Behavior | string)[] {
    return listBehaviors((this.field.state.ownOptions as ElementOptions).behaviors);
  }

  set behaviors(behaviors: ElementOptions['behaviors']) {
    setOption(this, 'behaviors', behaviors);
  }

  get text(): string {
    return this.field.text;
  }

  set text(text: string) {
    this.field.text = text;
  }

  get value(): string {
    return this.field.value;
  }

  set value(value: string) {
    this.field.value = value;
  }

  get typedValue(): unknown {
    return this.field.typedValue;
  }

  set typedValue(value: unknown) {
    this.field.typedValue = value;
  }

  get unmaskedValue(): string {
    return this.field.unmaskedValue;
  }

  set unmaskedValue(entered: string) {
    this.field.unmaskedValue = entered;
  }

  get invalid(): boolean {
    return this.field.invalid;
  }

  get errors(): readonly FieldError[] {
    return this.field.errors;
  }

  get warnings(): readonly FieldError[] {
    return this.field.warnings;
  }

  get pending(): boolean {
    return this.field.pending;
  }

  get dirty(): boolean {
    return this.field.dirty;
  }

  get form(): HTMLFormElement | null {
    return this.field.form;
  }

  get validity(): ValidityState {
    return this.field.validity;
  }

  get validationMessage(): string {
    return this.field.validationMessage;
  }

  get willValidate(): boolean {
    return this.field.willValidate;
  }

  validate(): Promise<boolean> {
    return this.field.validate();
  }

  checkValidity(): boolean {
    return this.field.checkValidity();
  }

  reportValidity(): boolean {
    return this.field.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.field.setCustomValidity(message);
  }

  select(): void {
    this.field.select();
  }

  /** As on an input: a position in `text`. */
  get selectionStart(): number | null {
    return this.field.input.selectionStart ?? null;
  }

  set selectionStart(position: number | null) {
    this.field.input.selectionStart = position;
  }

  /** As on an input: a position in `text`. */
  get selectionEnd(): number | null {
    return this.field.input.selectionEnd ?? null;
  }

  set selectionEnd(position: number | null) {
    this.field.input.selectionEnd = position;
  }

  /** As on an input. */
  get selectionDirection(): SelectionDirection | null {
    return this.field.input.selectionDirection ?? null;
  }

  set selectionDirection(direction: SelectionDirection | null) {
    this.field.input.selectionDirection = direction;
  }

  /** As on an input. */
  setSelectionRange(
    start: number | null,
    end: number | null,
    direction?: SelectionDirection,
  ): void {
    this.field.input.setSelectionRange(start, end, direction);
  }

  /** As on an input. The field reads the new text at once, and fires no `input` event. */
  setRangeText(...range: [text: string, start?: number, end?: number, mode?: SelectionMode]): void {
    const { control, input } = this.field;
    if (control.typing) control.typing.setRangeText(range);
    else input.setRangeText(...(range as [string]));
  }

  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    this.field.focus(options);
  }

  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    value: string | null,
  ): void {
    const attributeOption = (this.constructor as typeof FieldElement).attributeOptions.get(
      attribute,
    );
    if (!attributeOption || old === value) return;
    const isFlagSet = attributeOption.isFlag && value !== null;
    this.setOption(attributeOption.name, isFlagSet || value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#hasConnected) return;
    this.#hasConnected = true;
    watchPointer();
    this.display.watchChildren();
    adoptProperties(this);
  }

  /** @internal */
  setOption(name: string, value: unknown): void {
    this.field.state.configure({ [name]: value });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.display.draw(this.inner);
  }
}
