// The state of one validation: the problems found so far, and the rules that wait until the whole
// value has been read.
import type { Problem, ProblemAtPath, Wording } from '../messages/problem.js';
import type { Rule } from '../rules/rule.js';
import { formatPath, type Key } from './path.js';

export interface DeferredRules {
  rules: readonly Rule[];
  value: unknown;
  path: string;
  /** The path that the rules' `paths` and `dependsOn` are relative to. */
  base: string;
  wording: Wording;
  /** True for the rules of an object or a list, which run after the rules of the values inside. */
  isForContainer: boolean;
}

export class ValidationRun {
  readonly locale: string;
  readonly problems: ProblemAtPath[] = [];
  readonly deferredRules: DeferredRules[] = [];
  /**
   * The keys of the value being read. They are formatted as a path only for a problem or a rule.
   */
  readonly keys: Key[];
  /** Whether a form shows this variant of a union. If so, that variant's errors are reported. */
  prefersVariant?: (path: string, variant: object) => boolean;

  constructor(locale: string, keys: Key[] = []) {
    this.locale = locale;
    this.keys = keys;
  }

  /** Reports a problem at the current path. Returns null, the value of unreadable input. */
  fail(problem: Problem, wording: Wording): null {
    this.problems.push({ problem, path: formatPath(this.keys), wording });
    return null;
  }

  defer(rules: readonly Rule[], value: unknown, wording: Wording, isForContainer: boolean): void {
    const path = formatPath(this.keys);
    this.deferredRules.push({
      rules,
      value,
      path,
      base: isForContainer ? path : formatPath(this.keys.slice(0, -1)),
      wording,
      isForContainer,
    });
  }
}
