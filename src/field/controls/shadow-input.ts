import { setAttribute } from '../../dom/attributes.js';
import { elementFactory } from '../../dom/element-factory.js';
import { browserLocale, labelsOf, findInAncestors } from '../../dom/tree.js';
import type { Problem } from '../../messages/problem.js';
import { sameValidity, type FieldStatus } from '../../state/field/status.js';
import { FIELD } from '../field-of.js';
import type { LiveField } from '../live-field.js';
import { TypingController } from '../typing/typing-controller.js';
import { validationMessage, validityFlags } from '../validity.js';
import type { Control } from './control.js';
import { submitImplicitly } from './implicit-submit.js';
import { inputAttributes, type AttributeValues } from './input-attributes.js';
import { DatalistCopy } from './datalist-copy.js';

/** The host's attributes that are copied to the inner input. */
export const FORWARDED_ATTRIBUTES = [
  'autocomplete',
  'inputmode',
  'enterkeyhint',
  'spellcheck',
  'autocapitalize',
  'aria-label',
];

const DESCRIBED_BY = 'prefix-slot suffix-slot hint error warning';
const INTERACTIVE = 'a[href], button, input, select, textarea, [tabindex], [contenteditable]';

export const createInput = elementFactory<HTMLInputElement>('input', {
  id: 'input',
  part: 'input',
  'aria-describedby': DESCRIBED_BY,
});

type StoredState = [restoreKey: string, text: string, source?: string, problem?: Problem | null];

/** Renders the label and the messages around the input. */
interface Renderer {
  refresh(reconfigured: boolean): void;
}

/** Adapts the input in a custom element's shadow root. It reports through `ElementInternals`. */
export class ShadowInput implements Control {
  readonly typing: TypingController;
  /** The host's attributes that affect the inner input. Undefined until the host has had one. */
  hostAttributes?: Record<string, string | null>;
  readonly #field: LiveField;
  readonly #internals: ElementInternals;
  readonly #display: Renderer;
  readonly #attributes: AttributeValues = { 'aria-describedby': DESCRIBED_BY };
  #list?: DatalistCopy;
  #setByCode = false;

  constructor(field: LiveField, internals: ElementInternals, display: Renderer) {
    this.#field = field;
    this.#internals = internals;
    this.#display = display;
    this.typing = new TypingController(field, this);
    Reflect.set(field.host, FIELD, field);
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  get validity(): ValidityState {
    return this.#currentInternals.validity;
  }

  get validationMessage(): string {
    return this.#currentInternals.validationMessage;
  }

  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  get defaultValue(): string {
    return this.#field.host.getAttribute('value') ?? '';
  }

  get labelText(): string | null {
    const { host } = this.#field;
    const label = host.querySelector('[slot=label]') ?? labelsOf(host, this.#internals)[0];
    return label?.textContent?.trim() || host.ariaLabel;
  }

  get userLocale(): string {
    return browserLocale();
  }

  checkValidity(): boolean {
    return this.#currentInternals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#currentInternals.reportValidity();
  }

  focus(options?: FocusOptions): void {
    this.#field.input.focus(options);
  }

  load(): void {
    this.#setByCode = true;
    this.typing.reset();
  }

  formReset(): void {
    const { state } = this.#field;
    state.update(() => {
      state.reset(this.defaultValue);
      this.#setByCode = false;
    });
  }

  defaultChanged(): void {
    const { state } = this.#field;
    // Bound data is the baseline, whatever the markup says.
    if (state.boundType && !this.#followsValueAttribute) return;
    if (this.#followsValueAttribute || (state.isStarted && !state.status.dirty)) {
      return this.formReset();
    }
    state.baseline = this.defaultValue;
    state.update();
  }

  /** Restores the state that `show` passed to `setFormValue`. */
  restore(stored: string): void {
    const { state } = this.#field;
    const [restoreKey, text = '', source, problem] = JSON.parse(stored) as StoredState;
    // Firefox can pass another field's state, if a form mixes tags defined after it was parsed.
    if (restoreKey !== this.#restoreKey) return;
    if (source === undefined) state.load(text);
    else state.setEntry({ text, source, ...(problem && { problem }) });
  }

  rootChanged(): void {
    this.updateDatalist();
  }

  focused(): void {
    this.linkLabels();
    this.updateDatalist();
  }

  /**
   * Focuses the input with the caret at the end. A browser that delegates the focus would select
   * all the text, and the next key would replace it.
   */
  pressed(event: Event, target: EventTarget): void {
    const { input, state } = this.#field;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(target)) as Partial<Element>[];
    if (state.isDisabled || inside.some((each) => each.matches?.(INTERACTIVE))) return;
    if (event.type === 'mousedown') event.preventDefault();
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  }

  enterPressed(): void {
    const { host } = this.#field;
    // A field in another component's shadow root has no form of its own.
    const ancestorForm = (): HTMLFormElement | undefined =>
      findInAncestors(host, (each) => (each instanceof HTMLFormElement ? each : null));
    const form = host.hasAttribute('form') ? this.form : (this.form ?? ancestorForm());
    if (form) submitImplicitly(form);
  }

  /** Links the page's labels and descriptions by reference, since ids cannot cross shadow roots. */
  linkLabels(): void {
    const { host, input } = this.#field;
    const inside = (...ids: string[]): Element[] =>
      ids.flatMap((id) => host.shadowRoot!.getElementById(id) ?? []);
    const labels = host.ariaLabelledByElements ?? labelsOf(host, this.#internals);
    if (labels.length > 0 || input.ariaLabelledByElements) {
      input.ariaLabelledByElements = [...labels, ...inside('label')];
    }
    const descriptions = host.ariaDescribedByElements;
    if (descriptions) {
      input.ariaDescribedByElements = [
        ...descriptions,
        ...inside('prefix-slot', 'suffix-slot', 'hint', 'messages'),
      ];
    }
  }

  updateDatalist(): void {
    // The copy goes beside the input, which has no parent before the first render.
    const isWanted = this.hostAttributes?.list && this.#field.input.parentNode;
    if (isWanted) this.#list ??= new DatalistCopy(this.#field);
    this.#list?.update();
  }

  show(now: FieldStatus, before: FieldStatus | undefined, reconfigured: boolean): void {
    const { state, input } = this.#field;
    if (reconfigured) this.#configureInput();
    const sameValue = now.value === before?.value && !now.unparseable && !before.unparseable;
    if (reconfigured || !sameValue || this.hostAttributes?.dirname) {
      this.#internals.setFormValue(this.#formValue(now), this.#stateToRestore(now));
    }
    if (!reconfigured && sameValidity(before, now)) return;
    this.#setAttribute('aria-invalid', now.shown && now.errors.length > 0 && 'true');
    if (reconfigured || now.errors !== before?.errors || now.pending !== before.pending) {
      // The browser takes the input as the anchor to focus only once it is in the shadow root.
      const anchor = input.parentNode ? input : undefined;
      this.#internals.setValidity(validityFlags(state), validationMessage(state), anchor);
    }
    this.#display.refresh(reconfigured);
  }

  /** Publishes first if the element was never connected, since its validity is not yet set. */
  get #currentInternals(): ElementInternals {
    const { state } = this.#field;
    if (!state.isStarted) state.publish();
    return this.#internals;
  }

  /** The `value` attribute sets the value only until code or the user has changed the value. */
  get #followsValueAttribute(): boolean {
    return !this.#setByCode && this.#field.state.assignedValue !== undefined;
  }

  get #restoreKey(): string {
    return this.#field.host.localName + this.#field.state.path;
  }

  #formValue({ value }: FieldStatus): string | FormData | null {
    const { host, input, state } = this.#field;
    if (state.hiddenByCondition) return null;
    const dirname = this.hostAttributes?.dirname;
    if (!dirname || !state.path) return value;
    const entries = new FormData();
    entries.append(state.path, value);
    entries.append(dirname, (input.dir ? input : host).matches(':dir(rtl)') ? 'rtl' : 'ltr');
    return entries;
  }

  /** Text that parses is stored as its value, which means the same in another language. */
  #stateToRestore({ unparseable, value }: FieldStatus): string | null {
    const { options, entry, reading } = this.#field.state;
    const isPrivate = options.type === 'password' || this.#attributes.autocomplete === 'off';
    if (isPrivate || this.#followsValueAttribute) return null;
    const content = unparseable
      ? [entry.text, entry.source, entry.problem]
      : [reading.canonical ?? value];
    return JSON.stringify([this.#restoreKey, ...content]);
  }

  #configureInput(): void {
    const { state } = this.#field;
    const { options } = state;
    const given = this.hostAttributes;
    const values = inputAttributes(state);
    values['aria-describedby'] = !given?.['aria-describedby'] && DESCRIBED_BY;
    values.type = options.type === 'password' && 'password';
    values.name = options.name;
    values.disabled = state.isDisabled && '';
    values.readonly = !!options.readOnly && '';
    // The host cannot tell its direction from text that is in its shadow root.
    values.dir ||= given?.dir === 'auto' && 'auto';
    if (given) {
      for (const name of FORWARDED_ATTRIBUTES) values[name] = given[name] ?? values[name];
    }
    for (const [name, value] of this.#field.inputAttributes ?? []) {
      values[name] = value ?? values[name];
    }
    for (const name in values) this.#setAttribute(name, values[name]);
    this.updateDatalist();
  }

  #setAttribute(name: string, given: AttributeValues[string]): void {
    const value = typeof given === 'string' ? given : undefined;
    if (value === this.#attributes[name]) return;
    this.#attributes[name] = value;
    setAttribute(this.#field.input, name, value);
  }
}
