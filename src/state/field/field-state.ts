import { toEntry, type Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import type { ConfigError, Problem } from '../../messages/problem.js';
import { formatMessage } from '../../messages/format-message.js';
import type { Reading } from '../../rules/reading.js';
import { specOf, type Spec } from '../../rules/spec.js';
import { TextBuffer } from './text-buffer.js';
import { asText, parseEntry, formatEntry } from './entry-value.js';
import { FieldValidation, type ValidatedState } from './field-validation.js';
import { assignOptions, mergeOptions, type StateOptions } from './options.js';
import type { FieldOwner } from './owner.js';
import type { FieldScope } from './scope.js';
import { NONE, type FieldStatus } from './status.js';

/** Whether only the quoted text differs between two problems, as when “k” becomes “kg”. */
function differOnlyInQuotedText(before?: Problem, after?: Problem): boolean {
  const quotedText = after?.params?.text;
  return !!before && !!quotedText && before.key === after.key && before.params?.text !== quotedText;
}

/**
 * The state of a field, without any DOM. Every change of text, options or scope goes through
 * `update()`. `validation` computes the status when it is next read.
 */
export class FieldState implements ValidatedState {
  readonly owner: FieldOwner;
  readonly validation: FieldValidation = new FieldValidation(this);
  /** The options set on this field. */
  readonly ownOptions: StateOptions = {};
  /** The options that a model defines for this field. */
  modelOptions?: StateOptions;
  /** The options in effect: `ownOptions` merged over those of the model and the markup. */
  options = this.ownOptions;
  locale = 'en';
  scope?: FieldScope<FieldState>;
  layer?: Layer;
  /** Until this is set, changes are not published. */
  isStarted = false;
  /** The browser treats the control as disabled, for example because of a `<fieldset>`. */
  disabledByFieldset = false;
  /** The field is in a part of the form that a condition hides. */
  hiddenByCondition = false;
  /** The `typeof` of the value in the bound data, or 'unknown' if it has always been empty. */
  boundType?: string;
  /** The value that `dirty` compares with. */
  baseline = '';
  /** The user has changed the text and has not left the field since. */
  editing = false;
  /** Errors show from now on. */
  revealed = false;
  /**
   * The messages need no announcement: a submit revealed them, or only their quoted text changed.
   */
  skipsAnnouncement = false;

  readonly #buffer = new TextBuffer();
  #spec?: Spec;
  #status?: FieldStatus;
  #valueKey?: string;
  #updateDepth = 0;
  #reconfigured = true;
  #updateWaiters?: (() => void)[];

  constructor(owner: FieldOwner) {
    this.owner = owner;
  }

  get path(): string {
    return this.options.name ?? '';
  }

  /** The text for `{label}` in messages. */
  get labelText(): string {
    return this.options.label || this.owner.control.labelText || this.path;
  }

  get spec(): Spec {
    this.#spec ??= specOf(this.options, this.locale);
    return this.#spec;
  }

  get configErrors(): readonly ConfigError[] {
    return this.layer?.mistake ? [...this.spec.mistakes, this.layer.mistake] : this.spec.mistakes;
  }

  /** Whether the field is disabled by its own option, a fieldset or a condition. */
  get isDisabled(): boolean {
    return this.disabledByFieldset || this.hiddenByCondition || !!this.options.disabled;
  }

  get reading(): Reading {
    return this.#buffer.read(this.spec, this.layer);
  }

  get entry(): Entry {
    return this.#currentBuffer.entry;
  }

  /** The value that code set. It is undefined once the text has been edited. */
  get assignedValue(): string | undefined {
    return this.#buffer.assignedValue;
  }

  get typedValue(): unknown {
    return this.#typedValueOf(this.reading);
  }

  /** Whether the field is marked as required, even if a schema does the validating. */
  get looksRequired(): boolean {
    return this.spec.required || !!this.options.showsRequired;
  }

  get typedBaseline(): unknown {
    const { spec, layer } = this;
    return this.#typedValueOf(
      parseEntry(formatEntry(this.baseline, spec, layer), spec, layer, true),
    );
  }

  get status(): FieldStatus {
    if (!this.#status) {
      this.#detectValueChange();
      this.#status = this.validation.run();
    }
    return this.#status;
  }

  /** Whether the current text stands for `value`. */
  holdsValue(value: string): boolean {
    const buffer = this.#currentBuffer;
    return buffer.assignedValue === value || buffer.keyFor(value) === buffer.key;
  }

  /** Runs `change`, then publishes the status. Nested updates publish only once. */
  update(change?: () => void): void {
    this.#updateDepth++;
    try {
      change?.();
      this.#status = undefined;
      if (this.#updateDepth === 1 && this.isStarted) this.#detectValueChange();
    } finally {
      this.#updateDepth--;
    }
    if (this.#updateDepth > 0) return;
    if (this.isStarted) {
      this.publish();
      this.scope?.statusChanged?.(this);
    }
    this.#updateWaiters?.splice(0).forEach((resume) => resume());
  }

  publish(): void {
    const reconfigured = this.#reconfigured;
    this.#reconfigured = false;
    this.owner.publish(reconfigured);
  }

  /** Sets own options, and merges them again with those of the model and the markup. */
  configure(changes: object = NONE): void {
    const { ownOptions, owner, path } = this;
    this.update(() => {
      assignOptions(ownOptions, changes);
      this.options = mergeOptions(
        owner.control.baseOptions?.(this.modelOptions) ?? this.modelOptions,
        ownOptions,
      );
      this.invalidateSpec();
      if (path !== this.path && this.scope) this.joinScope(this.scope, path);
      owner.optionsChanged();
    });
  }

  setModelOptions(options: StateOptions = {}): void {
    this.modelOptions = options;
    this.configure();
  }

  /** Invalidates the spec. Call it inside `update()`, after the options or the locale change. */
  invalidateSpec(): void {
    this.#reconfigured = true;
    this.#spec = undefined;
    this.#status = undefined;
  }

  /** Moves the field to another scope, or adds it to the same scope under its new name. */
  joinScope(scope: FieldScope<FieldState> | undefined, oldPath = this.path): void {
    const oldScope = this.scope;
    this.update(() => {
      this.scope = undefined;
      this.validation.rules?.reset();
      oldScope?.remove(this, oldPath);
      this.scope = scope;
      scope?.add(this);
    });
  }

  /** Converts a typed value to the field's string value. */
  serialize(typed: unknown): string {
    return this.owner.control.serialize?.(typed) ?? asText(typed);
  }

  /** Sets a value from code. Assigning the current value leaves the text unchanged. */
  assign(value: string): void {
    // Unparseable text has the value '', but assigning '' must still clear a bad value from code.
    if (value !== this.reading.value || (!value && this.assignedValue)) this.load(value);
  }

  /** Sets a value from code on both the field and its control. */
  load(value: string): void {
    this.update(() => {
      this.owner.control.load(value);
      this.adoptControlValue(value);
    });
  }

  /** Like `load`, for a value that the control already holds. */
  adoptControlValue(value: string): void {
    this.update(() => {
      this.#buffer.assign(value);
      this.validation.externalErrors.textChanged();
    });
  }

  /** Starts afresh from `value`, which becomes the baseline. */
  reset(value = this.baseline): void {
    this.update(() => {
      this.baseline = value;
      this.editing = false;
      this.revealed = false;
      this.validation.externalErrors.clearValueErrors();
      this.load(value);
    });
  }

  /** Sets the text. `typed` means that the edit comes from the user rather than from code. */
  setEntry(given: Entry | string, typed?: boolean): void {
    this.update(() => {
      const { entry: before, spec, layer } = this;
      const shownProblem = this.validation.lastStatus?.shown ? this.reading.problem : undefined;
      const isText = typeof given === 'string';
      const entry = isText ? (layer?.fromText(given, spec) ?? toEntry(given)) : given;
      this.#buffer.setEntry(entry);
      this.validation.externalErrors.textChanged(
        typed && entry.source.length > before.source.length && !entry.problem,
      );
      if (!typed) return;
      const userLocale = spec.type.doubt && this.owner.control.userLocale;
      if (userLocale) {
        this.validation.externalErrors.notice ??= this.#currentBuffer.ambiguityWarning(userLocale);
      }
      this.editing = true;
      this.skipsAnnouncement = differOnlyInQuotedText(shownProblem, this.reading.problem);
      this.revealed ||= this.options.showErrors === 'input';
    });
  }

  /** Called when the user leaves. After an edit, it formats the text and runs waiting rules. */
  leave(): void {
    this.update(() => {
      if (!this.editing) return;
      this.#currentBuffer.reformat();
      this.editing = false;
      this.revealed = true;
      this.#runRulesNow();
    });
    this.scope?.fieldLeft?.(this);
  }

  /** Shows errors as a submit does, and runs each rule that is waiting, threw or rejected. */
  reveal(): void {
    this.owner.control.syncFromDom?.();
    this.update(() => {
      this.revealed = true;
      this.skipsAnnouncement = !this.editing;
      this.#runRulesNow(true);
    });
  }

  /** Discards the rules' results, so that the rules run again. */
  rerunRules(): void {
    this.update(() => this.validation.rules?.reset());
  }

  /** Starts the rules that are waiting for a debounce or a blur. */
  runWaitingRules(): void {
    const hasWaitingRule = this.validation.rules?.checks.some(({ stage }) => stage === 'waiting');
    if (hasWaitingRule) this.update(() => this.#runRulesNow());
  }

  async validate(): Promise<boolean> {
    this.reveal();
    while (this.status.pending) {
      await new Promise<void>(
        (resume) => (this.#updateWaiters = [...(this.#updateWaiters ?? NONE), resume]),
      );
      this.runWaitingRules();
    }
    return this.status.errors.length === 0;
  }

  /** Sets the errors and warnings that come from one source outside the field. */
  setExternalErrors(source: unknown, problems: readonly Problem[] = NONE): void {
    if (this.validation.externalErrors.set(source, problems)) this.update();
  }

  /** Shows a warning until the next change. */
  notify(notice: Problem): void {
    this.validation.externalErrors.notice = notice;
    this.update();
  }

  formatMessage(problem: Problem): string {
    return formatMessage(
      problem,
      this.locale,
      this.options,
      () => this.labelText,
      this.scope?.messages,
    );
  }

  valueToValidate(): unknown {
    return this.typedValue;
  }

  checkChanged(): void {
    this.update();
  }

  invalidate(): void {
    this.update();
  }

  get #currentBuffer(): TextBuffer {
    this.#buffer.read(this.spec, this.layer);
    return this.#buffer;
  }

  #typedValueOf(reading: Reading): unknown {
    const { value, canonical = value } = reading;
    const { type } = this.spec;
    const { control } = this.owner;
    const { boundType, options, layer } = this;
    const number = boundType && !options.type ? layer?.boundNumber?.(value, boundType) : undefined;
    const byType = value && type.typed ? type.typed(canonical) : (number ?? (value || null));
    return control.toTypedValue ? control.toTypedValue(reading, byType) : byType;
  }

  #runRulesNow(retry?: boolean): void {
    // Validating first brings the checks up to date with the value.
    this.#detectValueChange();
    this.validation.run();
    this.validation.rules?.checks.forEach((check) => check.runNow(retry));
  }

  #detectValueChange(): void {
    const { key } = this.#currentBuffer;
    if (key === this.#valueKey) return;
    const isFirst = this.#valueKey === undefined;
    this.#valueKey = key;
    this.validation.rules?.reset();
    this.validation.externalErrors.clearValueErrors();
    if (!isFirst) this.scope?.valueChanged(this);
  }
}
