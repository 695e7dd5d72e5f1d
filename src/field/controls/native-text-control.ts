import { overrideProperty, watchProperty } from '../../dom/properties.js';
import { browserLocale, localeAt } from '../../dom/tree.js';
import type { Entry } from '../../mask/entry.js';
import type { Problem } from '../../messages/problem.js';
import { asText } from '../../state/field/entry-value.js';
import type { FieldStatus } from '../../state/field/status.js';
import { hasTabOrLineBreak, hasSeveralLinesOrCells } from '../../types/characters.js';
import { getFieldType } from '../../types/registry.js';
import type { FieldOptions } from '../field.js';
import type { LiveField } from '../live-field.js';
import { TypingController, type RangeEdit } from '../typing/typing-controller.js';
import { inputAttributes } from './input-attributes.js';
import { NativeControl } from './native-control.js';
import { withNativeProblem } from './native-problems.js';

const TEXT_OPTIONS = ['name', 'autocomplete', 'minLength', 'maxLength', 'pattern'];
const RANGE_OPTIONS = ['min', 'max', 'step'];

/** Attribute values that turn off the browser's own limits. */
const NO_LIMIT_VALUES = { maxlength: '2147483647', minlength: '0', pattern: '[^]*' };

/** Adapts a text input or a textarea that the page owns. */
export class NativeTextControl extends NativeControl {
  /**
   * True for a bare input that a form has picked up. The browser validates its attributes, and its
   * text is submitted as typed unless a model gives it a type.
   */
  readonly isPlain: boolean;
  #resetting = false;
  /** The entry that code has just replaced, kept briefly in case that code was a morph. */
  #replacedEntry?: Entry;

  constructor(field: LiveField, isPlain = false) {
    super(field);
    this.isPlain = isPlain;
  }

  get defaultValue(): string {
    return this.field.input.defaultValue;
  }

  get userLocale(): string {
    return browserLocale();
  }

  load(): void {
    this.typing?.reset();
  }

  syncFromDom(): void {
    const { field } = this;
    const text = this.#resetting ? undefined : this.typing?.text.silentChange;
    if (text === undefined) return;
    if (text === this.defaultValue && !field.state.editing) this.formReset();
    else field.text = text;
  }

  /** The value to submit in place of the input's text, or undefined to submit the text. */
  get submitted(): string | undefined {
    const { input, state, value } = this.field;
    // The input shows line breaks as marks, which must not be submitted.
    const asTyped = this.isPlain && !state.options.type && !hasTabOrLineBreak(state.entry.text);
    return asTyped || state.isDisabled || input.value === value ? undefined : value;
  }

  formReset(): void {
    const { input, state } = this.field;
    state.reset(this.defaultValue);
    // The browser puts the raw default into the input only after the event.
    const rewrite = (): void =>
      this.typing?.text.show(
        state.entry.text,
        state.isStarted && input.value === this.defaultValue,
      );
    this.#resetting = true;
    queueMicrotask(rewrite);
    setTimeout(() => {
      rewrite();
      this.#resetting = false;
      state.update();
    });
  }

  /** A morph sets each input's value to the server's. */
  override morphed(): void {
    const { state } = this.field;
    super.morphed();
    const { defaultValue } = this;
    const hasNewDefault = state.baseline !== defaultValue && state.entry.text === defaultValue;
    if (this.#replacedEntry) state.setEntry(this.#replacedEntry);
    else if (hasNewDefault && !state.boundType) state.reset(defaultValue);
  }

  withControlProblems(problems: Problem[]): Problem[] {
    if (!this.isPlain) return problems;
    // The browser can validate only the text that is in the input.
    this.typing?.show(this.field.entry.text);
    return withNativeProblem(this.elements, problems, this.nativeFlags);
  }

  override show(now: FieldStatus, before: FieldStatus | undefined, reconfigured: boolean): void {
    if (reconfigured && this.typing) this.#configureInput();
    super.show(now, before, reconfigured);
  }

  protected optionsFromMarkup(given: FieldOptions['type']): FieldOptions {
    const { input } = this.field;
    const { name, readOnly, required } = input;
    if (this.isPlain) return { name, ...(readOnly && { readOnly }) };

    const ownType = this.overrides.original('type')?.toLowerCase() ?? 'text';
    const type = given ?? (/^(text|password|email|tel|url)$/.test(ownType) ? ownType : undefined);
    const isOrdered = (typeof type === 'string' ? getFieldType(type) : type)?.line;
    const markup = {
      ...(type && { type }),
      ...(required && { required }),
      ...(readOnly && { readOnly }),
    };
    for (const option of isOrdered ? [...TEXT_OPTIONS, ...RANGE_OPTIONS] : TEXT_OPTIONS) {
      const value = this.overrides.original(option.toLowerCase());
      if (value !== null) Reflect.set(markup, option, value);
    }
    return markup;
  }

  protected bindElements(): void {
    const { field } = this;
    const { input, state } = field;
    const inputValue = input.value;
    const typing = new TypingController(field, this);
    this.typing = typing;
    state.locale = localeAt(input);
    state.invalidateSpec();
    state.reset(input.defaultValue);
    if (this.#withLineBreaks(input.defaultValue, inputValue) !== input.defaultValue) {
      state.setEntry(inputValue);
    }
    this.cleanUps.push(
      watchProperty(input, 'value', (given) => {
        this.#rememberReplacedEntry();
        field.text = this.#withLineBreaks(asText(given), input.value);
      }),
      overrideProperty(input, 'setRangeText', {
        value: (...range: RangeEdit) => typing.setRangeText(range),
      }),
    );
  }

  #rememberReplacedEntry(): void {
    const { state } = this.field;
    const isWorthKeeping =
      state.boundType ?? (state.assignedValue === undefined && state.status.dirty);
    if (this.#replacedEntry || !isWorthKeeping) return;
    this.#replacedEntry = state.entry;
    queueMicrotask(() => queueMicrotask(() => (this.#replacedEntry = undefined)));
  }

  /** Returns `given` if the input only dropped line breaks from inside it, or else `inputValue`. */
  #withLineBreaks(given: string, inputValue: string): string {
    const wasJoined = hasSeveralLinesOrCells(given) && inputValue === given.replace(/[\r\n]/g, '');
    return wasJoined && !this.isPlain ? given : inputValue;
  }

  #configureInput(): void {
    const { overrides } = this;
    const { input, state } = this.field;
    const { ownOptions, modelOptions, options, layer, spec } = state;
    const behaviorAttributes = this.field.inputAttributes ?? new Map<string, undefined>();
    const pageHas = (name: string): boolean => overrides.original(name) !== null;
    for (const [name, value] of Object.entries(inputAttributes(state))) {
      const shouldOverride = !pageHas(name) || (name === 'placeholder' && name in ownOptions);
      overrides.set(name, shouldOverride && value);
    }
    // Lift the native limits, which would truncate a paste and count group marks and placeholders.
    const isFormatted = !!(layer ?? spec.type.format);
    for (const [name, noLimit] of Object.entries(NO_LIMIT_VALUES)) {
      const shouldLiftLimit =
        !this.isPlain && pageHas(name) && (isFormatted || name === 'maxlength');
      overrides.set(name, shouldLiftLimit && noLimit);
    }
    const isPassword = options.type === 'password' && input.localName === 'input';
    overrides.set('type', behaviorAttributes.get('type') ?? (isPassword && 'password'));
    for (const [name, value] of behaviorAttributes) {
      if (name !== 'type') overrides.set(name, value);
    }
    overrides.set('disabled', ownOptions.disabled === true && '');
    overrides.set('readonly', (ownOptions.readOnly ?? modelOptions?.readOnly) === true && '');
  }
}
