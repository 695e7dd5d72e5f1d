import { withDeferredEvents } from '../../dom/event-order.js';
import { overrideProperty, watchProperty } from '../../dom/properties.js';
import { afterPointerUp } from '../../dom/pointer-guard.js';
import { isBlurred } from '../../dom/tree.js';
import type { Problem } from '../../messages/problem.js';
import { fileProblems, type FileLimits } from '../../rules/files.js';
import type { Reading } from '../../rules/reading.js';
import { asText, formatEntry } from '../../state/field/entry-value.js';
import type { StateOptions } from '../../state/field/options.js';
import type { FieldStatus } from '../../state/field/status.js';
import { withoutMidnight } from '../../types/calendar/midnight.js';
import type { FieldOptions } from '../field.js';
import type { LiveField } from '../live-field.js';
import { fromBoundValue, toBoundValue } from './bound-values.js';
import { kindOf, type ControlKind } from './control-kinds.js';
import { checkedPropertyOf, controlTypeOf } from './control-type.js';
import { nameOf } from './detect-controls.js';
import { fillOptions } from './model-options.js';
import { NativeControl } from './native-control.js';
import { withNativeProblem } from './native-problems.js';

/** These input types fire `change` while the user is still typing. */
const EARLY_CHANGE_TYPES = /^(date|time|month|week|number)/;

/**
 * Adapts a control that is not a text input: a select, a checkbox, a group, a file input or a date
 * picker.
 */
export class NativeChoiceControl extends NativeControl {
  declare readonly elements: readonly HTMLInputElement[];
  protected readonly kind: ControlKind;
  /** What the controls held when last read or written. */
  protected lastValue = '';
  /** The value that code last set, if the controls rejected it. */
  #rejectedValue?: string;
  #writing = false;

  constructor(field: LiveField, elements: readonly HTMLInputElement[], kind = kindOf(elements)) {
    super(field, elements);
    this.kind = kind;
  }

  get defaultValue(): string {
    return this.kind.readDefault(this.elements);
  }

  get choices(): string[] {
    return this.kind.choices?.(this.elements) ?? [];
  }

  serialize(typed: unknown): string {
    const serializedByKind = this.kind.serialize?.(typed, this.elements);
    const value = serializedByKind ?? fromBoundValue(typed, () => this.choices) ?? asText(typed);
    return this.type === 'date' ? withoutMidnight(value) : value;
  }

  toTypedValue({ value }: Reading, byType: unknown): unknown {
    const typed = this.kind.typed ? this.kind.typed(value, this.elements) : byType;
    const { parseItem } = this.field.state.options;
    if (!Array.isArray(typed)) return this.#toBoundType(typed);
    return typed.map((each: string) => (parseItem ? parseItem(each) : this.#toBoundType(each)));
  }

  load(value: string): void {
    if (this.controlValue !== value || this.hasBadInput) this.write(value);
    this.checkLoaded(value);
  }

  override baseOptions(inherited?: StateOptions): StateOptions {
    this.#fillOptions();
    return super.baseOptions(inherited);
  }

  syncFromDom(): void {
    this.#fillOptions();
    if (this.#rejectedValue === undefined) this.readControls(false);
    else this.field.state.load(this.#rejectedValue);
  }

  formReset(): void {
    const { state } = this.field;
    state.reset(this.defaultValue);
    // The browser may know a default that the markup does not state, as for a range.
    setTimeout(() => {
      if (!state.isStarted) return;
      state.update();
      if (this.controlValue !== this.lastValue && !state.editing) state.reset(this.controlValue);
    });
  }

  formEntries(): FormDataEntryValue[] {
    return this.kind.entries(this.elements);
  }

  withControlProblems(problems: Problem[]): Problem[] {
    if (this.#rejectedValue !== undefined) {
      return [{ code: 'type', key: this.kind.choices ? 'type.choice' : 'type' }];
    }
    const all = this.withOwnProblem(problems);
    if (this.type === 'file') return [...all, ...this.#fileProblems];
    if (this.kind.typed !== Boolean) return all;
    return all.map((each) => (each.code === 'required' ? { ...each, key: 'required.tick' } : each));
  }

  override show(now: FieldStatus, before: FieldStatus | undefined, reconfigured: boolean): void {
    super.show(now, before, reconfigured);
    if (!reconfigured) return;
    const { input, state } = this.field;
    if (input.type === 'file') {
      this.overrides.set('accept', (state.options as FileLimits).accept);
    }
    const isSingleChoice = this.elements.length === 1 && /^(select|checkbox)/.test(input.type);
    this.overrides.set('aria-required', state.looksRequired && isSingleChoice && 'true');
  }

  handleEvent(event: Event): void {
    const { host, state } = this.field;
    const isGroup = this.elements.length > 1;
    if (event.type === 'focusout') {
      const next = (event as FocusEvent).relatedTarget as HTMLInputElement;
      if (!isGroup) state.leave();
      else if (!this.elements.includes(next)) afterPointerUp(this.#leaveGroup);
      return;
    }
    withDeferredEvents(event, host, () => this.readControls(true));
    // A single choice is finished as soon as it is made.
    const isFinished = event.type.endsWith('change') && !EARLY_CHANGE_TYPES.test(this.type);
    if (isFinished && isGroup) this.#leaveGroup();
    else if (isFinished) state.leave();
  }

  protected optionsFromMarkup(): FieldOptions {
    const { input } = this.field;
    const isNumber = /^(number|range)$/.test(this.type) && !this.nativeFlags;
    return {
      name: nameOf(this.elements[0]!),
      ...(isNumber && { type: 'number' }),
      ...(input.readOnly && { readOnly: true }),
    };
  }

  protected bindElements(): void {
    const { state } = this.field;
    const isNeverEmpty = /^(range|color)$/.test(this.type);
    this.lastValue = this.controlValue;
    state.baseline = isNeverEmpty ? this.lastValue : this.defaultValue;
    state.adoptControlValue(this.lastValue);
    for (const element of this.elements) this.#listenTo(element);
  }

  protected get type(): string {
    return controlTypeOf(this.field.input);
  }

  protected get eventTypes(): string[] {
    return ['input', 'change', 'focusout'];
  }

  protected get controlValue(): string {
    return this.kind.read(this.elements);
  }

  protected get hasBadInput(): boolean {
    return this.field.input.validity.badInput;
  }

  protected withOwnProblem(problems: Problem[]): Problem[] {
    return withNativeProblem(this.elements, problems, this.nativeFlags);
  }

  protected write(value: string): void {
    this.#writing = true;
    try {
      this.kind.write(this.elements, value);
    } finally {
      this.#writing = false;
    }
  }

  /** Notes what the controls have made of a value from code. */
  protected checkLoaded(value: string): void {
    this.lastValue = this.controlValue;
    const isRejected = value && !this.lastValue && this.type !== 'file';
    this.#rejectedValue = isRejected ? value : undefined;
  }

  /** Called after other code has set the value of a control. */
  protected propertySet(): void {
    this.readControls(false);
  }

  /** Gives the field a value that the controls hold. */
  protected adopt(value: string, byUser: boolean): void {
    const { state } = this.field;
    if (byUser) state.setEntry(formatEntry(value, state.spec, state.layer), true);
    else state.adoptControlValue(value);
  }

  get #fileProblems(): Problem[] {
    const { state } = this.field;
    const files = [...this.elements[0]!.files!];
    return files.flatMap((file) => fileProblems(file, state.options as FileLimits, state.locale));
  }

  /** The select keeps its value while its options are replaced. */
  #fillOptions(): void {
    const { input, state } = this.field;
    if (!(input instanceof HTMLSelectElement)) return;
    if (fillOptions(input, state.modelOptions?.choices)) {
      this.load(this.#rejectedValue ?? this.lastValue);
    }
  }

  #toBoundType(typed: unknown): unknown {
    const { boundType, options } = this.field.state;
    const isChoice = /^(select|radio|checkbox|defined)/.test(this.type);
    if (!boundType || options.type || !isChoice || typeof typed !== 'string') return typed;
    return toBoundValue(typed, boundType, () => this.choices);
  }

  /** Pressing another choice's label takes the focus out of the group for a moment. */
  readonly #leaveGroup = (): void => {
    if (this.elements.every(isBlurred)) this.field.state.leave();
  };

  #listenTo(element: HTMLInputElement): void {
    const onSet = (): void => {
      if (!this.#writing) this.propertySet();
    };
    const property = /^(checkbox|radio)$/.test(this.type) ? checkedPropertyOf(element) : 'value';
    if (property in element) this.cleanUps.push(watchProperty(element, property, onSet));
    // jQuery's trigger('change') fires no event, but calls a method of that name if there is one.
    const change = (): void => this.handleEvent(new Event('change'));
    if (!('change' in element)) {
      this.cleanUps.push(overrideProperty(element, 'change', { value: change }));
    }
    for (const type of this.eventTypes) {
      element.addEventListener(type, this, true);
      this.cleanUps.push(() => element.removeEventListener(type, this, true));
    }
  }

  protected readControls(byUser: boolean): void {
    const { state } = this.field;
    const value = this.controlValue;
    const replacesRejected = byUser && this.#rejectedValue !== undefined;
    if (value === this.lastValue && !replacesRejected) {
      state.editing ||= byUser && this.hasBadInput;
      return state.update();
    }
    this.lastValue = value;
    this.#rejectedValue = undefined;
    this.adopt(value, byUser);
  }
}
