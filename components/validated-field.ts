import { setAttribute } from '../src/dom/attributes.js';
import { elementFactory } from '../src/dom/element-factory.js';
import { isNativeControl } from '../src/dom/properties.js';
import { labelsOf } from '../src/dom/tree.js';
import { awaitUpgrades } from '../src/dom/upgrades.js';
import {
  createNativeField,
  nativeFieldOf,
  matchesControls,
  type NativeField,
} from '../src/field/controls/native-field.js';
import { groupControls, isControl } from '../src/field/controls/detect-controls.js';
import { validationMessage, validityFlags } from '../src/field/validity.js';
import type { FileLimits } from '../src/rules/files.js';
import { ControlDescription } from './control-description.js';
import type { ElementOptions } from './field-display.js';
import { FieldElement } from './field-element.js';
import { awaitsHydration } from './hydration.js';
import { maskAfterOptionChange, type MaskElementOptions } from './mask-options.js';
import { booleanOption, option } from './option-decorators.js';
import { scheduleStyleRead, isStyledControl } from './detect-page-styles.js';
import { wrapperStyles } from './styles/wrapper.js';

const makeInner = elementFactory('div', { id: 'slotted' }, elementFactory('slot', {}));

/**
 * Wraps the page's own control and gives it a label, hint, rules, messages, states and events.
 * @example <validated-field label="Terms"><input type="checkbox" name="terms" required></validated-field>
 * @slot - The control, or the controls of a group.
 * @cssstate checkbox - The wrapped control is a single checkbox.
 */
export class ValidatedField extends FieldElement implements MaskElementOptions, FileLimits {
  // The element submits no value. It is form-associated so that it can block a submit on behalf of
  // a wrapped custom control, which may lack `setCustomValidity()`.
  static formAssociated = true;
  static override styles = wrapperStyles;

  @option mask?: MaskElementOptions['mask'];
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
  readonly #observer = new MutationObserver(() => this.#findControl());
  readonly #awaitUpgrade = awaitUpgrades(() => this.#findControl());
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
    this.#observer.observe(this, { subtree: true, childList: true, attributeFilter: ['type'] });
    if (this.#hasControl) this.field.connect();
    this.#findControl();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    if (this.#hasControl) this.field.disconnect();
  }

  /** @internal */
  override setOption(name: string, value: unknown): void {
    this.field.builtInBehavior = maskAfterOptionChange(this.field, name, value);
    super.setOption(name, value);
    this.requestUpdate();
  }

  protected override updated(): void {
    const { input } = this.field;
    const role = this.#isGroup && (input.type === 'radio' ? 'radiogroup' : 'group');
    setAttribute(this.inner, 'role', role);
    setAttribute(this.inner, 'aria-labelledby', role && 'label');
    if (!this.#hasControl) return;
    this.#describeControl();
    this.#applyDefaultStyles();
  }

  get #hasControl(): boolean {
    return this.field.state.isStarted;
  }

  get #isGroup(): boolean {
    return this.field.control.elements.length > 1;
  }

  /** Gives the control the kit's default styles, unless the page styles the control itself. */
  #applyDefaultStyles(): void {
    const { input } = this.field;
    if (input === this.#styleCheckedControl) return;
    this.#styleCheckedControl = input;
    this.inner.classList.remove('plain');
    scheduleStyleRead(() => {
      const isPlain = !isNativeControl(input) || !isStyledControl(input as HTMLInputElement);
      return () => this.inner.classList.toggle('plain', isPlain || this.#isGroup);
    });
  }

  #describeControl(): void {
    const { input, control, state } = this.field;
    const { overrides, elements } = control;
    const options: ElementOptions = state.options;
    const slotted = (name: string): string | undefined =>
      this.querySelector(`:scope > [slot=${name}]`)?.textContent.trim();
    const hasName =
      this.#isGroup || overrides.original('aria-label') !== null || labelsOf(input).length > 0;
    overrides.set('aria-label', !hasName && (slotted('label') ?? options.label));
    const texts = [
      slotted('prefix'),
      slotted('suffix'),
      slotted('hint') ?? options.hint,
      this.display.text,
    ];
    const description = texts.filter(Boolean).join(' ');
    this.#description.set(description, elements);
  }

  #findControl(): void {
    if (!this.isConnected) return;
    const elements = [...this.querySelectorAll('*')];
    elements.forEach(this.#awaitUpgrade);
    const isInNamedSlot = (each: Element): boolean =>
      !!each.closest('[slot]')?.matches(`${this.localName} > *`);
    const candidates = elements.filter(isControl).filter((each) => !isInNamedSlot(each));
    const [controls = []] = groupControls(candidates);
    if (this.#hasControl && matchesControls(this.field, controls)) {
      return this.field.control.syncFromDom();
    }
    this.field.control.detach();
    if (controls.length > 0) this.#attachTo(controls);
  }

  /** Creates a field for these controls. The new field takes over the previous field's options. */
  #attachTo(controls: HTMLInputElement[]): void {
    const old = this.field;
    const { states } = this.internals;
    for (const control of controls) nativeFieldOf(control)?.control.detach();
    const field = createNativeField(controls, { host: this, states });
    this.field = field;
    if (!this.#isGroup && field.input.type === 'checkbox') states.add('checkbox');
    else states.delete('checkbox');
    field.builtInBehavior = old.builtInBehavior;
    field.state.revealed = old.state.revealed;
    field.control.onShow = (reconfigured) => this.#onStatusChange(field, reconfigured);
    field.control.attach(old.state.ownOptions);
  }

  #onStatusChange({ input, state }: NativeField, reconfigured: boolean): void {
    if (!isNativeControl(input)) {
      this.internals.setValidity(validityFlags(state), validationMessage(state), input);
    }
    this.display.refresh(reconfigured);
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
    if (!this.#isGroup && /^(checkbox|file)$/.test(field.input.type)) field.input.click();
  }
}
