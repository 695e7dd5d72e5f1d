import { morphTargets } from '../dom/morphs.js';
import { StateReflector } from '../dom/state-reflector.js';
import { localeAt } from '../dom/tree.js';
import type { Entry } from '../mask/entry.js';
import type { Layer } from '../mask/layer.js';
import { languageLoader } from '../messages/catalogs.js';
import type { FieldError, Problem } from '../messages/problem.js';
import { configProblem } from '../rules/check-constraints.js';
import type { Spec } from '../rules/spec.js';
import { asText, formatEntry } from '../state/field/entry-value.js';
import { FieldState } from '../state/field/field-state.js';
import type { FieldOwner } from '../state/field/owner.js';
import { NONE, sameValidity, type FieldStatus } from '../state/field/status.js';
import { AttachedBehaviors, behaviorsFromOptions, lacksLookup } from './attached-behaviors.js';
import { behaviorRegistry } from './behavior-registry.js';
import type { Control } from './controls/control.js';
import { scopeAt, type PageField } from './field-of.js';
import type { Behavior, EditFilter, Field, TextControl } from './field.js';
import { logConfigErrors } from './config-errors.js';
import { OptionAccessors } from './option-accessors.js';
import { observeRoot, connectedRefs, useRootListeners } from './root-listeners.js';
import { plainScope } from './plain-scope.js';

/** The elements that a field is attached to. */
export interface FieldElements {
  /** The element that gets the states and events: a custom element, or the input itself. */
  host: HTMLElement;
  input: TextControl;
  states?: CustomStateSet;
}

/** A field in a page. It joins a `FieldState` to a control and to behaviors. */
export class LiveField<ControlType extends Control = Control>
  extends OptionAccessors
  implements Field, FieldOwner, PageField
{
  readonly host: HTMLElement;
  readonly input: TextControl;
  readonly state: FieldState = new FieldState(this);
  readonly control: ControlType;
  readonly reflector: StateReflector;
  filters: readonly EditFilter[] = NONE;
  /** The element's own behavior, such as its mask. It stays attached outside a page too. */
  builtInBehavior?: Behavior;
  /** The document or shadow root that the field is in. */
  root?: Node;
  /** The attributes that behaviors have set on the input. */
  inputAttributes?: Map<string, string | undefined>;
  #insertTransforms: readonly ((inserted: string) => string)[] = NONE;
  #listeners?: Set<() => void>;
  #behaviors?: AttachedBehaviors<Field>;
  #weakRef?: WeakRef<PageField>;
  #publishedStatus?: FieldStatus;
  #eventsEnabled = false;

  constructor(
    { host, input, states }: FieldElements,
    createControl: (field: LiveField) => ControlType,
  ) {
    super();
    this.host = host;
    this.input = input;
    this.reflector = new StateReflector(host, states);
    this.control = createControl(this);
  }

  get text(): string {
    return this.entry.text || (this.layer?.blank ?? '');
  }

  set text(text: string) {
    if (text === this.text) return;
    this.control.typing?.reset();
    this.state.setEntry(asText(text));
  }

  get value(): string {
    return this.state.reading.value;
  }

  set value(value: string) {
    this.#assign(asText(value));
  }

  get typedValue(): unknown {
    return this.state.typedValue;
  }

  set typedValue(value: unknown) {
    this.#assign(this.state.serialize(value));
  }

  get unmaskedValue(): string {
    return this.layer?.entered(this.entry) ?? this.text;
  }

  set unmaskedValue(entered: string) {
    if (entered !== this.unmaskedValue) this.text = entered;
  }

  get spec(): Spec {
    return this.state.spec;
  }

  get entry(): Entry {
    return this.state.entry;
  }

  get layer(): Layer | undefined {
    return this.state.layer;
  }

  get baseline(): string {
    return this.state.baseline;
  }

  get invalid(): boolean {
    return this.errors.length > 0;
  }

  get errors(): readonly FieldError[] {
    return this.state.status.errors;
  }

  get warnings(): readonly FieldError[] {
    return this.state.status.warnings;
  }

  get pending(): boolean {
    return this.state.status.pending;
  }

  get shown(): boolean {
    return this.state.status.shown;
  }

  get dirty(): boolean {
    return this.state.status.dirty;
  }

  get form(): HTMLFormElement | null {
    return this.control.form;
  }

  get validity(): ValidityState {
    return this.control.validity;
  }

  get validationMessage(): string {
    return this.control.validationMessage;
  }

  get willValidate(): boolean {
    return this.control.willValidate;
  }

  validate(): Promise<boolean> {
    return this.state.validate();
  }

  checkValidity(): boolean {
    return this.control.checkValidity();
  }

  reportValidity(): boolean {
    this.state.reveal();
    return this.control.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.control.customMessage = message;
    this.state.setExternalErrors('custom', message ? [{ code: 'custom', message }] : NONE);
  }

  focus(options?: FocusOptions): void {
    this.control.focus(options);
  }

  select(): void {
    this.input.select();
  }

  edit(text: string | Entry, caret?: number): void {
    this.control.typing?.edit(typeof text === 'string' ? this.respelled(text) : text, caret);
  }

  editValue(value: string): void {
    this.edit(formatEntry(value, this.spec, this.layer));
  }

  notify(notice: Problem | string): void {
    this.state.notify(typeof notice === 'string' ? { code: 'custom', message: notice } : notice);
  }

  say(problem: Problem): string {
    return this.state.formatMessage(problem);
  }

  objection(entry: Entry): Problem | undefined {
    return this.state.validation.unrecoverableProblemOf(entry);
  }

  intercept(filter: EditFilter, layer?: Layer): () => void {
    this.#setFilters([...this.filters, filter], layer ?? this.layer);
    return () => {
      const others = this.filters.filter((each) => each !== filter);
      this.#setFilters(others, this.layer === layer ? undefined : this.layer);
    };
  }

  respell(change: (inserted: string) => string): () => void {
    this.#insertTransforms = [...this.#insertTransforms, change];
    // The editor works out each edit only if the field has a filter, so add an empty filter.
    const stop = this.intercept(() => undefined);
    return () => {
      this.#insertTransforms = this.#insertTransforms.filter((each) => each !== change);
      stop();
    };
  }

  respelled(inserted: string): string {
    return this.#insertTransforms.reduce((text, change) => change(text), inserted);
  }

  watch(listener: () => void): () => void {
    this.#listeners ??= new Set();
    this.#listeners.add(listener);
    return () => this.#listeners!.delete(listener);
  }

  setInputAttribute(name: string, value?: string): void {
    this.inputAttributes ??= new Map();
    this.inputAttributes.set(name, value);
    this.state.update(() => this.state.invalidateSpec());
  }

  connect(): void {
    this.state.isStarted = true;
    this.#weakRef ??= new WeakRef(this);
    connectedRefs.add(this.#weakRef);
    morphTargets.set(this.host, this);
    this.refreshContext();
  }

  disconnect(): void {
    const { state } = this;
    connectedRefs.delete(this.#weakRef!);
    state.update(() => {
      this.#setRoot(undefined);
      this.optionsChanged();
      state.editing = false;
      state.joinScope(undefined);
    });
  }

  refreshContext(): void {
    const { host, input, state, control } = this;
    state.update(() => {
      control.beforeRefreshContext?.();
      this.#setRoot(host.getRootNode());
      state.locale = localeAt(input.isConnected ? input : host);
      void languageLoader.load?.(state.locale);
      state.invalidateSpec();
      this.optionsChanged();
      this.updateScope();
      control.syncFromDom?.();
    });
  }

  updateScope(): void {
    const { form, host, state } = this;
    const scope = scopeAt(form ?? host) ?? plainScope(form ?? host.getRootNode());
    if (scope !== state.scope) state.joinScope(scope);
  }

  restoreAfterMorph(): void {
    if (!this.root || !this.reflector.restoreAfterMorph()) return;
    this.control.morphed?.();
    this.refreshContext();
    this.state.scope?.morphed?.();
  }

  /**
   * Enables events and fires any that are due. Until then, options that are set one by one cannot
   * cause a false `invalid-changed`.
   */
  enableEvents(): void {
    this.#eventsEnabled = true;
    this.reflector.fireEvents(() => {
      const { errors } = this;
      return { invalid: errors.length > 0, revision: errors, detail: () => ({ errors }) };
    });
  }

  optionsChanged(): void {
    const fromOptions = this.root ? behaviorsFromOptions(this.state.options) : NONE;
    const wanted = this.builtInBehavior ? [this.builtInBehavior, ...fromOptions] : fromOptions;
    if (wanted.length > 0) this.#behaviors ??= new AttachedBehaviors<Field>(this, behaviorRegistry);
    if (!this.#behaviors) return;
    this.#behaviors.update(wanted);
    const problems = lacksLookup(wanted)
      ? [configProblem({ code: 'type', attribute: 'behaviors', value: 'lookup' })]
      : NONE;
    this.state.setExternalErrors('behaviors', problems);
  }

  publish(reconfigured: boolean): void {
    const { state, control } = this;
    const before = this.#publishedStatus;
    const now = state.status;
    const { pending, dirty, shown, barred, errors, warnings } = now;
    this.#publishedStatus = now;
    control.typing?.show(now.text);
    if (reconfigured || !sameValidity(before, now) || !now.text || !before!.text) {
      const invalid = errors.length > 0;
      const warning = warnings.length > 0;
      // A native date or number input that is partly filled in shows text, but gives none.
      const empty =
        !now.text && !(invalid && this.input.localName === 'input' && this.input.validity.badInput);
      this.reflector.setStates({ pending, dirty, shown, barred, invalid, warning, empty });
    }
    control.show(now, before, reconfigured);
    this.#listeners?.forEach((listener) => listener());
    if (reconfigured && before && now.value !== before.value) this.#reportNewReading(before);
    if (reconfigured && state.configErrors.length > 0) logConfigErrors(this.host, state);
    if (this.#eventsEnabled && errors !== before?.errors) this.enableEvents();
  }

  /**
   * Fires `input` if what the user has typed now means another value, because a type or a lookup's
   * options have come, or the region has changed. An app that keeps the value must learn of that.
   */
  #reportNewReading({ pending }: FieldStatus): void {
    const { layer, spec, assignedValue } = this.state;
    const dependsOnContext = pending || (layer ? layer.isWords : 'knowsRegion' in spec.type);
    if (!dependsOnContext || assignedValue !== undefined) return;
    queueMicrotask(() => this.control.typing?.reportNewValue());
  }

  /** A framework that renders in the middle of a word assigns the last value that it was told. */
  #assign(value: string): void {
    if (value !== this.control.typing?.text.composition?.reportedValue) this.state.assign(value);
  }

  #setFilters(filters: readonly EditFilter[], layer?: Layer): void {
    this.state.update(() => {
      this.filters = filters;
      this.state.layer = layer;
      this.state.invalidateSpec();
    });
  }

  #setRoot(root: Node | undefined): void {
    const old = this.root;
    if (root === old) return;
    this.root = root;
    this.control.rootChanged(old, root);
    if (old) useRootListeners(old, -1);
    if (root) useRootListeners(root, 1);
    observeRoot(root);
  }
}

/** Returns the `LiveField` that has this state. */
export const liveFieldOf = (state: FieldState): LiveField => state.owner as LiveField;
