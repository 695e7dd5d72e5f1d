import { setAttribute } from '../src/dom/attributes.js';
import { datalistOf } from '../src/field/controls/datalist-copy.js';
import {
  createInput,
  FORWARDED_ATTRIBUTES,
  ShadowInput,
} from '../src/field/controls/shadow-input.js';
import { LiveField } from '../src/field/live-field.js';
import { FieldElement } from './field-element.js';
import { inputStyles } from './styles/field.js';

/** The host attributes that the control interprets, and those that it copies to the inner input. */
const HOST_ATTRIBUTES = [
  'aria-labelledby',
  'aria-describedby',
  'list',
  'dirname',
  'dir',
  ...FORWARDED_ATTRIBUTES,
];

/**
 * A text field that parses and validates what is typed, and takes part in its form like a native
 * input.
 * @example <validated-input name="qty" label="Quantity" type="integer" min="1" required></validated-input>
 * @csspart input - The inner input.
 * @attr value - The default value, in canonical form.
 * @attr form - The id of the form that the field belongs to.
 * @attr autofocus - Takes the focus when the page loads.
 * @attr autocomplete - As on a native input.
 * @attr inputmode - Overrides the virtual keyboard that the field's type selects.
 * @attr enterkeyhint - As on a native input.
 * @attr spellcheck - As on a native input.
 * @attr autocapitalize - As on a native input.
 * @attr list - The id of a `<datalist>` of canonical values to offer.
 * @attr dirname - The name under which the form also submits the direction of the text.
 */
export class ValidatedInput extends FieldElement {
  static formAssociated = true;
  static override shadowRootOptions = { ...FieldElement.shadowRootOptions, delegatesFocus: true };
  static override styles = inputStyles;

  /** @internal */
  protected readonly inner = createInput();
  /** @internal */
  field: LiveField<ShadowInput> = new LiveField(
    { host: this, input: this.inner, states: this.internals.states },
    (field) => new ShadowInput(field, this.internals, this.display),
  );

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', ...HOST_ATTRIBUTES];
  }

  /** Reflects the `value` attribute: the value that the field starts with and resets to. */
  get defaultValue(): string {
    return this.field.control.defaultValue;
  }

  set defaultValue(value: string) {
    this.setAttribute('value', value);
  }

  /** As on a native input. */
  get autocomplete(): string {
    return this.getAttribute('autocomplete') ?? '';
  }

  set autocomplete(value: string) {
    this.setAttribute('autocomplete', value);
  }

  /** The datalist that the `list` attribute names. Setting it to an id sets the attribute. */
  get list(): HTMLDataListElement | null {
    return datalistOf(this);
  }

  set list(id: string | HTMLDataListElement | null) {
    setAttribute(this, 'list', typeof id === 'string' ? id : id?.id);
  }

  /** As on a native input. */
  get dirName(): string {
    return this.getAttribute('dirname') ?? '';
  }

  set dirName(name: string) {
    this.setAttribute('dirname', name);
  }

  /** The page's `<label>` elements that are associated with this element. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    value: string | null,
  ): void {
    super.attributeChangedCallback(attribute, old, value);
    if (attribute === 'value') this.field.control.defaultChanged();
    else if (HOST_ATTRIBUTES.includes(attribute)) this.#hostAttributeChanged(attribute, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.field.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.field.disconnect();
  }

  formAssociatedCallback(): void {
    const { field, isConnected } = this;
    const { state } = field;
    if (state.isStarted && isConnected) field.updateScope();
    if (state.isStarted || isConnected) return;
    // A form outside the document still reads its controls' values, so start the field now.
    state.isStarted = true;
    state.update();
  }

  formDisabledCallback(disabled: boolean): void {
    this.field.state.disabledByFieldset = disabled;
    this.field.state.configure();
  }

  formResetCallback(): void {
    this.field.control.formReset();
  }

  formStateRestoreCallback(state: unknown, reason: string): void {
    if (typeof state !== 'string') return;
    if (reason === 'restore') this.field.control.restore(state);
    else this.field.text = state;
  }

  protected override firstUpdated(): void {
    const { field } = this;
    const hasAriaReferences =
      this.hasAttribute('aria-labelledby') || this.hasAttribute('aria-describedby');
    // Finding external labels searches the whole page, so a field that has its own label puts off
    // the search until it gets the focus.
    if (!field.label || hasAriaReferences) field.control.linkLabels();
    field.control.updateDatalist();
    if (this.autofocus && document.activeElement === document.body) this.focus();
    // Start after the other new fields have rendered too. Starting may fire an event, and each
    // event makes the browser recompute its slot assignments.
    void this.updateComplete.then(() => field.enableEvents());
  }

  #hostAttributeChanged(attribute: string, value: string | null): void {
    const { control, state } = this.field;
    control.hostAttributes = { ...control.hostAttributes, [attribute]: value };
    state.configure(attribute === 'autocomplete' ? { autocomplete: value } : undefined);
    if (this.hasUpdated && attribute.startsWith('aria-')) control.linkLabels();
  }
}
