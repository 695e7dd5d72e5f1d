import type { Problem } from '../../messages/problem.js';
import { isError, type Rule, type RuleContext } from '../../rules/rule.js';
import { checksFor, runChecks, type RuleCheck, type RuleSubject } from '../field/rule-check.js';
import type { RuleScope } from '../field/scope.js';
import { NONE } from '../field/status.js';
import type { CrossFieldErrors } from './cross-field-errors.js';
import type { Members } from './members.js';
import type { FormRule, Write } from './plugin.js';
import type { FieldStatusIndex } from './field-status-index.js';

interface RulesHost extends RuleScope {
  readonly members: Members;
  readonly statusIndex: FieldStatusIndex;
  readonly crossFieldErrors: CrossFieldErrors;
}

/**
 * Runs the rules whose value is the whole form. Only a rule that read a changed path runs again.
 */
export class FormRules implements RuleSubject {
  readonly path = '';
  readonly scope: RulesHost;
  readonly #onChange: () => void;
  #checks = new Map<Rule, RuleCheck>();
  /** The checks that the next `run` must process. */
  readonly #due = new Set<RuleCheck>();
  readonly #asyncChecks = new Set<RuleCheck>();
  readonly #checksWithProblems = new Set<RuleCheck>();

  constructor(scope: RulesHost, onChange: () => void) {
    this.scope = scope;
    this.#onChange = onChange;
  }

  get pending(): boolean {
    return this.#asyncChecks.size > 0 && [...this.#asyncChecks].some((check) => check.pending);
  }

  get busy(): boolean {
    return [...this.#asyncChecks].some((check) => check.busy);
  }

  get due(): boolean {
    return this.#due.size > 0;
  }

  get checks(): RuleCheck[] {
    return [...this.#checks.values()];
  }

  get emptyValues(): Write[] {
    return this.checks.flatMap(({ rule }) => (rule as FormRule).emptyValues?.() ?? []);
  }

  valueToValidate({ data }: RuleContext): unknown {
    return data;
  }

  checkChanged(check: RuleCheck): void {
    this.#due.add(check);
    this.#onChange();
  }

  use(rules: readonly Rule[]): void {
    const old = this.#checks;
    this.#checks = checksFor(rules, old, this);
    for (const [rule, check] of old) {
      if (!this.#checks.has(rule)) this.#drop(check);
    }
    for (const [rule, check] of this.#checks) {
      if (!old.has(rule)) this.#due.add(check);
    }
  }

  /** Marks the affected checks as due when a field starts or stops failing its own rules. */
  failingChanged(path: string): void {
    for (const check of this.#asyncChecks) this.#due.add(check);
    for (const check of this.#checksWithProblems) {
      if (check.isAsync || check.reads.has(path)) this.#due.add(check);
    }
  }

  restart(): void {
    for (const check of this.#checks.values()) {
      check.reset();
      this.#due.add(check);
    }
  }

  /** Starts each waiting rule now. With `retry`, a rule that failed to answer runs again. */
  runWaitingRules(retry?: boolean): void {
    for (const check of [...this.#asyncChecks, ...this.#checksWithProblems]) {
      const { stage } = check;
      check.runNow(retry);
      if (check.stage !== stage || (retry && stage === 'failed')) this.#due.add(check);
    }
  }

  run(editing: boolean): void {
    const due = new Set([...this.#due, ...this.#asyncChecks]);
    this.#due.clear();
    const stillFails = (check: RuleCheck): boolean =>
      !check.isAsync && !due.has(check) && check.problems.some(isError);
    const hasSyncFailure = [...this.#checksWithProblems].some(stillFails);
    runChecks([...due], editing, (check) => this.#mustWait(check, hasSyncFailure));
    for (const check of due) {
      if (check.isAsync) this.#asyncChecks.add(check);
      if (check.problems.length > 0) this.#checksWithProblems.add(check);
      else this.#checksWithProblems.delete(check);
      this.scope.crossFieldErrors.set(check, this.#problemsToReport(check));
    }
  }

  #drop(check: RuleCheck): void {
    this.#due.delete(check);
    this.#asyncChecks.delete(check);
    this.#checksWithProblems.delete(check);
    this.scope.crossFieldErrors.set(check, NONE);
  }

  #isFailing(path: string): boolean {
    return this.scope.members.at(path).some(({ status }) => status?.failing);
  }

  /**
   * An async rule waits while a field in its `dependsOn` fails. Without `dependsOn`, it waits while
   * any field or any synchronous form rule fails.
   */
  #mustWait({ rule: { dependsOn } }: RuleCheck, hasSyncFailure: boolean): boolean {
    if (!dependsOn?.length) return hasSyncFailure || this.scope.statusIndex.failing.size > 0;
    return [dependsOn].flat().some((path) => this.#isFailing(path));
  }

  /**
   * Drops the problems that depend on a failing field. They would only be noise, and the field's
   * own error blocks the form anyway.
   */
  #problemsToReport({ problems, reads, rule }: RuleCheck): readonly Problem[] {
    if (problems.length === 0 || this.scope.statusIndex.failing.size === 0) return problems;
    if ((rule as FormRule).reportsPerPath) {
      return problems.filter(({ paths }) => !this.#isFailing(paths![0]!));
    }
    return [...reads].some((path) => this.#isFailing(path)) ? NONE : problems;
  }
}
