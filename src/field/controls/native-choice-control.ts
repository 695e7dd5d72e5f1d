import { withDeferredEvents } from '../../dom/event-order.js';
import { overrideProperty, watchProperty } from '../../dom/properties.js';
import { afterPointerUp } from '../../dom/pointer-guard.js';
import { isBlurred } from '../../dom/tree.js';
import type { Problem } from '../../messages/problem.js';
import { fileProblems, type FileLimits } from '../../rules/files.js';
import type { Reading } from '../../rules/reading.js';
import { asText, formatEntry } from '../../state/field/entry-value.js';
import type { FieldStatus } from '../../state/field/status.js';
import { withoutMidnight } from '../../types/calendar/midnight.js';
import type { FieldOptions } from '../field.js';
import type { LiveField } from '../live-field.js';
import { fromBoundValue, toBoundValue } from './bound-values.js';
import { kindOf, choiceValuesOf, type ControlKind } from './control-kinds.js';
import { NativeControl } from './native-control.js';
import { withNativeProblem } from './native-problems.js';

/** These input types fire `change` while the user is still typing. */
const EARLY_CHANGE_TYPES = /^(date|time|month|week|number)/;

/**
 * Adapts a control that is not a text input: a select, a checkbox, a group, a file input, a date
 * picker or another library's element.
 */
export class NativeChoiceControl extends NativeControl {
  declare readonly elements: readonly HTMLInputElement[];
  readonly #kind: ControlKind;
  /** What the controls held when last read or written. */
  #lastValue = '';
  /** The value that code last set, if the controls rejected it. */
  #rejectedValue?: string;
  #writing = false;

  constructor(field: LiveField, elements: readonly HTMLInputElement[]) {
    super(field, elements);
    this.#kind = kindOf(elements);
  }

  get defaultValue(): string {
    return this.#kind.readDefault(this.elements);
  }

  serialize(typed: unknown): string {
    const serializedByKind = this.#kind.serialize?.(typed, this.elements);
    const value =
      serializedByKind ??
      fromBoundValue(typed, () => choiceValuesOf(this.elements) ?? []) ??
      asText(typed);
    return this.field.input.type === 'date' ? withoutMidnight(value) : value;
  }

  toTypedValue({ value }: Reading, byType: unknown): unknown {
    const typed = this.#kind.typed ? this.#kind.typed(value, this.elements) : byType;
    const { parseItem } = this.field.state.options;
    if (!Array.isArray(typed)) return this.#toBoundType(typed);
    return typed.map((each: string) => (parseItem ? parseItem(each) : this.#toBoundType(each)));
  }

  load(value: string): void {
    const { input } = this.field;
    this.#writing = true;
    if (this.#controlValue !== value || input.validity?.badInput) {
      this.#kind.write(this.elements, value);
    }
    this.#writing = false;
    this.#lastValue = this.#controlValue;
    const isRejected = value && !this.#lastValue && input.type !== 'file';
    this.#rejectedValue = isRejected ? value : undefined;
  }

  syncFromDom(): void {
    if (this.#rejectedValue === undefined) this.#readControls(false);
    else this.field.state.load(this.#rejectedValue);
  }

  formReset(): void {
    const { state } = this.field;
    state.reset(this.defaultValue);
    // The browser may know a default that the markup does not state, as for a range.
    setTimeout(() => {
      if (!state.isStarted) return;
      state.update();
      if (this.#controlValue !== this.#lastValue && !state.editing) state.reset(this.#controlValue);
    });
  }

  formEntries(): FormDataEntryValue[] {
    return this.#kind.entries(this.elements);
  }

  withControlProblems(problems: Problem[]): Problem[] {
    if (this.#rejectedValue !== undefined) {
      const hasOptions =
        this.#kind.property === 'checked' || this.field.input.localName === 'select';
      return [{ code: 'type', key: hasOptions ? 'type.choice' : 'type' }];
    }
    const all = withNativeProblem(this.elements, problems, this.nativeFlags);
    if (this.field.input.type === 'file') return [...all, ...this.#fileProblems];
    if (this.#kind.typed !== Boolean) return all;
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
    const { host, input, state } = this.field;
    const isGroup = this.elements.length > 1;
    if (event.type === 'focusout') {
      const next = (event as FocusEvent).relatedTarget as HTMLInputElement;
      if (!isGroup) state.leave();
      else if (!this.elements.includes(next)) afterPointerUp(this.#leaveGroup);
      return;
    }
    withDeferredEvents(event, host, () => this.#readControls(true));
    // A single choice is finished as soon as it is made.
    const isFinished = event.type === 'change' && !EARLY_CHANGE_TYPES.test(input.type);
    if (isFinished && isGroup) this.#leaveGroup();
    else if (isFinished) state.leave();
    this.#afterRender(() => this.#readControls(true));
  }

  protected optionsFromMarkup(): FieldOptions {
    const { input } = this.field;
    const isNumber = /^(number|range)$/.test(input.type) && !this.nativeFlags;
    return {
      name: input.getAttribute('name') ?? (input.name || undefined),
      ...(isNumber && { type: 'number' }),
      ...(input.readOnly && { readOnly: true }),
    };
  }

  protected bindElements(): void {
    const { input, state } = this.field;
    const isNeverEmpty = input.type === 'range' || input.type === 'color';
    this.#lastValue = this.#controlValue;
    state.baseline = isNeverEmpty ? this.#lastValue : this.defaultValue;
    state.adoptControlValue(this.#lastValue);
    for (const element of this.elements) this.#listenTo(element);
    this.#afterRender(() => this.syncFromDom());
  }

  get #fileProblems(): Problem[] {
    const { state } = this.field;
    const files = [...this.elements[0]!.files!];
    return files.flatMap((file) => fileProblems(file, state.options as FileLimits, state.locale));
  }

  get #controlValue(): string {
    return this.#kind.read(this.elements);
  }

  #toBoundType(typed: unknown): unknown {
    const { boundType, options } = this.field.state;
    const isChoice = /^(select|radio|checkbox)/.test(this.field.input.type);
    if (!boundType || options.type || !isChoice || typeof typed !== 'string') return typed;
    return toBoundValue(typed, boundType, () => choiceValuesOf(this.elements)!);
  }

  /** Pressing another choice's label takes the focus out of the group for a moment. */
  readonly #leaveGroup = (): void => {
    if (this.elements.every(isBlurred)) this.field.state.leave();
  };

  #listenTo(element: HTMLInputElement): void {
    const onSetByCode = (): void => {
      if (!this.#writing) this.#readControls(false);
    };
    this.cleanUps.push(watchProperty(element, this.#kind.property, onSetByCode));
    // jQuery's trigger('change') fires no event, but calls a method of that name if there is one.
    const change = (): void => this.handleEvent(new Event('change'));
    if (!('change' in element)) {
      this.cleanUps.push(overrideProperty(element, 'change', { value: change }));
    }
    for (const type of ['input', 'change', 'focusout']) {
      element.addEventListener(type, this, true);
      this.cleanUps.push(() => element.removeEventListener(type, this, true));
    }
  }

  /** Another library's element may compute its value and validity only when it renders. */
  #afterRender(callback: () => void): void {
    const { updateComplete } = this.field.input as { updateComplete?: Promise<unknown> };
    void updateComplete?.then(() => {
      if (this.field.state.isStarted) callback();
    });
  }

  #readControls(byUser: boolean): void {
    const { input, state } = this.field;
    const value = this.#controlValue;
    const replacesRejected = byUser && this.#rejectedValue !== undefined;
    if (value === this.#lastValue && !replacesRejected) {
      state.editing ||= byUser && !!input.validity?.badInput;
      return state.update();
    }
    this.#lastValue = value;
    this.#rejectedValue = undefined;
    if (byUser) state.setEntry(formatEntry(value, state.spec, state.layer), true);
    else state.adoptControlValue(value);
  }
}
