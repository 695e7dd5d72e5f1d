import { AttributeOverrides } from '../../dom/attribute-overrides.js';
import { withDeferredEvents } from '../../dom/event-order.js';
import { afterPointerUp } from '../../dom/pointer-guard.js';
import { isNativeControl, setNativeValidity, watchProperty } from '../../dom/properties.js';
import { isBlurred, localeAt } from '../../dom/tree.js';
import type { Problem } from '../../messages/problem.js';
import type { FieldStatus } from '../../state/field/status.js';
import {
  DATE_PARTS,
  readDateParts,
  readMonth,
  type DatePart,
  type DateParts,
} from '../../types/calendar/date-parts.js';
import { foldText } from '../../types/calendar/words.js';
import { FIELD } from '../field-of.js';
import type { FieldOptions } from '../field.js';
import { LiveField, type FieldElements } from '../live-field.js';
import { kindOf } from './control-kinds.js';
import { DatePartsLayer, toSource } from './date-parts-layer.js';
import { NativeControl } from './native-control.js';
import type { NativeField } from './native-field-of.js';

const partOf = (box: HTMLElement): DatePart => box.dataset.datePart as DatePart;

/** Returns the boxes among the controls, if there is exactly one for each part of a date. */
export function findDateBoxes(
  controls: readonly HTMLInputElement[],
): HTMLInputElement[] | undefined {
  const boxes = controls.filter((each) => isNativeControl(each) && partOf(each));
  const hasEachPart = DATE_PARTS.every((part) => boxes.map(partOf).includes(part));
  return hasEachPart && boxes.length === DATE_PARTS.length ? boxes : undefined;
}

/** Returns what to assign to a box. A select may spell the same part otherwise, as `03` or `Mar`. */
function valueFor(box: HTMLInputElement, text: string, locale: string): string {
  const choices = kindOf([box]).choices?.([box]);
  if (!choices || !text || choices.includes(text)) return text;
  const numberIn = (each: string): number =>
    partOf(box) === 'month' ? readMonth(each, locale) : +foldText(each, locale);
  return choices.find((each) => numberIn(each) && numberIn(each) === numberIn(text)) ?? text;
}

/** Adapts three inputs or selects, for a day, a month and a year, that make up one date. */
export class DatePartsControl extends NativeControl {
  declare readonly elements: readonly HTMLInputElement[];
  readonly #layer: DatePartsLayer;
  readonly #overridesByBox: Map<HTMLInputElement, AttributeOverrides>;
  /** What the boxes held when they were last read or written. */
  #heldSource = '';
  /** The source of the entry that the boxes show. */
  #shownSource?: string;
  #isWriting = false;

  constructor(field: LiveField, boxes: readonly HTMLInputElement[]) {
    super(field, boxes);
    this.#layer = new DatePartsLayer(boxes.map(partOf));
    this.#overridesByBox = new Map(
      boxes.map((box, at) => [box, at === 0 ? this.overrides : new AttributeOverrides(box)]),
    );
  }

  /** A server may send back boxes that make no date. The layer takes their source as a value. */
  get defaultValue(): string {
    const parts = this.#readParts((box) => kindOf([box]).readDefault([box]));
    const date = readDateParts(parts, this.field.state.locale);
    return typeof date === 'string' ? date : toSource(parts);
  }

  /** The boxes that an error is about. An error of the whole date is about all three. */
  get faultyBoxes(): readonly HTMLInputElement[] {
    const date = readDateParts(this.#parts, this.field.state.locale);
    const parts = typeof date === 'string' ? this.#unofferedParts : date.parts;
    return this.elements.filter((box) => parts.length === 0 || parts.includes(partOf(box)));
  }

  /** The value that the form posts, or null if it posts none. */
  get formValue(): string | null {
    return this.field.state.isDisabled ? null : this.field.value;
  }

  load(): void {
    this.#shownSource = undefined;
  }

  syncFromDom(): void {
    this.#readBoxes(false);
    // A select may have been given the option that it lacked.
    if (this.#unofferedParts.length > 0) this.field.state.update(() => this.#writeBoxes());
  }

  formReset(): void {
    this.field.state.reset(this.defaultValue);
  }

  withControlProblems(problems: Problem[]): Problem[] {
    return this.#unofferedParts.length > 0 ? [{ code: 'type', key: 'type.choice' }] : problems;
  }

  override checkValidity(): boolean {
    return this.#firstFaultyBox.checkValidity();
  }

  override reportValidity(): boolean {
    return this.#firstFaultyBox.reportValidity();
  }

  override focus(options?: FocusOptions): void {
    this.#firstFaultyBox.focus(options);
  }

  override rootChanged(from: Node | undefined, to: Node | undefined): void {
    super.rootChanged(from, to);
    from?.removeEventListener('formdata', this.#onFormData, true);
    to?.addEventListener('formdata', this.#onFormData, true);
  }

  override morphed(): void {
    for (const overrides of this.#overridesByBox.values()) overrides.reapply();
  }

  override show(now: FieldStatus, _before: unknown, reconfigured: boolean): void {
    const { entry, looksRequired, ownOptions, modelOptions } = this.field.state;
    if (entry.source !== this.#shownSource) this.#writeBoxes();
    const faulty = now.errors.length > 0 ? this.faultyBoxes : [];
    const firstFaulty = faulty.find(({ disabled }) => !disabled);
    const isReadOnly = (ownOptions.readOnly ?? modelOptions?.readOnly) === true;
    for (const [box, overrides] of this.#overridesByBox) {
      // Without `false`, a screen reader would call each next box invalid before it is filled in.
      overrides.set('aria-invalid', `${now.shown && faulty.includes(box)}`);
      setNativeValidity(box, box === firstFaulty ? this.validationMessage : '');
      if (!reconfigured) continue;
      const isInput = box.localName === 'input';
      overrides.set('inputmode', isInput && overrides.original('inputmode') === null && 'numeric');
      overrides.set('aria-required', looksRequired && 'true');
      overrides.set('readonly', isInput && isReadOnly && '');
      // A select cannot be read-only. The date is posted all the same, by the wrapper.
      overrides.set('disabled', (ownOptions.disabled === true || (!isInput && isReadOnly)) && '');
    }
    this.onShow?.(reconfigured);
  }

  override beforeRefreshContext(): void {
    const { state } = this.field;
    const isDisabledByPage = ([box, overrides]: [Element, AttributeOverrides]): boolean =>
      box.hasAttribute('disabled')
        ? overrides.original('disabled') !== null
        : box.matches(':disabled');
    state.disabledByFieldset =
      this.field.host.matches(':disabled:not([disabled])') ||
      [...this.#overridesByBox].every(isDisabledByPage);
    state.configure();
  }

  handleEvent(event: Event): void {
    if (event.type !== 'focusout') {
      return withDeferredEvents(event, this.field.host, () => this.#readBoxes(true));
    }
    const next = (event as FocusEvent).relatedTarget as HTMLInputElement;
    if (!this.elements.includes(next)) afterPointerUp(this.#leaveGroup);
  }

  protected optionsFromMarkup(): FieldOptions {
    const isReadOnly = [...this.#overridesByBox.values()].every(
      (overrides) => overrides.original('readonly') !== null,
    );
    return {
      type: 'date',
      ...(this.elements.some(({ required }) => required) && { required: true }),
      ...(isReadOnly && { readOnly: true }),
    };
  }

  protected bindElements(): void {
    const { field } = this;
    const { host, state } = field;
    state.locale = localeAt(field.input);
    state.layer = this.#layer;
    state.invalidateSpec();
    state.reset(this.defaultValue);
    this.#heldSource = toSource(this.#readParts((box) => kindOf([box]).readDefault([box])));
    this.#shownSource = state.entry.source;
    this.#readBoxes(false);
    // The wrapper has the name and posts the value, so it stands for the field in a list's rows.
    Reflect.set(host, FIELD, field);
    this.cleanUps.push(() => Reflect.deleteProperty(host, FIELD));
    for (const [box, overrides] of this.#overridesByBox) {
      this.cleanUps.push(
        watchProperty(box, 'value', () => this.#readBoxes(false)),
        () => overrides.restore(),
      );
      for (const type of ['input', 'change', 'focusout']) {
        box.addEventListener(type, this, true);
        this.cleanUps.push(() => box.removeEventListener(type, this, true));
      }
    }
  }

  get #parts(): DateParts {
    const { entry, spec } = this.field.state;
    return this.#layer.partsOf(entry, spec);
  }

  /** The parts of a value from code that a select has no option for. */
  get #unofferedParts(): DatePart[] {
    const parts = this.#parts;
    const isUnoffered = (box: HTMLInputElement): boolean => {
      const value = valueFor(box, parts[partOf(box)], this.field.state.locale);
      return !!value && kindOf([box]).choices?.([box]).includes(value) === false;
    };
    return this.elements.filter(isUnoffered).map(partOf);
  }

  get #firstFaultyBox(): HTMLInputElement {
    return this.faultyBoxes.find(({ disabled }) => !disabled) ?? this.elements[0]!;
  }

  #readParts(read = (box: HTMLInputElement): string => box.value): DateParts {
    return Object.fromEntries(this.elements.map((box) => [partOf(box), read(box)])) as DateParts;
  }

  #readBoxes(byUser: boolean): void {
    const { state } = this.field;
    const parts = this.#readParts();
    if (this.#isWriting || toSource(parts) === this.#heldSource) return;
    const entry = this.#layer.fromParts(parts, state.spec);
    this.#heldSource = entry.source;
    this.#shownSource = entry.source;
    state.setEntry(entry, byUser);
  }

  #writeBoxes(): void {
    const { entry, locale } = this.field.state;
    const parts = this.#parts;
    this.#isWriting = true;
    for (const box of this.elements) {
      const value = valueFor(box, parts[partOf(box)], locale);
      if (box.value !== value) box.value = value;
    }
    this.#isWriting = false;
    this.#heldSource = toSource(this.#readParts());
    this.#shownSource = entry.source;
  }

  /** Pressing another box's label takes the focus out of the group for a moment. */
  readonly #leaveGroup = (): void => {
    if (this.elements.every(isBlurred)) this.field.state.leave();
  };

  /** The boxes may have names for a page without scripts. With scripts, only the date is posted. */
  readonly #onFormData = (event: Event): void => {
    if (event.target !== this.form) return;
    const { formData } = event as FormDataEvent;
    const { path } = this.field.state;
    if (!path) return;
    for (const { name } of this.elements) if (name && name !== path) formData.delete(name);
    // The browser may have restored the boxes without an event, since the wrapper got its value.
    this.syncFromDom();
    const { formValue } = this;
    if (formValue !== null && formData.getAll(path).length === 1) formData.set(path, formValue);
  };
}

/** Creates the field of a wrapper's three boxes. It is inactive until `control.attach()` is called. */
export const createDatePartsField = (
  boxes: readonly HTMLInputElement[],
  elements: Omit<FieldElements, 'input'>,
): NativeField =>
  new LiveField<NativeControl>(
    { ...elements, input: boxes[0]! },
    (field) => new DatePartsControl(field, boxes),
  );
