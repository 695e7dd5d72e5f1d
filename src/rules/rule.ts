import type { ErrorCode } from '../messages/error-codes.js';
import type { Problem } from '../messages/problem.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a rule names the types of its own value, data and services */
export interface RuleContext<Data = any, Services = any> {
  /** The values of the whole form, as an object. */
  data: Data;
  /** The name of the field. */
  path: string;
  /** The `services` that the app gave to the form or to `validate()`, such as an API client. */
  services: Services;
  /** Aborts when the rule's result is no longer needed. */
  signal: AbortSignal;
}

export interface RuleFailure {
  message: string;
  /** The fields that get the error, instead of the rule's own field. */
  paths?: readonly string[];
  severity?: 'error' | 'warning';
  /** `custom` by default. */
  code?: ErrorCode;
}

/**
 * `undefined`, `null`, `''` and `true` pass. `false` fails with a general message, and any other
 * string fails with that message.
 */
export type RuleResult =
  RuleFailure | readonly RuleFailure[] | string | boolean | null | undefined | void;

export type RuleFunction<Value = any> = (
  value: Value,
  context: RuleContext,
) => RuleResult | PromiseLike<RuleResult>;

export interface RuleObject<Value = any> {
  check: RuleFunction<Value>;
  /** The rule runs again when a field with one of these names changes. */
  dependsOn?: string | readonly string[];
  severity?: 'error' | 'warning';
  /** Milliseconds without a change before the rule runs. */
  debounce?: number;
  /** With `blur`, the rule waits until the user leaves the field. */
  on?: 'input' | 'blur';
  /** Runs the rule on an empty field too, for example to make the field conditionally required. */
  whenEmpty?: boolean;
}

export type Rule<Value = any> = RuleFunction<Value> | RuleObject<Value>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Lets a built-in rule fail with a `Problem`, which is formatted later, once the locale is known.
 */
export const toRuleFailure = (problem: Problem, paths?: readonly string[]): RuleFailure => ({
  ...problem,
  message: problem.message ?? '',
  paths,
});

export const toRuleObject = (rule: Rule): RuleObject =>
  typeof rule === 'function' ? { check: rule } : rule;

/** Returns the rules that run on an empty value. */
export const rulesForEmptyValue = (rules: readonly Rule[]): Rule[] =>
  rules.filter((rule) => toRuleObject(rule).whenEmpty);

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/** Like `then`, but calls `next` synchronously if the value is not a promise. */
export function andThen<Value, Result>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => Result | PromiseLike<Result>,
): Result | PromiseLike<Result> {
  return isPromise(value) ? value.then(next) : next(value);
}

/**
 * The checks that have returned a promise, or that wrap a slow rule. A function that is not `async`
 * may still return a promise, and only a call reveals that.
 */
export const slowChecks = new WeakSet<RuleFunction>();

/** Whether the rule is debounced, waits for blur, or is known to be asynchronous. */
export const isSlow = ({ check, debounce, on }: RuleObject): boolean =>
  !!debounce ||
  on === 'blur' ||
  slowChecks.has(check) ||
  check.constructor.name === 'AsyncFunction';

/** Converts a rule's result to a list of failures, each with its severity. */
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

/** Returns the problems to report when a rule throws or rejects. */
export const problemsOfThrowingRule = (rule: RuleObject): Problem[] => [
  { code: 'custom', key: 'custom.failed', warning: rule.severity === 'warning' },
];

export const isError = (problem: Problem): boolean => !problem.warning;
