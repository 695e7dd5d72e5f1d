import { LitElement } from 'lit';
import { LiveForm } from '../src/behaviors/live-form.js';
import type { FieldError } from '../src/messages/problem.js';
import type { Rule } from '../src/rules/rule.js';
import type { Change } from '../src/state/bound-form.js';
import { adoptProperties } from './define.js';

/** The members that the form elements share. */
export class FormElement extends LitElement {
  protected readonly live = new LiveForm(this, this.attachInternals().states);

  /** Whether any field or rule of the form has an error. */
  get invalid(): boolean {
    return this.live.sync().invalid;
  }

  /** An asynchronous rule is waiting or running. */
  get pending(): boolean {
    return this.live.sync().pending;
  }

  /** A value differs from its baseline. */
  get dirty(): boolean {
    return this.live.sync().dirty;
  }

  /** In page order, the form's own first. */
  get errors(): FieldError[] {
    return this.live.sync().errors;
  }

  get warnings(): FieldError[] {
    return this.live.sync().warnings;
  }

  /** Each value that differs from its baseline. */
  get changes(): Change[] {
    return this.live.sync().changes();
  }

  /** An object that is bound both ways, and written in place with typed values. */
  get data(): object | undefined {
    return this.live.boundData;
  }

  set data(data: object | null | undefined) {
    this.live.sync().bind(data);
    this.live.flush();
  }

  /** Rules whose value is the whole form, as an object. */
  get rules(): readonly Rule[] {
    return this.live.rules;
  }

  set rules(rules: readonly Rule[]) {
    this.live.rules = rules;
  }

  /** What rules get as `services`. */
  get services(): unknown {
    return this.live.services;
  }

  set services(services: unknown) {
    this.live.useServices(services);
  }

  /** The errors at or below a path; `''` gives those of the object itself. */
  getErrors(path?: string): FieldError[] {
    return this.live.sync().getErrors(path);
  }

  /** Changes the data and its field together. */
  setValue(path: string, value: unknown): void {
    this.live.sync().setValue(path, value);
  }

  /** Shows a server's reply, in place of the last one. Each error stays until its value changes. */
  setErrors(body: unknown): void {
    this.live.sync().setErrors(body);
  }

  /** Shows errors, and resolves once every rule has answered. */
  validate(): Promise<boolean> {
    return this.live.validate();
  }

  /** Validates and, if all is well, makes the current values the baseline. */
  commit(): Promise<boolean> {
    return this.live.commit();
  }

  /** Restores the baseline, in the fields and in the data. */
  cancel(): void {
    this.live.sync().cancel();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptProperties(this, ['services', 'model', 'rules', 'data']);
    this.live.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.live.disconnect();
  }
}
