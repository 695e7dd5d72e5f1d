import type { Problem } from '../../messages/problem.js';
import { rulesForEmptyValue, type Rule } from '../../rules/rule.js';
import { checksFor, runChecks, type RuleCheck, type RuleSubject } from './rule-check.js';
import type { StateOptions } from './options.js';
import { NONE, type FieldStatus } from './status.js';
import type { Watcher, PathWatchers } from './watchers.js';

export interface RulesResult extends Pick<FieldStatus, 'crossFieldProblems' | 'pending' | 'busy'> {
  /** The problems of the field itself. */
  problems: readonly Problem[];
}

/** Runs the rules that look beyond a field's text: `equals` and the app's `rules`. */
export class FieldRules {
  checks: readonly RuleCheck[] = NONE;
  readonly #field: RuleSubject & Watcher;
  #checksByRule?: Map<Rule, RuleCheck>;
  #equalsTarget?: { watchers: PathWatchers; path: string };

  constructor(field: RuleSubject & Watcher) {
    this.#field = field;
  }

  /** Brings the checks up to date, and adds a failed `equals` to `problems`. */
  run(
    { equals, rules = NONE }: StateOptions,
    value: string,
    problems: Problem[],
    editing: boolean,
  ): RulesResult {
    const equalsProblem = this.#checkEquals(equals, value);
    if (equalsProblem) problems.push(equalsProblem);

    const failing = problems.length > 0;
    const whenEmpty = failing ? NONE : rulesForEmptyValue(rules);
    this.#checksByRule = checksFor(value ? rules : whenEmpty, this.#checksByRule, this.#field);
    this.checks = [...this.#checksByRule.values()];
    runChecks(this.checks, editing, () => failing);

    const { scope, path } = this.#field;
    const ruleProblems = this.checks.flatMap((check) => check.problems);
    // A plain form cannot move a problem to another field, so there it stays on this field.
    const crossFieldProblems = scope?.collectsErrors
      ? ruleProblems.filter(({ paths }) => paths?.length)
      : [];
    return {
      problems: ruleProblems.filter(
        (each) => !crossFieldProblems.includes(each) || each.paths!.includes(path),
      ),
      crossFieldProblems: crossFieldProblems.length > 0 ? crossFieldProblems : NONE,
      pending: this.checks.some((check) => check.pending),
      busy: this.checks.some((check) => check.busy),
    };
  }

  /** Discards every result and stops watching other fields. */
  reset(): void {
    this.#watchEqualsTarget(undefined);
    for (const check of this.checks) check.reset();
  }

  #checkEquals(equals: string | undefined, value: string): Problem | undefined {
    const { scope } = this.#field;
    const path = equals && scope?.normalizePath(equals);
    if (path !== this.#equalsTarget?.path) this.#watchEqualsTarget(path);
    if (!equals || !value) return undefined;
    const other = path ? scope!.findField(path) : undefined;
    if (other?.value === value) return undefined;
    return { code: 'equals', params: { other: other?.label || equals } };
  }

  #watchEqualsTarget(path: string | undefined): void {
    const field = this.#field;
    this.#equalsTarget?.watchers.unwatch(this.#equalsTarget.path, field);
    this.#equalsTarget = path ? { watchers: field.scope!.watchers, path } : undefined;
    this.#equalsTarget?.watchers.watch(path!, field);
  }
}
