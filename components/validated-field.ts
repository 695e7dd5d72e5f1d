import { setAttribute } from '../src/dom/attributes.js';
import { elementFactory } from '../src/dom/element-factory.js';
import { isNativeControl } from '../src/dom/properties.js';
import { addStyles } from '../src/dom/styles.js';
import { labelsOf } from '../src/dom/tree.js';
import { awaitUpgrades } from '../src/dom/upgrades.js';
import { createNativeField, matchesControls } from '../src/field/controls/native-field.js';
import { nativeFieldOf, type NativeField } from '../src/field/controls/native-field-of.js';
import { controlListeners } from '../src/field/controls/control-registry.js';
import { controlTypeOf } from '../src/field/controls/control-type.js';
import {
  createDatePartsField,
  DatePartsControl,
  findDateBoxes,
} from '../src/field/controls/date-parts-control.js';
import { groupControls, isControl, sameControls } from '../src/field/controls/detect-controls.js';
import { validationMessage, validityFlags } from '../src/field/validity.js';
import type { FileLimits } from '../src/rules/files.js';
import { ControlDescription } from './control-description.js';
import type { ElementOptions } from './field-display.js';
import { FieldElement } from './field-element.js';
import { awaitsHydration } from './hydration.js';
import { InnerControl } from './inner-control.js';
import { maskAfterOptionChange, type MaskElementOptions } from './mask-options.js';
import { booleanOption, option } from './option-decorators.js';
import { scheduleStyleRead, isStyledControl } from './detect-page-styles.js';
import { DATE_PARTS_STYLES } from './styles/date-parts.js';
import { wrapperStyles } from './styles/wrapper.js';

const ALLOW_MISMATCH = 'data-allow-mismatch';

const WITHOUT_BOX = /^(checkbox|radio|file|range|color)$/;

const makeInner = elementFactory('div', { id: 'slotted' }, elementFactory('slot', {}));

/**
 * Wraps the page's own control and gives it a label, hint, rules, messages, states and events.
 * @example <validated-field label="Terms"><input type="checkbox" name="terms" required></validated-field>
 * @slot - The control, the controls of a group, or the three boxes of a date.
 * @csspart file-list - The list of the `file-list` behavior.
 * @csspart file - An item of that list.
 * @csspart file-name - The name of a file.
 * @csspart file-remove - The button that removes a file.
 * @cssstate checkbox - The wrapped control is a single checkbox.
 */
export class ValidatedField extends FieldElement implements MaskElementOptions, FileLimits {
  // The element submits only a date in three boxes. It is also form-associated so that it can block
  // a submit on behalf of a wrapped custom control, which may lack `setCustomValidity()`.
  static formAssociated = true;
  static override styles = wrapperStyles;

  @option mask?: MaskElementOptions['mask'];
  @option imask?: MaskElementOptions['imask'];
  @option maskPlaceholder?: MaskElementOptions['maskPlaceholder'];
  @option customMask?: MaskElementOptions['customMask'];
  @booleanOption unmask?: MaskElementOptions['unmask'];
  @option accept?: FileLimits['accept'];
  @option maxSize?: FileLimits['maxSize'];

  /**
   * @internal Until a control is found, a placeholder field on a detached input holds the options.
   */
  field: NativeField = createNativeField([document.createElement('input')], { host: this });
  /** @internal */
  protected readonly inner = makeInner();
  readonly #onChildrenChanged = (): void => this.#findControl();
  readonly #observer = new MutationObserver(this.#onChildrenChanged);
  readonly #awaitUpgrade = awaitUpgrades(this.#onChildrenChanged);
  readonly #innerControl = new InnerControl();
  readonly #description = new ControlDescription(this);
  /** The last control that was checked for styles from the page. */
  #styleCheckedControl?: Element;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onLabelClick(event));
  }

  /** The wrapped control, or the first control of a group. Null if there is no control. */
  get control(): HTMLElement | null {
    return this.#hasControl ? this.field.input : null;
  }

  override connectedCallback(): void {
    if (awaitsHydration(this)) return;
    super.connectedCallback();
    this.#observer.observe(this, {
      subtree: true,
      childList: true,
      attributeFilter: ['type', 'data-date-part'],
    });
    controlListeners.add(this.#onChildrenChanged);
    if (this.#hasControl) this.field.connect();
    this.#findControl();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    controlListeners.delete(this.#onChildrenChanged);
    this.#description.remove();
    if (this.#hasControl) this.field.disconnect();
  }

  /** @internal */
  override setOption(name: string, value: unknown): void {
    this.field.builtInBehavior = maskAfterOptionChange(this.field, name, value);
    super.setOption(name, value);
    this.requestUpdate();
  }

  protected override updated(): void {
    const isRadioGroup = this.#isGroup && this.#type === 'radio';
    // An element that has a label of its own keeps it as its name, and a group has the wrapper's.
    const isInGroup = this.#isGroup || (this.#hasOwnLabel && !!this.#labelText);
    const role = isInGroup && (isRadioGroup ? 'radiogroup' : 'group');
    setAttribute(this.inner, 'role', role);
    setAttribute(this.inner, 'aria-labelledby', role && 'label');
    if (!this.#hasControl) return;
    if (this.#dateParts) this.#describeDateBoxes(this.#dateParts);
    else this.#describeControl();
    this.#applyDefaultStyles();
  }

  get #hasControl(): boolean {
    return this.field.state.isStarted;
  }

  get #isGroup(): boolean {
    return this.field.control.elements.length > 1;
  }

  get #dateParts(): DatePartsControl | undefined {
    const { control } = this.field;
    return control instanceof DatePartsControl ? control : undefined;
  }

  get #type(): string {
    return controlTypeOf(this.field.input);
  }

  /** Whether another library's element shows a label of its own. */
  get #hasOwnLabel(): boolean {
    const { input } = this.field;
    if (isNativeControl(input)) return false;
    const content = this.#type === 'checkbox' && input.textContent.trim();
    return !!(Reflect.get(input, 'label') || content || input.querySelector('[slot=label]'));
  }

  get #labelText(): string | undefined {
    return this.#slottedText('label') ?? this.field.state.options.label;
  }

  #slottedText(name: string): string | undefined {
    return this.querySelector(`:scope > [slot=${name}]`)?.textContent.trim();
  }

  /** Gives the control the kit's default styles, unless the page styles the control itself. */
  #applyDefaultStyles(): void {
    const { input } = this.field;
    if (this.#dateParts) addStyles(this, DATE_PARTS_STYLES);
    if (input === this.#styleCheckedControl) return;
    this.#styleCheckedControl = input;
    this.inner.className = '';
    this.internals.states.delete('plain-date-parts');
    scheduleStyleRead(() => {
      const isPlain = isNativeControl(input) && !isStyledControl(input as HTMLInputElement);
      const hasBox = !this.#dateParts && isNativeControl(input) && !WITHOUT_BOX.test(input.type);
      const classes = isPlain && hasBox ? `plain box ${input.localName}` : 'plain';
      return () => {
        this.inner.className = isPlain || this.#isGroup ? classes : '';
        if (isPlain && this.#dateParts) this.internals.states.add('plain-date-parts');
      };
    });
  }

  /** Orca skips a group's description. Without a message, the first box alone gets the hint. */
  #describeDateBoxes({ elements, faultyBoxes }: DatePartsControl): void {
    const { hint }: ElementOptions = this.field.state.options;
    const messages = this.display.text;
    const description = [this.#slottedText('hint') ?? hint, messages].filter(Boolean).join(' ');
    this.#description.set(description, messages ? faultyBoxes : elements.slice(0, 1));
  }

  #describeControl(): void {
    const { input, control, state } = this.field;
    const { overrides, elements } = control;
    const options: ElementOptions = state.options;
    const inner = this.#innerControl;
    const isNamedInside = inner.find(this.#isGroup ? undefined : input);
    const ownName = overrides.original('aria-label');
    const needsName = !this.#isGroup && !this.#hasOwnLabel && labelsOf(input).length === 0;
    const name = needsName && (ownName ?? this.#labelText);
    overrides.set('aria-label', !isNamedInside && ownName === null && name);
    inner.set('aria-label', isNamedInside && name);
    const texts = [
      this.#slottedText('prefix'),
      this.#slottedText('suffix'),
      this.#slottedText('hint') ?? options.hint,
      this.display.text,
    ];
    const description = texts.filter(Boolean).join(' ');
    inner.describe(this.#description.set(description, elements));
    inner.set('aria-invalid', state.status.shown && this.invalid && 'true');
    // Tell Vue that an attribute, such as a lifted `maxlength`, is meant to differ from the server's.
    const differs = overrides.replacesOriginal && overrides.original(ALLOW_MISMATCH) === null;
    overrides.set(ALLOW_MISMATCH, differs && 'attribute');
  }

  #findControl(): void {
    if (!this.isConnected) return;
    // In a new row the wrapper is upgraded before its control, and must not miss the first value.
    customElements.upgrade(this);
    const elements = [...this.querySelectorAll('*')];
    elements.forEach(this.#awaitUpgrade);
    const isInNamedSlot = (each: Element): boolean =>
      !!each.closest('[slot]')?.matches(`${this.localName} > *`);
    const candidates = elements.filter(isControl).filter((each) => !isInNamedSlot(each));
    const dateBoxes = findDateBoxes(candidates);
    const controls = dateBoxes ?? groupControls(candidates)[0] ?? [];
    const isUnchanged = dateBoxes
      ? sameControls(this.field.control.elements, dateBoxes)
      : matchesControls(this.field, controls);
    if (this.#hasControl && isUnchanged) return this.field.control.syncFromDom();
    if (this.#dateParts) this.internals.setFormValue(null);
    this.field.control.detach();
    if (controls.length > 0) this.#attachTo(controls, !!dateBoxes);
  }

  /** Creates a field for these controls. The new field takes over the previous field's options. */
  #attachTo(controls: HTMLInputElement[], areDateBoxes: boolean): void {
    const old = this.field;
    const { states } = this.internals;
    for (const control of controls) nativeFieldOf(control)?.control.detach();
    const createField = areDateBoxes ? createDatePartsField : createNativeField;
    const field = createField(controls, { host: this, states });
    this.field = field;
    if (!this.#isGroup && this.#type === 'checkbox' && !this.#hasOwnLabel) states.add('checkbox');
    else states.delete('checkbox');
    field.builtInBehavior = old.builtInBehavior;
    field.state.revealed = old.state.revealed;
    field.control.onShow = (reconfigured) => this.#onStatusChange(field, reconfigured);
    field.control.attach(old.state.ownOptions);
    // A page sets such a date on the wrapper, and may do so before the wrapper has found its boxes.
    const earlyValue = areDateBoxes && !old.input.parentNode && old.state.assignedValue;
    if (earlyValue) field.value = earlyValue;
  }

  #onStatusChange({ input, state }: NativeField, reconfigured: boolean): void {
    if (!isNativeControl(input)) {
      this.internals.setValidity(validityFlags(state), validationMessage(state), input);
    }
    const dateParts = this.#dateParts;
    if (dateParts) this.internals.setFormValue(dateParts.formValue);
    // The faulty boxes of a date may change while its message stays the same.
    this.display.refresh(reconfigured || (!!dateParts && state.status.shown));
  }

  #onLabelClick(event: Event): void {
    const { field } = this;
    const path = event.composedPath() as Partial<Element>[];
    const labelIndex = path.indexOf(this.renderRoot.querySelector('label')!);
    if (labelIndex < 0) return;
    const hitsInteractive = path
      .slice(0, labelIndex)
      .some((each) => each.matches?.('a, button, label'));
    if (hitsInteractive) return;
    field.focus();
    if (!this.#isGroup && /^(checkbox|file)$/.test(this.#type)) field.input.click();
  }
}
