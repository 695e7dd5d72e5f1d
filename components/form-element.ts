import { LitElement } from 'lit';
import { setAttribute } from '../src/dom/attributes.js';
import { AttachedBehaviors, listBehaviors } from '../src/field/attached-behaviors.js';
import { formBehaviors, type Form, type FormBehavior } from '../src/form/form-behavior.js';
import type { FormChange } from '../src/form/form-watchers.js';
import { LiveForm } from '../src/form/live-form.js';
import type { Send } from '../src/form/send.js';
import type { Messages } from '../src/messages/catalogs.js';
import type { FieldError } from '../src/messages/problem.js';
import { withoutProxy } from '../src/model/data.js';
import type { CheckedPath, Draft, DraftAt, IfTyped } from '../src/model/path-types.js';
import type { StandardSchema } from '../src/model/standard-schema.js';
import type { Rule } from '../src/rules/rule.js';
import type { Change } from '../src/state/form/changes.js';
import { adoptProperties } from './adopt-properties.js';
import type { DataOf, FormEventMap, Listener } from './form-events.js';

/** What may be assigned to `data`. A new record need not have every value yet. */
export type DataInput<Data> = IfTyped<Data, Data | Draft<Data>, object>;

export interface FormElement<Data> {
  addEventListener<Type extends keyof FormEventMap<Data>>(
    type: Type,
    listener: Listener<FormEventMap<Data>[Type]>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Type extends keyof FormEventMap<Data>>(
    type: Type,
    listener: Listener<FormEventMap<Data>[Type]>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<HTMLElement['removeEventListener']>): void;
}

/**
 * The members that the form elements share.
 * @fires {CustomEvent<InvalidChangedDetail>} invalid-changed - `invalid` has flipped, or is true at the start.
 * @fires {CustomEvent<ErrorsChangedDetail>} errors-changed - The list of errors has changed.
 * @fires {CustomEvent<DataChangedDetail>} data-changed - A value has been written to `data`.
 * @fires {CustomEvent<SavedDetail>} saved - `send` has succeeded.
 * @fires {CustomEvent<SaveFailedDetail>} save-failed - `send` has failed, and the form shows why.
 * @fires {CustomEvent<RevealFieldDetail>} reveal-field - Bubbles from a hidden invalid field that is about to get the focus.
 * @cssstate submitting - A save is under way.
 * @cssstate valid - Every rule passes.
 * @cssstate invalid - There is an error, shown or not.
 * @cssstate user-valid - Valid, and the result is being shown.
 * @cssstate user-invalid - Invalid, and the error is being shown.
 * @cssstate pending - An asynchronous rule waits or runs.
 * @cssstate dirty - A value differs from its baseline.
 * @cssstate warning - There is a warning.
 */
export class FormElement<Data> extends LitElement {
  /** @internal */
  protected readonly states = this.attachInternals().states;
  /** @internal */
  protected readonly live = new LiveForm(this, this.states);
  readonly #attachedBehaviors = new AttachedBehaviors<Form>(this, formBehaviors);
  #behaviors: readonly (FormBehavior | string)[] = [];
  #isInPage = false;
  #model?: StandardSchema;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'record-key', 'behaviors'];
  }

  constructor() {
    super();
    this.live.contextRefreshed = () => this.#updateBehaviors();
  }

  /** Behaviors or their names, such as `autosave`. They are attached while the form is in a page. */
  get behaviors(): readonly (FormBehavior | string)[] {
    return this.#behaviors;
  }

  set behaviors(behaviors: string | readonly (FormBehavior | string)[] | null | undefined) {
    this.#behaviors = listBehaviors(behaviors ?? undefined);
    this.#updateBehaviors();
  }

  /** Whether any field or rule of the form has an error. */
  get invalid(): boolean {
    return this.live.sync().validity.invalid;
  }

  /** Whether an asynchronous rule is waiting or running. */
  get pending(): boolean {
    return this.live.sync().scope.pending;
  }

  /** Whether any value differs from its baseline: the value that was last loaded or saved. */
  get dirty(): boolean {
    return this.live.sync().dirty;
  }

  /** All errors, shown or not. The form's own come first, then the fields' in page order. */
  get errors(): FieldError[] {
    return this.live.sync().validity.errors;
  }

  /** All warnings. A warning is shown like an error, but does not block a submit. */
  get warnings(): FieldError[] {
    return this.live.sync().validity.warnings;
  }

  /** Each value that differs from its baseline. */
  get changes(): Change[] {
    return this.live.sync().changes;
  }

  /**
   * The object that the form edits. The form shows its values, and writes typed values back into it
   * in place.
   */
  get data(): DataOf<Data> | undefined {
    return this.live.state.binding.data as DataOf<Data> | undefined;
  }

  set data(data: DataInput<Data> | null | undefined) {
    this.live.sync().binding.bind(data);
    this.live.state.scope.scheduler.flush();
  }

  /**
   * The property that identifies a record, such as `id`. If `data` is set to another object with
   * the same value for this property, the user's edits are kept.
   */
  get recordKey(): string {
    return this.getAttribute('record-key') ?? '';
  }

  set recordKey(key: string) {
    setAttribute(this, 'record-key', key || undefined);
  }

  /**
   * Saves the form. A valid submit calls it with a snapshot of the values instead of navigating.
   */
  get send(): IfTyped<Data, Send<Data>, Send> | undefined {
    return this.live.sender.send;
  }

  set send(send: IfTyped<Data, Send<Data>, Send> | null | undefined) {
    if (send && typeof send !== 'function') throw new TypeError('send must be a function.');
    this.live.sender.send = send ?? undefined;
  }

  /** Whether a call to `send` is in progress. */
  get submitting(): boolean {
    return !!this.live.state.saving;
  }

  /** A model, or any Standard Schema. It gives each named field its type, label and rules. */
  get model(): StandardSchema | undefined {
    return this.#model;
  }

  set model(given: StandardSchema | null | undefined) {
    const model = withoutProxy(given);
    if ((model ?? undefined) === this.#model) return;
    if (model && typeof model['~standard']?.validate !== 'function') {
      throw new TypeError('model must be made by model(), or be a Standard Schema.');
    }
    this.#model = model ?? undefined;
    this.useModel(this.#model);
    this.live.refreshContext();
    this.live.sync();
  }

  /** Replaces the built-in messages. A field's own `messages` take precedence. */
  get messages(): Messages | undefined {
    return this.live.state.scope.givenMessages.ofPage;
  }

  set messages(messages: Messages | undefined) {
    this.live.state.scope.useMessages({ ofPage: messages });
    this.live.refreshContext();
  }

  /** Rules for the whole form. Each rule receives all the values as one object. */
  get rules(): readonly Rule[] {
    return this.live.state.scope.ownRules;
  }

  set rules(rules: readonly Rule[]) {
    this.live.state.scope.useRules(rules ?? []);
  }

  /** Any value that the app's rules need, such as an API client. Rules receive it as `services`. */
  get services(): unknown {
    return this.live.state.scope.services;
  }

  set services(services: unknown) {
    this.live.state.scope.useServices(services);
  }

  /** Returns the errors at or below a path. `''` returns only the errors of the form as a whole. */
  getErrors<Path extends string>(path?: CheckedPath<Data, Path> | ''): FieldError[] {
    return this.live.sync().validity.errorsAt(path);
  }

  /**
   * Loads `data` as a new record and drops all edits. Without `data`, fields get their defaults.
   */
  load(data?: DataInput<Data> | null): void {
    this.live.load(data);
  }

  /** Sets the value at a path, both in the data and in its field. */
  setValue<Path extends string>(
    path: CheckedPath<Data, Path>,
    value: DraftAt<Data, NoInfer<Path>>,
  ): void {
    this.live.sync().binding.setValue(path, value);
  }

  /**
   * Shows the errors in a server's reply, replacing those of the last reply. Each error stays until
   * its value changes.
   */
  setErrors(body: unknown): void {
    this.live.setErrors(body);
  }

  /**
   * Shows all errors, waits for pending rules, and resolves to true if the form is valid. Pass an
   * element or a path to validate only that part of the form.
   */
  validate(scope?: Element | string): Promise<boolean> {
    // The page may have passed this method straight to `addEventListener`.
    return this.live.validate(scope instanceof Event ? undefined : scope);
  }

  /** Validates the form and, if it is valid, makes the current values the baseline. */
  commit(): Promise<boolean> {
    return this.live.commit();
  }

  /**
   * Calls `send` in the background, after any save that is under way, if there is something new to
   * send. A field with an error is sent with its last saved value. It shows no error of a field's
   * own, and never moves the focus. Resolves to false if `send` has failed.
   */
  save(): Promise<boolean> {
    this.live.sync();
    return this.live.sender.saveInBackground();
  }

  /** Calls `listener` after each change to the form. Returns a function that stops this. */
  watch(listener: (change: FormChange) => void): () => void {
    const { listeners } = this.live.watchers;
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  /** Restores the baseline, in the fields and in the data. */
  cancel(): void {
    this.live.cancel();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'record-key') this.live.state.record.recordKey = value ?? '';
    if (name === 'behaviors' && old !== value) this.behaviors = value;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { sync } = this.live.state.scope;
    // Data from before the upgrade is older than whatever the user has typed since.
    const hasEarlyData = Object.hasOwn(this, 'data');
    adoptProperties(this, [
      'recordKey',
      'send',
      'services',
      'messages',
      'model',
      'rules',
      'data',
      'behaviors',
    ]);
    sync.keepsEdits = hasEarlyData;
    this.live.connect();
    sync.keepsEdits = false;
    this.#isInPage = true;
    this.#updateBehaviors();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The behaviors go first, so that they can still save what the fields hold.
    this.live.watchers.flush();
    this.#isInPage = false;
    this.#updateBehaviors();
    this.live.disconnect();
  }

  /** @internal */
  protected useModel(model: StandardSchema | undefined): void {
    this.live.state.model = model;
    this.live.state.binding.updatePage();
  }

  #updateBehaviors(): void {
    this.#attachedBehaviors.update(this.#isInPage ? this.#behaviors : []);
  }
}
