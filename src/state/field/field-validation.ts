import type { Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import type { ConfigError, FieldError, Problem } from '../../messages/problem.js';
import { hopeless, judge, setupProblem } from '../../rules/judge.js';
import type { Reading } from '../../rules/reading.js';
import { isError } from '../../rules/rule.js';
import type { Spec } from '../../rules/spec.js';
import type { Subject } from './check.js';
import { read } from './entry-value.js';
import { FieldRules } from './field-rules.js';
import type { StateOptions } from './options.js';
import type { FieldOwner } from './owner.js';
import { Remarks } from './remarks.js';
import { NONE, stable, type Status } from './status.js';
import type { Watcher } from './watchers.js';

/** What validation needs of a `FieldState`. */
export interface ValidatedState extends Subject, Watcher {
  readonly owner: FieldOwner;
  readonly options: StateOptions;
  readonly spec: Spec;
  readonly layer?: Layer;
  readonly mistakes: readonly ConfigError[];
  readonly entry: Entry;
  readonly reading: Reading;
  readonly assigned: string | undefined;
  readonly baseline: string;
  readonly off: boolean;
  readonly editing: boolean;
  revealed: boolean;
  holds(value: string): boolean;
  say(problem: Problem): string;
}

/** Runs a field's constraints and rules, and makes its status from their results. */
export class FieldValidation {
  readonly remarks = new Remarks();
  /** Made when it is first needed, since most fields have no rules beyond their attributes. */
  rules?: FieldRules;
  /** The status that `run()` gave last. */
  lastStatus?: Status;
  readonly #field: ValidatedState;

  constructor(field: ValidatedState) {
    this.#field = field;
  }

  run(): Status {
    const field = this.#field;
    const { reading, entry, assigned, off, options } = field;
    const { value } = reading;
    const barred = off || !!options.readOnly;
    const problems = barred ? [] : this.#constraintProblems();

    if (options.equals || options.rules?.length) this.rules ??= new FieldRules(field);
    const rulesApply = !barred && field.mistakes.length === 0;
    const result = this.rules?.run(rulesApply ? options : {}, value, problems, field.editing);
    const own = result ? problems.concat(result.findings) : problems;
    const external = this.remarks.list(off);
    const all = external.length > 0 ? own.concat(external) : own;

    const unreadable = !value && !!reading.problem;
    const isBadFromCode = unreadable && assigned !== undefined;
    const isHidden = !field.revealed && problems.length > 0;
    const showsAtOnce =
      isHidden && (isBadFromCode || !!this.#unrecoverable(entry, reading, problems));
    if (showsAtOnce && field.editing) field.revealed = true;
    const hasServerError = external.some(({ code }) => code === 'server');
    this.lastStatus = {
      text: entry.text,
      value,
      errors: this.#toFieldErrors(all, 'errors'),
      warnings: this.#toFieldErrors(all, 'warnings'),
      pending: !!result?.pending,
      busy: !!result?.busy,
      dirty: !field.holds(field.baseline),
      shown: field.revealed || showsAtOnce || options.showErrors === 'always' || hasServerError,
      unreadable,
      marks: result?.marks ?? NONE,
      failing: own.some(isError),
      barred,
    };
    return this.lastStatus;
  }

  /** Why no further typing could make this entry valid. Nothing if it may still become valid. */
  unrecoverableProblemOf(entry: Entry): Problem | undefined {
    const { spec, layer } = this.#field;
    const reading = read(entry, spec, layer);
    return this.#unrecoverable(entry, reading, judge(reading, spec));
  }

  #unrecoverable(entry: Entry, { value }: Reading, problems: Problem[]): Problem | undefined {
    const { spec, layer } = this.#field;
    return hopeless(layer ? entry.text : entry.source, value, problems, spec);
  }

  #constraintProblems(): Problem[] {
    const { mistakes, reading, spec, owner } = this.#field;
    if (mistakes.length > 0) return mistakes.map(setupProblem);
    const problems = judge(reading, spec);
    return owner.control.amend?.(problems) ?? problems;
  }

  #toFieldErrors(problems: Problem[], wanted: 'errors' | 'warnings'): readonly FieldError[] {
    if (problems.length === 0) return NONE;
    const field = this.#field;
    const errors = problems
      .filter((problem) => isError(problem) === (wanted === 'errors'))
      .map((problem) => ({ path: field.path, code: problem.code, message: field.say(problem) }));
    return stable(this.lastStatus?.[wanted], errors);
  }
}
