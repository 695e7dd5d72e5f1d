import type { Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import type { ConfigError, FieldError, Problem } from '../../messages/problem.js';
import {
  unrecoverableProblem,
  checkConstraints,
  configProblem,
} from '../../rules/check-constraints.js';
import type { Reading } from '../../rules/reading.js';
import { isError } from '../../rules/rule.js';
import type { Spec } from '../../rules/spec.js';
import type { RuleSubject } from './rule-check.js';
import { parseEntry } from './entry-value.js';
import { FieldRules } from './field-rules.js';
import type { StateOptions } from './options.js';
import type { FieldOwner } from './owner.js';
import { ExternalErrors } from './external-errors.js';
import { NONE, reuseIfEqual, type FieldStatus } from './status.js';
import type { Watcher } from './watchers.js';

/** What validation needs of a `FieldState`. */
export interface ValidatedState extends RuleSubject, Watcher {
  readonly owner: FieldOwner;
  readonly options: StateOptions;
  readonly spec: Spec;
  readonly layer?: Layer;
  readonly configErrors: readonly ConfigError[];
  readonly entry: Entry;
  readonly reading: Reading;
  readonly assignedValue: string | undefined;
  readonly baseline: string;
  readonly isDisabled: boolean;
  readonly editing: boolean;
  revealed: boolean;
  holdsValue(value: string): boolean;
  formatMessage(problem: Problem): string;
}

/** Runs a field's constraints and rules, and makes its status from their results. */
export class FieldValidation {
  readonly externalErrors = new ExternalErrors();
  /** Created on first use, since most fields have no rules beyond their attributes. */
  rules?: FieldRules;
  /** The status that `run()` last returned. */
  lastStatus?: FieldStatus;
  readonly #field: ValidatedState;

  constructor(field: ValidatedState) {
    this.#field = field;
  }

  run(): FieldStatus {
    const field = this.#field;
    const { reading, entry, assignedValue, isDisabled, options } = field;
    const { value } = reading;
    const barred = isDisabled || !!options.readOnly;
    const awaitsValue = !barred && !!reading.pending;
    const problems = barred || awaitsValue ? [] : this.#constraintProblems();

    if (options.equals || options.rules?.length) this.rules ??= new FieldRules(field);
    const rulesApply = !barred && !awaitsValue && field.configErrors.length === 0;
    const result = this.rules?.run(rulesApply ? options : {}, value, problems, field.editing);
    const own = result ? problems.concat(result.problems) : problems;
    const external = this.externalErrors.problems(isDisabled);
    const all = external.length > 0 ? own.concat(external) : own;

    const unparseable = !value && !!reading.problem;
    const isUnreadableFromCode = unparseable && assignedValue !== undefined;
    const hasUnrevealedProblems = !field.revealed && problems.length > 0;
    const showsImmediately =
      hasUnrevealedProblems &&
      (isUnreadableFromCode || !!this.#findUnrecoverable(entry, reading, problems));
    if (showsImmediately && field.editing) field.revealed = true;
    const hasServerError = external.some(({ code }) => code === 'server');
    this.lastStatus = {
      text: entry.text,
      value,
      errors: this.#toFieldErrors(all, 'errors'),
      warnings: this.#toFieldErrors(all, 'warnings'),
      pending: awaitsValue || !!result?.pending,
      busy: awaitsValue || !!result?.busy,
      dirty: !field.holdsValue(field.baseline),
      shown:
        field.revealed || showsImmediately || options.showErrors === 'always' || hasServerError,
      unparseable,
      crossFieldProblems: result?.crossFieldProblems ?? NONE,
      failing: own.some(isError),
      barred,
    };
    return this.lastStatus;
  }

  /** Returns a problem of `entry` that no further typing could fix, or undefined. */
  unrecoverableProblemOf(entry: Entry): Problem | undefined {
    const { spec, layer } = this.#field;
    const reading = parseEntry(entry, spec, layer);
    return this.#findUnrecoverable(entry, reading, checkConstraints(reading, spec));
  }

  #findUnrecoverable(entry: Entry, { value }: Reading, problems: Problem[]): Problem | undefined {
    const { spec, layer } = this.#field;
    if (layer?.hasParts) return undefined;
    return unrecoverableProblem(layer ? entry.text : entry.source, value, problems, spec);
  }

  #constraintProblems(): Problem[] {
    const { configErrors, reading, spec, owner } = this.#field;
    if (configErrors.length > 0) return configErrors.map(configProblem);
    const problems = checkConstraints(reading, spec);
    return owner.control.withControlProblems?.(problems) ?? problems;
  }

  #toFieldErrors(problems: Problem[], severity: 'errors' | 'warnings'): readonly FieldError[] {
    if (problems.length === 0) return NONE;
    const field = this.#field;
    const errors = problems
      .filter((problem) => isError(problem) === (severity === 'errors'))
      .map((problem) => ({
        path: field.path,
        code: problem.code,
        message: field.formatMessage(problem),
      }));
    return reuseIfEqual(this.lastStatus?.[severity], errors);
  }
}
