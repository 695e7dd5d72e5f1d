import type { ErrorCode } from '../messages/error-codes.js';
import type { Problem } from '../messages/problem.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a rule names the types of its own value, data and services */
export interface RuleContext<Data = any, Services = any> {
  /** The values of the whole form, as an object. */
  data: Data;
  /** The name of the field. */
  path: string;
  services: Services;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

export interface RuleFailure {
  message: string;
  /** The fields to mark, in place of the rule's own. */
  paths?: readonly string[];
  severity?: 'error' | 'warning';
  /** `custom` by default. */
  code?: ErrorCode;
}

/** Nothing or `true` passes. `false` fails with a general message. */
export type RuleResult =
  RuleFailure | readonly RuleFailure[] | string | boolean | null | undefined | void;

export type RuleFunction<Value = any> = (
  value: Value,
  context: RuleContext,
) => RuleResult | PromiseLike<RuleResult>;

export interface RuleObject<Value = any> {
  check: RuleFunction<Value>;
  /** Names of fields whose change runs the rule again. */
  dependsOn?: string | readonly string[];
  severity?: 'error' | 'warning';
  /** Milliseconds without a change before the rule runs. */
  debounce?: number;
  /** With `blur`, the rule waits until the person leaves the field. */
  on?: 'input' | 'blur';
  /** Runs on an empty field too, as a rule that makes it required under a condition must. */
  whenEmpty?: boolean;
}

export type Rule<Value = any> = RuleFunction<Value> | RuleObject<Value>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Lets a built-in rule fail with a problem, which is put into words where the locale is known. */
export const toRuleFailure = (problem: Problem, paths?: readonly string[]): RuleFailure => ({
  ...problem,
  message: problem.message ?? '',
  paths,
});

export const asObject = (rule: Rule): RuleObject =>
  typeof rule === 'function' ? { check: rule } : rule;

/** Those of the rules that run on an empty value. */
export const rulesForEmptyValue = (rules: readonly Rule[]): Rule[] =>
  rules.filter((rule) => asObject(rule).whenEmpty);

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/** Like `then`, but synchronous for as long as the values are. */
export function andThen<Value, Result>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => Result | PromiseLike<Result>,
): Result | PromiseLike<Result> {
  return isPromise(value) ? value.then(next) : next(value);
}

/** Checks that have answered with a promise. Before its first call, a function cannot tell. */
export const slowChecks = new WeakSet<RuleFunction>();

export const isSlow = ({ check, debounce, on }: RuleObject): boolean =>
  !!debounce ||
  on === 'blur' ||
  slowChecks.has(check) ||
  check.constructor.name === 'AsyncFunction';

/** The failures in a result, each with its severity. */
export function toFailures(result: RuleResult, { severity }: RuleObject): RuleFailure[] {
  if (result === true || (!result && result !== false)) return [];
  const failures = typeof result === 'object' ? [result].flat() : [{ message: result || '' }];
  // An Error's message is not among the keys that a spread copies.
  return failures.map((failure) => ({ severity, ...failure, message: failure.message }));
}

export const toProblems = (result: RuleResult, rule: RuleObject): Problem[] =>
  toFailures(result, rule).map(({ code = 'custom', severity, ...rest }) => ({
    ...rest,
    code,
    warning: severity === 'warning',
  }));

/** What a rule that throws or rejects has found. */
export const problemsOfFailedRule = (rule: RuleObject): Problem[] => [
  { code: 'custom', key: 'custom.failed', warning: rule.severity === 'warning' },
];

export const isError = ({ warning }: Problem): boolean => !warning;
