import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { watchPointer } from '../src/dom/pointer-guard.js';
import { listBehaviors } from '../src/field/attached-behaviors.js';
import type { Behavior, FieldMembers } from '../src/field/field.js';
import type { LiveField } from '../src/field/live-field.js';
import type { FieldError } from '../src/messages/problem.js';
import { adoptProperties } from './adopt-properties.js';
import { FieldDisplay, type ElementOptions } from './field-display.js';
import {
  booleanOption,
  option,
  propertyOnlyOption,
  setOption,
  type AttributeOption,
} from './option-decorators.js';

type SelectionDirection = 'forward' | 'backward' | 'none';

/**
 * The base class of the field elements. It has an attribute and a property for each option, and
 * renders a label and messages around a control.
 * @fires {InputEvent} input - The user has edited the text. `value` is up to date.
 * @fires {Event} change - The user has finished an edit.
 * @fires {CustomEvent<InvalidChangedDetail>} invalid-changed - `invalid` has changed, or is true at the start.
 * @fires {CustomEvent<ErrorsChangedDetail>} errors-changed - The list of errors has changed.
 * @csspart label - The label.
 * @csspart required-indicator - The asterisk of a required field.
 * @csspart control - The box around the control.
 * @csspart icon - The icon of an error.
 * @csspart pending - The spinner that shows while a check is running.
 * @csspart hint - The hint.
 * @csspart messages - The box around the errors and warnings.
 * @csspart error - The errors.
 * @csspart warning - The warnings.
 * @csspart clear - The button of the `clear` behavior.
 * @csspart reveal - The button of the `reveal` behavior.
 * @csspart picker - The button of the `picker` behavior.
 * @csspart step-up - The plus button of the `stepper` behavior.
 * @csspart step-down - The minus button of the `stepper` behavior.
 * @csspart counter - The character count of the `counter` behavior.
 * @csspart suggestion - The button of the `suggest` behavior.
 * @csspart listbox - The list of options of the `lookup` behavior.
 * @csspart option - An option in that list.
 * @slot label - A label with markup.
 * @slot hint - A hint with markup.
 * @slot prefix - Comes before the control.
 * @slot suffix - Comes after the control.
 * @cssstate valid - Every rule passes.
 * @cssstate invalid - There is an error, shown or not.
 * @cssstate user-valid - The field is valid, and its validity is being shown.
 * @cssstate user-invalid - The field is invalid, and its error is being shown.
 * @cssstate pending - An asynchronous rule is waiting or running.
 * @cssstate dirty - The value differs from its baseline.
 * @cssstate warning - There is a warning.
 * @cssstate empty - The field shows no text, or has no choice.
 * @cssprop --validated-accent - The colour of the focus ring.
 * @cssprop --validated-error - The colour of errors and of an invalid control's border.
 * @cssprop --validated-warning - The colour of warnings.
 * @cssprop --validated-border - The colour of the control's border.
 * @cssprop --validated-background - The background of the control.
 * @cssprop --validated-height - The height of a control with one line.
 * @cssprop --validated-padding - The space at each side of a control's text.
 * @cssprop --validated-gap - The space between a label, its control and its messages.
 * @cssprop --validated-hint - The colour of hints.
 * @cssprop --validated-radius - The radius of corners.
 */
export abstract class FieldElement extends ReactiveElement implements ElementOptions, FieldMembers {
  /**
   * @internal The options by attribute name. The `option` and `booleanOption` decorators add to this map.
   */
  static attributeOptions = new Map<string, AttributeOption>([
    ['behaviors', { name: 'behaviors' }],
  ]);

  @option type?: ElementOptions['type'];
  @booleanOption required?: ElementOptions['required'];
  @option minLength?: ElementOptions['minLength'];
  @option maxLength?: ElementOptions['maxLength'];
  @option min?: ElementOptions['min'];
  @option max?: ElementOptions['max'];
  @option step?: ElementOptions['step'];
  @option scale?: ElementOptions['scale'];
  @option currency?: ElementOptions['currency'];
  @booleanOption noGrouping?: ElementOptions['noGrouping'];
  @option pattern?: ElementOptions['pattern'];
  @option protocols?: ElementOptions['protocols'];
  @option region?: ElementOptions['region'];
  @option name?: ElementOptions['name'];
  @option label?: ElementOptions['label'];
  @option hint?: ElementOptions['hint'];
  @option placeholder?: ElementOptions['placeholder'];
  @booleanOption disabled?: ElementOptions['disabled'];
  @booleanOption readOnly?: ElementOptions['readOnly'];
  @option equals?: ElementOptions['equals'];
  @option mode?: ElementOptions['mode'];
  @option showErrors?: ElementOptions['showErrors'];
  @option errorDisplay?: ElementOptions['errorDisplay'];
  @option updateOn?: ElementOptions['updateOn'];
  @booleanOption keepFocus?: ElementOptions['keepFocus'];
  @booleanOption dial?: ElementOptions['dial'];
  @propertyOnlyOption rules?: ElementOptions['rules'];
  @propertyOnlyOption messages?: ElementOptions['messages'];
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
  /** @internal The element that the label and messages are rendered around. */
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

  /** As on a native input: a position in `text`. */
  get selectionStart(): number | null {
    return this.field.input.selectionStart ?? null;
  }

  set selectionStart(position: number | null) {
    this.field.input.selectionStart = position;
  }

  /** As on a native input: a position in `text`. */
  get selectionEnd(): number | null {
    return this.field.input.selectionEnd ?? null;
  }

  set selectionEnd(position: number | null) {
    this.field.input.selectionEnd = position;
  }

  /** As on a native input. */
  get selectionDirection(): SelectionDirection | null {
    return this.field.input.selectionDirection ?? null;
  }

  set selectionDirection(direction: SelectionDirection | null) {
    this.field.input.selectionDirection = direction;
  }

  /** As on a native input. */
  setSelectionRange(
    start: number | null,
    end: number | null,
    direction?: SelectionDirection,
  ): void {
    this.field.input.setSelectionRange(start, end, direction);
  }

  /** As on a native input. The field parses the new text at once, and fires no `input` event. */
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
    this.display.render(this.inner);
  }
}
