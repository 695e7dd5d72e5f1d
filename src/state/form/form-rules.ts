import type { Problem } from '../../messages/problem.js';
import { isError, type Rule, type RuleContext } from '../../rules/rule.js';
import { checksFor, runChecks, type Check, type Subject } from '../field/check.js';
import type { Surroundings } from '../field/scope.js';
import { NONE } from '../field/status.js';
import type { Marks } from './marks.js';
import type { Members } from './members.js';
import type { FormRule, Write } from './plugin.js';
import type { Tally } from './tally.js';

interface RulesHost extends Surroundings {
  readonly members: Members;
  readonly tally: Tally;
  readonly marks: Marks;
}

/**
 * Runs the rules whose value is the whole form. Only a rule that read a changed path runs again.
 */
export class FormRules implements Subject {
  readonly path = '';
  readonly scope: RulesHost;
  readonly #changed: () => void;
  #checks = new Map<Rule, Check>();
  /** The checks that need another look. */
  readonly #due = new Set<Check>();
  readonly #slow = new Set<Check>();
  readonly #objecting = new Set<Check>();

  constructor(scope: RulesHost, changed: () => void) {
    this.scope = scope;
    this.#changed = changed;
  }

  get pending(): boolean {
    return this.#slow.size > 0 && [...this.#slow].some((check) => check.pending);
  }

  get busy(): boolean {
    return [...this.#slow].some((check) => check.busy);
  }

  get due(): boolean {
    return this.#due.size > 0;
  }

  get emptyValues(): Write[] {
    return [...this.#checks.values()].flatMap(
      ({ rule }) => (rule as FormRule).emptyValues?.() ?? [],
    );
  }

  valueFor({ data }: RuleContext): unknown {
    return data;
  }

  checkChanged(check: Check): void {
    this.#due.add(check);
    this.#changed();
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

  /** A field began or ceased to fail a rule of its own. */
  failingChanged(path: string): void {
    for (const check of this.#slow) this.#due.add(check);
    for (const check of this.#objecting) {
      if (check.slow || check.reads.has(path)) this.#due.add(check);
    }
  }

  restart(): void {
    for (const check of this.#checks.values()) {
      check.reset();
      this.#due.add(check);
    }
  }

  /** Ends each wait. With `retry`, a rule that gave no answer runs again. */
  hurry(retry?: boolean): void {
    for (const check of [...this.#slow, ...this.#objecting]) {
      const { stage } = check;
      check.hurry(retry);
      if (check.stage !== stage || (retry && stage === 'failed')) this.#due.add(check);
    }
  }

  run(editing: boolean): void {
    const due = new Set([...this.#due, ...this.#slow]);
    this.#due.clear();
    const stillFails = (check: Check): boolean =>
      !check.slow && !due.has(check) && check.findings.some(isError);
    const hasQuickFailure = [...this.#objecting].some(stillFails);
    runChecks([...due], editing, (check) => this.#mustWait(check, hasQuickFailure));
    for (const check of due) {
      if (check.slow) this.#slow.add(check);
      if (check.findings.length > 0) this.#objecting.add(check);
      else this.#objecting.delete(check);
      this.scope.marks.set(check, this.#standing(check));
    }
  }

  #drop(check: Check): void {
    this.#due.delete(check);
    this.#slow.delete(check);
    this.#objecting.delete(check);
    this.scope.marks.set(check, NONE);
  }

  #isFailing(path: string): boolean {
    return this.scope.members.at(path).some(({ status }) => status?.failing);
  }

  /** A slow rule waits for the fields that it depends on or, if it names none, for all else. */
  #mustWait({ rule: { dependsOn } }: Check, hasQuickFailure: boolean): boolean {
    if (!dependsOn?.length) return hasQuickFailure || this.scope.tally.failing.size > 0;
    return [dependsOn].flat().some((path) => this.#isFailing(path));
  }

  /**
   * A verdict that rests on a field with an error is noise, and that error blocks the form anyway.
   */
  #standing({ findings, reads, rule }: Check): readonly Problem[] {
    if (findings.length === 0 || this.scope.tally.failing.size === 0) return findings;
    if ((rule as FormRule).isItemised) {
      return findings.filter(({ paths }) => !this.#isFailing(paths![0]!));
    }
    return [...reads].some((path) => this.#isFailing(path)) ? NONE : findings;
  }
}
