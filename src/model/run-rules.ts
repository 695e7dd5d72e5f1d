// The second half of a validation: the rules of the page's own, in the order that a live form
// keeps.
import type { Problem } from '../messages/problem.js';
import {
  asObject,
  isError,
  isPromise,
  isSlow,
  problemsOfFailedRule,
  toProblems,
} from '../rules/rule.js';
import type { RuleContext, RuleObject } from '../rules/rule.js';
import { joinPath, pathsAbove, parsePath } from './path.js';
import type { ValidationRun, DeferredRules } from './validation-run.js';
import { tracked } from './tracking.js';

export interface Surroundings {
  data: unknown;
  services?: unknown;
  signal?: AbortSignal;
  /**
   * Whether the caller can wait. If not, an asynchronous rule counts as one that gave no answer.
   */
  async: boolean;
}

type Waiting = void | Promise<void>;

/** Quick rules before slow ones, and those of single values before those of groups and lists. */
const PHASES = [
  { whole: false, slow: false },
  { whole: false, slow: true },
  { whole: true, slow: false },
  { whole: true, slow: true },
];

const STOP = new Error('This rule reads a value that has an error.');

class RuleRunner {
  readonly #run: ValidationRun;
  readonly #around: Surroundings;
  /** The paths with an error of their own. */
  readonly #failed = new Set<string>();
  /** The paths with an error at or below them. */
  readonly #tainted = new Set<string>();
  readonly #objected = new Set<DeferredRules>();

  constructor(run: ValidationRun, around: Surroundings) {
    this.#run = run;
    this.#around = { ...around, services: around.services ?? {} };
    for (const { path } of run.problems) this.#noteFailure(path);
  }

  runFrom(index: number): Waiting {
    const phase = PHASES[index];
    if (!phase) return;
    const tasks = this.#run.deferredRules.filter(({ whole }) => whole === phase.whole);
    // Chosen before any is called, so that one rule's error holds back no other of its phase.
    const calls = tasks.flatMap((task) =>
      this.#dueIn(task, phase.slow).map((rule) => ({ task, rule })),
    );
    const answers = calls.map(({ task, rule }) => this.#call(task, rule));
    const waiting = answers.filter((answer) => answer instanceof Promise);
    if (waiting.length === 0) return this.runFrom(index + 1);
    return Promise.all(waiting).then(() => this.runFrom(index + 1));
  }

  #dueIn(task: DeferredRules, slow: boolean): RuleObject[] {
    const ofPhase = task.rules.map(asObject).filter((rule) => isSlow(rule) === slow);
    return ofPhase.filter((rule) => this.#mayRun(task, rule, slow));
  }

  #mayRun(task: DeferredRules, { dependsOn = [] }: RuleObject, slow: boolean): boolean {
    const needs = task.whole ? [dependsOn].flat() : [];
    if (needs.some((path) => this.#tainted.has(joinPath(task.base, path)))) return false;
    if (!slow) return true;
    // A slow rule that names nothing waits for all of its value.
    const lacksValue = needs.length === 0 && this.#tainted.has(task.path);
    return !lacksValue && !this.#objected.has(task);
  }

  #call(task: DeferredRules, rule: RuleObject): Waiting {
    let stopped = false;
    const guard = (path: string): void => {
      stopped ||= path !== task.path && this.#failed.has(path);
      if (stopped) throw STOP;
    };
    const take = (findings: Problem[]): void => {
      if (!stopped) findings.forEach((finding) => this.#take(task, finding));
    };
    const needsGuard = task.whole && this.#tainted.has(task.path);
    const value = needsGuard ? tracked(task.value, task.path, guard) : task.value;
    const answer = this.#ask(rule, value, task.path);
    return Array.isArray(answer) ? take(answer) : answer.then(take);
  }

  #ask(rule: RuleObject, value: unknown, path: string): Problem[] | Promise<Problem[]> {
    const canWait = this.#around.async;
    if (!canWait && rule.check.constructor.name === 'AsyncFunction')
      return problemsOfFailedRule(rule);
    try {
      const result = rule.check(value, this.#contextAt(path));
      if (!isPromise(result)) return toProblems(result, rule);
      const answer = Promise.resolve(result)
        .then((each) => toProblems(each, rule))
        .catch(() => problemsOfFailedRule(rule));
      return canWait ? answer : problemsOfFailedRule(rule);
    } catch {
      return problemsOfFailedRule(rule);
    }
  }

  #contextAt(path: string): RuleContext {
    const around = this.#around;
    return {
      data: around.data,
      services: around.services,
      path,
      get signal() {
        around.signal ??= new AbortController().signal;
        return around.signal;
      },
    };
  }

  #take(task: DeferredRules, finding: Problem): void {
    const named = finding.paths?.map((path) => joinPath(task.base, path));
    const paths = named?.length ? named : [task.path];
    for (const path of paths) {
      const wording = path === task.path ? task.wording : undefined;
      this.#run.problems.push({ problem: finding, path, wording });
    }
    if (!isError(finding)) return;
    this.#objected.add(task);
    if (!task.whole && paths.includes(task.path)) this.#noteFailure(task.path);
  }

  #noteFailure(path: string): void {
    if (this.#failed.has(path)) return;
    this.#failed.add(path);
    for (const each of [...pathsAbove(parsePath(path)), '']) this.#tainted.add(each);
  }
}

/** Returns a promise only if some rule does. */
export const runRules = (run: ValidationRun, around: Surroundings): Waiting =>
  new RuleRunner(run, around).runFrom(0);
