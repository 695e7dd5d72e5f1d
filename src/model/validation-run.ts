// One validation: what it has found so far, and the rules that wait until the whole value has been
// read.
import type { Problem, ProblemAtPath, Wording } from '../messages/problem.js';
import type { Rule } from '../rules/rule.js';
import { formatPath, type Key } from './path.js';

export interface DeferredRules {
  rules: readonly Rule[];
  value: unknown;
  path: string;
  /** What the rules' `paths` and `dependsOn` are relative to. */
  base: string;
  wording: Wording;
  /** For an object or a list, whose rules wait for what they read. */
  whole: boolean;
}

export class ValidationRun {
  readonly locale: string;
  readonly problems: ProblemAtPath[] = [];
  readonly deferredRules: DeferredRules[] = [];
  /** Where the reading is. A path is spelled out only when something is said about it. */
  readonly keys: Key[];
  /** Whether a form shows this variant of a union, so that its errors are the ones to tell. */
  prefersVariant?: (path: string, variant: object) => boolean;

  constructor(locale: string, keys: Key[] = []) {
    this.locale = locale;
    this.keys = keys;
  }

  /** Returns the value of something that could not be read. */
  fail(problem: Problem, wording: Wording): null {
    this.problems.push({ problem, path: formatPath(this.keys), wording });
    return null;
  }

  defer(rules: readonly Rule[], value: unknown, wording: Wording, whole: boolean): void {
    const path = formatPath(this.keys);
    this.deferredRules.push({
      rules,
      value,
      path,
      base: whole ? path : formatPath(this.keys.slice(0, -1)),
      wording,
      whole,
    });
  }
}
