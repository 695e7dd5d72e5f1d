import { toRuleObject, isPromise, isSlow, slowChecks, toFailures } from './rule.js';
import type { Rule, RuleContext, RuleFailure, RuleObject, RuleResult } from './rule.js';

type Failures = RuleFailure[];

/** How `all` and `any` differ. */
interface ChainStrategy {
  /** Returns the failures so far, given those of the latest rule. */
  combine(earlier: Failures, latest: Failures): Failures;
  isDecided(latest: Failures): boolean;
}

const hasError = (failures: Failures): boolean =>
  failures.some(({ severity }) => severity !== 'warning');

/** Collects warnings, and stops at the first error. */
const ALL: ChainStrategy = {
  combine: (earlier, latest) => [...earlier, ...latest],
  isDecided: hasError,
};

/** Stops at the first rule that passes. If none passes, keeps the failures of the first rule. */
const ANY: ChainStrategy = {
  combine: (earlier, latest) => (hasError(latest) && hasError(earlier) ? earlier : latest),
  isDecided: (latest) => !hasError(latest),
};

/** Runs the rules in order. Returns a promise only if a rule does. */
function runInOrder(
  rules: RuleObject[],
  strategy: ChainStrategy,
  value: unknown,
  context: RuleContext,
  earlier: Failures = [],
): Failures | PromiseLike<Failures> {
  const [rule, ...rest] = rules;
  if (!rule) return earlier;
  const next = (result: RuleResult): Failures | PromiseLike<Failures> => {
    const latest = toFailures(result, rule);
    const failures = strategy.combine(earlier, latest);
    return strategy.isDecided(latest)
      ? failures
      : runInOrder(rest, strategy, value, context, failures);
  };
  const applies = value !== null || rule.whenEmpty;
  const result = applies ? rule.check(value, context) : undefined;
  if (!isPromise(result)) return next(result);
  return result.then((resolved) => (context.signal.aborted ? [] : next(resolved)));
}

function chain<Value>(given: Rule<Value>[], strategy: ChainStrategy): RuleObject<Value> {
  const rules = given.map(toRuleObject);
  const check: RuleObject['check'] = (value, context) =>
    runInOrder(rules, strategy, value, context);
  if (rules.some(isSlow)) slowChecks.add(check);
  return {
    check,
    dependsOn: rules.flatMap(({ dependsOn = [] }) => dependsOn),
    debounce: Math.max(0, ...rules.map(({ debounce = 0 }) => debounce)),
    on: rules.some(({ on }) => on === 'blur') ? 'blur' : 'input',
    whenEmpty: rules.some(({ whenEmpty }) => whenEmpty),
  };
}

/**
 * Passes if every rule passes, and stops at the first error. It uses the longest `debounce` of its
 * rules, and waits for blur if any of them does.
 * @example field.rules = [all(looksLikeAHandle, isStillFree)];
 */
export const all = <Value>(...rules: Rule<Value>[]): RuleObject<Value> => chain(rules, ALL);

/** Passes as soon as one rule passes. Otherwise it fails with the first rule's message. */
export const any = <Value>(...rules: Rule<Value>[]): RuleObject<Value> => chain(rules, ANY);
