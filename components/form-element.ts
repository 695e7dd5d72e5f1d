import { LitElement } from 'lit';
import { setAttribute } from '../src/dom/attributes.js';
import { LiveForm } from '../src/form/live-form.js';
import type { Send } from '../src/form/form-sender.js';
import type { Messages } from '../src/messages/catalogs.js';
import type { FieldError } from '../src/messages/problem.js';
import type { StandardSchema } from '../src/model/standard-schema.js';
import type { Rule } from '../src/rules/rule.js';
import type { Change } from '../src/state/form/changes.js';
import { adoptProperties } from './adopt-properties.js';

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
 * @cssstate user-valid - Valid, and the verdict is being shown.
 * @cssstate user-invalid - Invalid, and the error is being shown.
 * @cssstate pending - An asynchronous rule waits or runs.
 * @cssstate dirty - A value differs from its baseline.
 * @cssstate warning - There is a warning.
 */
export class FormElement extends LitElement {
  /** @internal */
  protected readonly states = this.attachInternals().states;
  /** @internal */
  protected readonly live = new LiveForm(this, this.states);
  #model?: StandardSchema;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'record-key'];
  }

  /** Whether any field or rule of the form has an error. */
  get invalid(): boolean {
    return this.live.sync().validity.invalid;
  }

  /** An asynchronous rule is waiting or running. */
  get pending(): boolean {
    return this.live.sync().scope.pending;
  }

  /** A value differs from its baseline. */
  get dirty(): boolean {
    return this.live.sync().dirty;
  }

  /** In page order, the form's own first. */
  get errors(): FieldError[] {
    return this.live.sync().validity.errors;
  }

  /** These show, but do not block. */
  get warnings(): FieldError[] {
    return this.live.sync().validity.warnings;
  }

  /** Each value that differs from its baseline. */
  get changes(): Change[] {
    return this.live.sync().changes;
  }

  /** An object that is bound both ways, and written in place with typed values. */
  get data(): object | undefined {
    return this.live.state.binding.data;
  }

  set data(data: object | null | undefined) {
    this.live.sync().binding.bind(data);
    this.live.state.scope.scheduler.flush();
  }

  /** The key that identifies a record. Another object with the same value there keeps the edits. */
  get recordKey(): string {
    return this.getAttribute('record-key') ?? '';
  }

  set recordKey(key: string) {
    setAttribute(this, 'record-key', key || undefined);
  }

  /** Called by a valid submit with a snapshot of the values, in place of navigating. */
  get send(): Send | undefined {
    return this.live.sender.send;
  }

  set send(send: Send | null | undefined) {
    if (send && typeof send !== 'function') throw new TypeError('send must be a function.');
    this.live.sender.send = send ?? undefined;
  }

  /** `send` has been called, and has not ended. */
  get submitting(): boolean {
    return this.live.state.submitting;
  }

  /** A model, or any Standard Schema. It gives each named field its type, label and rules. */
  get model(): StandardSchema | undefined {
    return this.#model;
  }

  set model(model: StandardSchema | null | undefined) {
    if ((model ?? undefined) === this.#model) return;
    if (model && typeof model['~standard']?.validate !== 'function') {
      throw new TypeError('model must be made by model(), or be a Standard Schema.');
    }
    this.#model = model ?? undefined;
    this.useModel(this.#model);
    this.live.refreshContext();
    this.live.sync();
  }

  /** Replaces sentences for every field that has none of its own. */
  get messages(): Messages | undefined {
    return this.live.state.scope.givenMessages.ofPage;
  }

  set messages(messages: Messages | undefined) {
    this.live.state.scope.useMessages({ ofPage: messages });
    this.live.refreshContext();
  }

  /** Rules whose value is the whole form, as an object. */
  get rules(): readonly Rule[] {
    return this.live.state.scope.ownRules;
  }

  set rules(rules: readonly Rule[]) {
    this.live.state.scope.useRules(rules ?? []);
  }

  /** What rules get as `services`. */
  get services(): unknown {
    return this.live.state.scope.services;
  }

  set services(services: unknown) {
    this.live.state.scope.useServices(services);
  }

  /** The errors at or below a path; `''` gives those of the object itself. */
  getErrors(path?: string): FieldError[] {
    return this.live.sync().validity.errorsAt(path);
  }

  /** Starts on a new record, whatever the object holds. Without one, fields get their defaults. */
  load(data?: object | null): void {
    this.live.load(data);
  }

  /** Changes the data and its field together. */
  setValue(path: string, value: unknown): void {
    this.live.sync().binding.setValue(path, value);
  }

  /** Shows a server's reply, in place of the last one. Each error stays until its value changes. */
  setErrors(body: unknown): void {
    this.live.setErrors(body);
  }

  /** Shows errors, and resolves once every rule has answered. An element or a path limits both. */
  validate(scope?: Element | string): Promise<boolean> {
    // It may have been handed to addEventListener as it is.
    return this.live.validate(scope instanceof Event ? undefined : scope);
  }

  /** Validates and, if all is well, makes the current values the baseline. */
  commit(): Promise<boolean> {
    return this.live.commit();
  }

  /** Restores the baseline, in the fields and in the data. */
  cancel(): void {
    this.live.cancel();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'record-key') this.live.state.record.recordKey = value ?? '';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptProperties(this, ['recordKey', 'send', 'services', 'messages', 'model', 'rules', 'data']);
    this.live.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.live.disconnect();
  }

  /** @internal */
  protected useModel(model: StandardSchema | undefined): void {
    this.live.state.model = model;
    this.live.state.binding.updatePage();
  }
}
