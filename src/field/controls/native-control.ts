import { announce } from '../../dom/announce.js';
import { AttributeOverrides } from '../../dom/attribute-overrides.js';
import { groupNameOf, accessibleNameOf } from '../../dom/accessible-name.js';
import { isNativeControl, setNativeValidity, overrideProperty } from '../../dom/properties.js';
import { NO_STATES } from '../../dom/state-reflector.js';
import type { StateOptions } from '../../state/field/options.js';
import { NONE, type FieldStatus } from '../../state/field/status.js';
import { FIELD } from '../field-of.js';
import type { FieldOptions, TextControl } from '../field.js';
import type { LiveField } from '../live-field.js';
import { withLabelIfBlurred } from '../announce-messages.js';
import type { TypingController } from '../typing/typing-controller.js';
import { validationMessage, validityState } from '../validity.js';
import type { Control } from './control.js';
import { controlDefinitions, type ControlDefinition } from './control-registry.js';
import { controlTypeOf } from './control-type.js';
import { formOf } from './detect-controls.js';
import { observeControlAttributes, useFormListeners } from './native-listeners.js';

/** The base adapter for controls that the page owns. `detach()` undoes all its changes. */
export abstract class NativeControl implements Control {
  /** The controls that make up the field: more than one for a group. */
  readonly elements: readonly TextControl[];
  readonly overrides: AttributeOverrides;
  typing?: TypingController;
  customMessage = '';
  /** If set, only these native validity flags count, because other rules replace the rest. */
  nativeFlags?: readonly (keyof ValidityStateFlags)[];
  /** Set by whatever shows this field's messages. */
  onShow?: (reconfigured: boolean) => void;
  /** The definition that the control had when the field was made, if any. */
  readonly definition?: ControlDefinition;
  protected readonly field: LiveField;
  protected readonly cleanUps: (() => void)[] = [];

  abstract readonly defaultValue: string;

  constructor(field: LiveField, elements: readonly TextControl[] = [field.input]) {
    this.field = field;
    this.elements = elements;
    this.definition = controlDefinitions.get(field.input.localName);
    this.overrides = new AttributeOverrides(field.input);
  }

  abstract load(value: string): void;

  abstract syncFromDom(): void;

  abstract formReset(): void;

  /** Returns the options that the control's own attributes stand for. */
  protected abstract optionsFromMarkup(type: FieldOptions['type']): FieldOptions;

  /** Reads the control's current value, and starts listening for changes. */
  protected abstract bindElements(): void;

  get form(): HTMLFormElement | null {
    return formOf(this.field.input as HTMLInputElement);
  }

  get validity(): ValidityState {
    return validityState(this.field.state);
  }

  get validationMessage(): string {
    return validationMessage(this.field.state);
  }

  get willValidate(): boolean {
    return !this.field.state.status.barred;
  }

  get labelText(): string | undefined {
    return this.elements.length > 1
      ? groupNameOf(this.elements)
      : accessibleNameOf(this.field.input);
  }

  get isPassword(): boolean {
    return this.overrides.original('type') === 'password';
  }

  checkValidity(): boolean {
    return this.field.input.checkValidity();
  }

  reportValidity(): boolean {
    return this.field.input.reportValidity();
  }

  focus(options?: FocusOptions): void {
    const enabled = this.elements.filter((each) => !each.disabled) as HTMLInputElement[];
    const checkedRadio = enabled.find((each) => controlTypeOf(each) === 'radio' && each.checked);
    (checkedRadio ?? enabled[0])?.focus(options);
  }

  attach(options: FieldOptions): void {
    const { field } = this;
    const { state } = field;
    for (const element of this.elements) {
      Reflect.set(element, FIELD, field);
      if (isNativeControl(element)) this.#interceptCustomValidity(element);
    }
    state.update(() => {
      state.configure(options);
      this.bindElements();
      field.connect();
    });
    // The input may be put into the page, and its listeners added, right after this call.
    queueMicrotask(() => {
      if (!state.isStarted) return;
      this.focused();
      field.enableEvents();
    });
  }

  /** Removes the field from its controls, with all of its listeners, attributes and validity. */
  detach(): void {
    const { field } = this;
    if (!field.state.isStarted) return;
    field.state.isStarted = false;
    field.disconnect();
    this.typing?.show(field.text);
    this.typing?.stop();
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    field.reflector.setStates(NO_STATES);
    this.overrides.restore();
    for (const element of this.elements) {
      setNativeValidity(element, this.customMessage);
      Reflect.deleteProperty(element, FIELD);
    }
  }

  /** A model's options override the control's own attributes. */
  baseOptions(inherited: StateOptions = {}): StateOptions {
    const { input, state } = this.field;
    const markup = this.optionsFromMarkup(state.ownOptions.type ?? inherited.type);
    const given = Object.entries(inherited).filter(
      ([, value]) => value !== undefined && value !== false,
    );
    return {
      ...markup,
      ...Object.fromEntries(given),
      multiline: controlTypeOf(input) === 'textarea',
    };
  }

  beforeRefreshContext(): void {
    const { state } = this.field;
    state.disabledByFieldset = this.elements.every((each) => each.matches(':disabled, [disabled]'));
    state.configure();
  }

  rootChanged(from: Node | undefined, to: Node | undefined): void {
    if (from) useFormListeners(from, -1);
    if (!to) return;
    useFormListeners(to, 1);
    observeControlAttributes(to);
  }

  morphed(): void {
    this.overrides.reapply();
  }

  focused(): void {
    const { field } = this;
    if (field.root === field.host.getRootNode()) this.syncFromDom();
    else field.refreshContext();
  }

  show(now: FieldStatus, before: FieldStatus | undefined, reconfigured: boolean): void {
    this.overrides.set('aria-invalid', now.shown && now.errors.length > 0 && 'true');
    // A disabled control cannot block its form, so the first enabled one gets the message.
    const firstEnabled = this.elements.find(({ disabled }) => !disabled);
    for (const element of this.elements) {
      setNativeValidity(element, element === firstEnabled ? this.validationMessage : '');
    }
    if (this.onShow) this.onShow(reconfigured);
    else if (now.warnings !== (before?.warnings ?? NONE)) this.#announceWarnings(now);
  }

  /** A control has only one custom validity, so the page's message goes through the field. */
  #interceptCustomValidity(element: TextControl): void {
    const set = (message: string): void => this.field.setCustomValidity(message);
    if (element.validity.customError) set(element.validationMessage);
    this.cleanUps.push(overrideProperty(element, 'setCustomValidity', { value: set }));
  }

  #announceWarnings({ warnings }: FieldStatus): void {
    const text = warnings.map(({ message }) => message).join(' ');
    if (text) announce(this.field.input, () => withLabelIfBlurred(this.field, text));
  }
}
