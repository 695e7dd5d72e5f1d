import type { Problem } from '../../messages/problem.js';
import {
  asObject,
  isError,
  isPromise,
  isSlow,
  problemsOfFailedRule,
  slowChecks,
  toProblems,
} from '../../rules/rule.js';
import type { Rule, RuleContext, RuleObject, RuleResult } from '../../rules/rule.js';
import type { RuleScope } from './scope.js';
import { NONE } from './status.js';
import type { Watcher } from './watchers.js';

/** The field or form that a rule judges. */
export interface RuleSubject {
  /** Missing while a field is in no page. */
  readonly scope?: RuleScope;
  readonly path: string;
  /** The value to judge. */
  valueFor(context: RuleContext): unknown;
  /** A check has answered, or must run again. */
  checkChanged(check: RuleCheck): void;
}

interface RuleRun {
  controller?: AbortController;
}

/** Made on demand, since few rules ask for their signal. */
function controllerOf(run: RuleRun): AbortController {
  run.controller ??= new AbortController();
  return run.controller;
}

/**
 * One rule's newest run on one subject. Every race is settled here: an answer counts only if its
 * run is still the current one.
 */
export class RuleCheck implements Watcher {
  readonly rule: RuleObject;
  stage: 'new' | 'waiting' | 'running' | 'done' | 'failed' = 'new';
  problems: readonly Problem[] = NONE;
  /** The paths that this run declared or read. */
  readonly reads = new Set<string>();
  readonly #subject: RuleSubject;
  #scope?: RuleScope;
  #run?: RuleRun;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(rule: Rule, subject: RuleSubject) {
    this.rule = asObject(rule);
    this.#subject = subject;
  }

  get isAsync(): boolean {
    return isSlow(this.rule);
  }

  get pending(): boolean {
    return this.stage === 'waiting' || this.stage === 'running';
  }

  /** Pending for another reason than that the person has not left the field. */
  get busy(): boolean {
    return this.stage === 'running' || (this.stage === 'waiting' && this.rule.on !== 'blur');
  }

  /** Starts a new check, now or after its wait. `editing` holds back a rule with `on: 'blur'`. */
  schedule(editing: boolean): void {
    if (this.stage !== 'new') return;
    const { debounce, on, dependsOn } = this.rule;
    const { scope } = this.#subject;
    this.stage = 'waiting';
    this.#scope = scope;
    for (const path of [dependsOn || []].flat()) this.#watch(scope?.canonical(path) ?? path);
    if (on === 'blur' && editing) return;
    // A field that has left the page asks no server until somebody wants its verdict.
    if (!scope && this.isAsync) return;
    if (!debounce) return this.#start();
    this.#timer = setTimeout(() => {
      this.#start();
      this.#subject.checkChanged(this);
    }, debounce);
  }

  /** Ends the wait. With `retry`, a rule that gave no answer runs again. */
  runNow(retry?: boolean): void {
    if (this.stage === 'waiting' || (retry && this.stage === 'failed')) this.#start();
  }

  reset(): void {
    const abandonedRun = this.stage === 'running' ? this.#run : undefined;
    clearTimeout(this.#timer);
    for (const path of this.reads) this.#scope?.watchers.unwatch(path, this);
    this.reads.clear();
    this.stage = 'new';
    this.problems = NONE;
    this.#run = undefined;
    // A rule that asks for its signal later still finds it aborted.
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
    const run: RuleRun = {};
    const context = this.#contextFor(run);
    clearTimeout(this.#timer);
    this.#run = run;
    this.stage = 'running';
    this.problems = NONE;
    try {
      const result = this.rule.check(this.#subject.valueFor(context), context);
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

  /** Tells whether the run was still the current one. */
  #finishRun(run: RuleRun, stage: 'done' | 'failed', result?: RuleResult): boolean {
    if (this.#run !== run) return false;
    this.stage = stage;
    this.problems =
      stage === 'done' ? toProblems(result, this.rule) : problemsOfFailedRule(this.rule);
    return true;
  }
}

/** The checks for `rules`. One whose rule is still in the list keeps its answer. */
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

/** Quick rules always run. A slow one runs only once they pass and nothing else blocks it. */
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
