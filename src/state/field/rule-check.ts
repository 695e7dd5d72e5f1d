import type { Problem } from '../../messages/problem.js';
import {
  toRuleObject,
  isError,
  isPromise,
  isSlow,
  problemsOfThrowingRule,
  slowChecks,
  toProblems,
} from '../../rules/rule.js';
import type { Rule, RuleContext, RuleFunction, RuleObject, RuleResult } from '../../rules/rule.js';
import type { RuleScope } from './scope.js';
import { NONE } from './status.js';
import type { Watcher } from './watchers.js';

/** The field or form that a rule validates. */
export interface RuleSubject {
  /** Undefined while a field is not in a page. */
  readonly scope?: RuleScope;
  readonly path: string;
  /** Returns the value to validate. */
  valueToValidate(context: RuleContext): unknown;
  /** Called when a check has a result or must run again. */
  checkChanged(check: RuleCheck): void;
}

/** A rule that keeps its identity and its result while the app replaces its function. */
export interface ReplaceableRule extends RuleObject {
  /** The function that `check` calls at present. */
  current?: RuleFunction;
}

let keepsPassedResults = false;

/**
 * Runs `submit` without asking a replaced rule again if its predecessor has passed. A submit that
 * cannot wait, or has waited already, would otherwise fail whenever the app had rendered.
 */
export function withPassedResults(submit: () => void): void {
  const outer = keepsPassedResults;
  keepsPassedResults = true;
  try {
    submit();
  } finally {
    keepsPassedResults = outer;
  }
}

interface RuleRun {
  asked?: RuleFunction;
  controller?: AbortController;
}

/** Creates the controller on first use, since few rules read their signal. */
function controllerOf(run: RuleRun): AbortController {
  run.controller ??= new AbortController();
  return run.controller;
}

/**
 * The latest run of one rule on one field or form. It prevents races: a result counts only if its
 * run is still the current one.
 */
export class RuleCheck implements Watcher {
  readonly rule: ReplaceableRule;
  stage: 'new' | 'waiting' | 'running' | 'done' | 'failed' = 'new';
  problems: readonly Problem[] = NONE;
  /** The paths that this run declared or read. */
  readonly reads = new Set<string>();
  readonly #subject: RuleSubject;
  #scope?: RuleScope;
  #run?: RuleRun;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(rule: Rule, subject: RuleSubject) {
    this.rule = toRuleObject(rule);
    this.#subject = subject;
  }

  get isAsync(): boolean {
    return isSlow(this.rule);
  }

  get pending(): boolean {
    return this.stage === 'waiting' || this.stage === 'running';
  }

  /** Pending, but not merely waiting for the user to leave the field. */
  get busy(): boolean {
    return this.stage === 'running' || (this.stage === 'waiting' && this.rule.on !== 'blur');
  }

  /** Whether the rule's function has been replaced since this run started. */
  get isOutdated(): boolean {
    return !!this.#run && this.#run.asked !== this.rule.current;
  }

  /** Starts a new check, now or after its debounce. `editing` delays a rule with `on: 'blur'`. */
  schedule(editing: boolean): void {
    if (this.stage !== 'new') return;
    const { debounce, on, dependsOn } = this.rule;
    const { scope } = this.#subject;
    this.stage = 'waiting';
    this.#scope = scope;
    for (const path of [dependsOn || []].flat()) this.#watch(scope?.normalizePath(path) ?? path);
    if (on === 'blur' && editing) return;
    // Outside a page, an async rule waits until something asks for validation.
    if (!scope && this.isAsync) return;
    if (!debounce) return this.#start();
    this.#timer = setTimeout(() => {
      this.#start();
      this.#subject.checkChanged(this);
    }, debounce);
  }

  /** Starts a waiting rule. With `retry`, a rule that threw, rejected or was replaced runs too. */
  runNow(retry?: boolean): void {
    const isReplaced =
      retry && this.isOutdated && (!keepsPassedResults || this.problems.some(isError));
    if (isReplaced) {
      this.reset();
      this.schedule(false);
    }
    if (this.stage === 'waiting' || (retry && this.stage === 'failed')) this.#start();
    if (isReplaced) this.#subject.checkChanged(this);
  }

  reset(): void {
    const abandonedRun = this.stage === 'running' ? this.#run : undefined;
    clearTimeout(this.#timer);
    for (const path of this.reads) this.#scope?.watchers.unwatch(path, this);
    this.reads.clear();
    this.stage = 'new';
    this.problems = NONE;
    this.#run = undefined;
    // Create the controller if needed, so that a rule that reads its signal later finds it aborted.
    if (abandonedRun) controllerOf(abandonedRun).abort();
  }

  invalidate(): void {
    this.reset();
    this.#subject.checkChanged(this);
  }

  #watch(path: string): void {
    this.reads.add(path);
    this.#scope?.watchers.watch(path, this);
  }

  #contextFor(run: RuleRun): RuleContext {
    const scope = this.#scope;
    const onRead = (path: string): void => {
      if (this.#run === run) this.#watch(path);
    };
    return {
      path: this.#subject.path,
      services: scope?.services ?? {},
      get data() {
        return scope?.data(onRead) ?? {};
      },
      get signal() {
        return controllerOf(run).signal;
      },
    };
  }

  #start(): void {
    const run: RuleRun = { asked: this.rule.current };
    const context = this.#contextFor(run);
    clearTimeout(this.#timer);
    this.#run = run;
    this.stage = 'running';
    this.problems = NONE;
    try {
      const result = this.rule.check(this.#subject.valueToValidate(context), context);
      if (isPromise(result)) this.#await(run, result);
      else this.#finishRun(run, 'done', result);
    } catch {
      this.#finishRun(run, 'failed');
    }
  }

  #await(run: RuleRun, result: PromiseLike<RuleResult>): void {
    slowChecks.add(this.rule.check);
    const finished = Promise.resolve(result).then(
      (resolved) => this.#finishRun(run, 'done', resolved),
      () => this.#finishRun(run, 'failed'),
    );
    void finished.then((isCurrent) => {
      if (isCurrent) this.#subject.checkChanged(this);
    });
  }

  /** Stores the result if `run` is still the current run, and returns whether it was. */
  #finishRun(run: RuleRun, stage: 'done' | 'failed', result?: RuleResult): boolean {
    if (this.#run !== run) return false;
    this.stage = stage;
    this.problems =
      stage === 'done' ? toProblems(result, this.rule) : problemsOfThrowingRule(this.rule);
    return true;
  }
}

/** Returns a check for each rule. A rule that is also in `old` keeps its check and result. */
export function checksFor(
  rules: readonly Rule[],
  old: ReadonlyMap<Rule, RuleCheck> | undefined,
  subject: RuleSubject,
): Map<Rule, RuleCheck> {
  const checks = new Map(
    rules.map((rule) => [rule, old?.get(rule) ?? new RuleCheck(rule, subject)]),
  );
  old?.forEach((check, rule) => {
    if (!checks.has(rule)) check.reset();
  });
  return checks;
}

/** Schedules the sync rules, then each async rule if they pass and it is not blocked. */
export function runChecks(
  checks: readonly RuleCheck[],
  editing: boolean,
  isBlocked: (check: RuleCheck) => boolean,
): void {
  for (const check of checks) {
    if (!check.isAsync) check.schedule(editing);
  }
  const failing = checks.some(({ isAsync, problems }) => !isAsync && problems.some(isError));
  for (const check of checks) {
    if (check.isAsync && (failing || isBlocked(check))) check.reset();
    else check.schedule(editing);
  }
}
