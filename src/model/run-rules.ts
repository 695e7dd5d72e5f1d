// The second half of a validation: runs the app's own rules, in the same order as a live form.
import type { Problem } from '../messages/problem.js';
import {
  toRuleObject,
  isError,
  isPromise,
  isSlow,
  problemsOfThrowingRule,
  toProblems,
} from '../rules/rule.js';
import type { RuleContext, RuleObject } from '../rules/rule.js';
import { joinPath, pathAndAncestors, parsePath } from './path.js';
import type { ValidationRun, DeferredRules } from './validation-run.js';
import { trackReads } from './track-reads.js';

export interface RuleEnvironment {
  data: unknown;
  services?: unknown;
  signal?: AbortSignal;
  /** Whether the caller can wait. If not, an asynchronous rule fails as "could not be checked". */
  async: boolean;
}

type MaybePending = void | Promise<void>;

/**
 * The rules of single values run before those of groups and lists, and quick before slow in each.
 */
const PHASES = [
  { whole: false, slow: false },
  { whole: false, slow: true },
  { whole: true, slow: false },
  { whole: true, slow: true },
];

/** Thrown into a group's or list's rule when it reads an invalid value. Its result is dropped. */
const STOP_RULE = new Error('This rule reads a value that has an error.');

class RuleRunner {
  readonly #run: ValidationRun;
  readonly #environment: RuleEnvironment;
  /** The paths with an error of their own. */
  readonly #failedPaths = new Set<string>();
  /** The paths with an error at or below them. */
  readonly #pathsContainingErrors = new Set<string>();
  readonly #failedTasks = new Set<DeferredRules>();

  constructor(run: ValidationRun, environment: RuleEnvironment) {
    this.#run = run;
    this.#environment = { ...environment, services: environment.services ?? {} };
    for (const { path } of run.problems) this.#markPathFailed(path);
  }

  runFrom(index: number): MaybePending {
    const phase = PHASES[index];
    if (!phase) return;
    const tasks = this.#run.deferredRules.filter(
      ({ isForContainer }) => isForContainer === phase.whole,
    );
    // Choose all rules before calling any, so that an error blocks no other rule of the same phase.
    const calls = tasks.flatMap((task) =>
      this.#rulesDueIn(task, phase.slow).map((rule) => ({ task, rule })),
    );
    const results = calls.map(({ task, rule }) => this.#runRule(task, rule));
    const promises = results.filter((result) => result instanceof Promise);
    if (promises.length === 0) return this.runFrom(index + 1);
    return Promise.all(promises).then(() => this.runFrom(index + 1));
  }

  #rulesDueIn(task: DeferredRules, slow: boolean): RuleObject[] {
    const ofPhase = task.rules.map(toRuleObject).filter((rule) => isSlow(rule) === slow);
    return ofPhase.filter((rule) => this.#mayRun(task, rule, slow));
  }

  #mayRun(task: DeferredRules, { dependsOn = [] }: RuleObject, slow: boolean): boolean {
    const dependencies = task.isForContainer ? [dependsOn].flat() : [];
    if (dependencies.some((path) => this.#pathsContainingErrors.has(joinPath(task.base, path)))) {
      return false;
    }
    if (!slow) return true;
    // A slow rule without `dependsOn` runs only if no part of its value has an error.
    const valueHasError = dependencies.length === 0 && this.#pathsContainingErrors.has(task.path);
    return !valueHasError && !this.#failedTasks.has(task);
  }

  #runRule(task: DeferredRules, rule: RuleObject): MaybePending {
    let stopped = false;
    const guard = (path: string): void => {
      stopped ||= path !== task.path && this.#failedPaths.has(path);
      if (stopped) throw STOP_RULE;
    };
    const addProblems = (problems: Problem[]): void => {
      if (!stopped) problems.forEach((problem) => this.#addProblem(task, problem));
    };
    const needsGuard = task.isForContainer && this.#pathsContainingErrors.has(task.path);
    const value = needsGuard ? trackReads(task.value, task.path, guard) : task.value;
    const result = this.#callCheck(rule, value, task.path);
    return Array.isArray(result) ? addProblems(result) : result.then(addProblems);
  }

  #callCheck(rule: RuleObject, value: unknown, path: string): Problem[] | Promise<Problem[]> {
    const canWait = this.#environment.async;
    if (!canWait && rule.check.constructor.name === 'AsyncFunction') {
      return problemsOfThrowingRule(rule);
    }
    try {
      const result = rule.check(value, this.#contextAt(path));
      if (!isPromise(result)) return toProblems(result, rule);
      const promise = Promise.resolve(result)
        .then((each) => toProblems(each, rule))
        .catch(() => problemsOfThrowingRule(rule));
      return canWait ? promise : problemsOfThrowingRule(rule);
    } catch {
      return problemsOfThrowingRule(rule);
    }
  }

  #contextAt(path: string): RuleContext {
    const environment = this.#environment;
    return {
      data: environment.data,
      services: environment.services,
      path,
      get signal() {
        environment.signal ??= new AbortController().signal;
        return environment.signal;
      },
    };
  }

  #addProblem(task: DeferredRules, problem: Problem): void {
    const named = problem.paths?.map((path) => joinPath(task.base, path));
    const paths = named?.length ? named : [task.path];
    for (const path of paths) {
      const wording = path === task.path ? task.wording : undefined;
      this.#run.problems.push({ problem, path, wording });
    }
    if (!isError(problem)) return;
    this.#failedTasks.add(task);
    if (!task.isForContainer && paths.includes(task.path)) this.#markPathFailed(task.path);
  }

  #markPathFailed(path: string): void {
    if (this.#failedPaths.has(path)) return;
    this.#failedPaths.add(path);
    for (const each of [...pathAndAncestors(parsePath(path)), '']) {
      this.#pathsContainingErrors.add(each);
    }
  }
}

/** Runs the deferred rules. Returns a promise only if there is a rule to wait for. */
export const runRules = (run: ValidationRun, environment: RuleEnvironment): MaybePending =>
  new RuleRunner(run, environment).runFrom(0);
