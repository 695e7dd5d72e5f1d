// Turns the rules of a model's part into rules of the whole form.
import type { ProblemAtPath } from '../../../messages/problem.js';
import type { Definition } from '../../../model/definition.js';
import { ListDefinition } from '../../../model/list.js';
import { formatPath, getAt, joinPath, type Key } from '../../../model/path.js';
import { runRules } from '../../../model/run-rules.js';
import { ValidationRun } from '../../../model/validation-run.js';
import {
  andThen,
  toRuleObject,
  toRuleFailure,
  isSlow,
  slowChecks,
  toFailures,
} from '../../../rules/rule.js';
import type { Rule, RuleContext, RuleFailure, RuleObject } from '../../../rules/rule.js';

export type Failures = RuleFailure[] | PromiseLike<RuleFailure[]>;

/** Returns the rule with `check` wrapping its own. The wrapper of a slow rule is slow too. */
function withCheck(rule: RuleObject, check: RuleObject['check']): RuleObject {
  if (isSlow(rule)) slowChecks.add(check);
  return { ...rule, check };
}

/** Returns a rule that passes without running while `isSkipped` is true of the form's data. */
export function unless(given: Rule, isSkipped: (data: unknown) => boolean): RuleObject {
  const rule = toRuleObject(given);
  return withCheck(rule, (data, context) =>
    isSkipped(data) ? undefined : rule.check(data, context),
  );
}

/** Makes a rule's relative paths absolute. `otherwise` is merged into a failure without paths. */
export function rebase(given: Rule, base: string, otherwise?: object): RuleObject {
  const rule = toRuleObject(given);
  const absolute = (path: string): string => joinPath(base, path);
  const rebaseFailure = (each: RuleFailure): RuleFailure =>
    each.paths?.length ? { ...each, paths: each.paths.map(absolute) } : { ...each, ...otherwise };
  const check = (value: unknown, context: RuleContext): Failures =>
    andThen(rule.check(value, context), (result) => toFailures(result, rule).map(rebaseFailure));
  return { ...withCheck(rule, check), dependsOn: [rule.dependsOn ?? []].flat().map(absolute) };
}

/** Turns a group's or list's rule into a form rule, which picks its value from the form's data. */
export function asFormRule(given: Rule, definition: Definition, keys: readonly Key[]): RuleObject {
  const path = formatPath(keys);
  const rule = toRuleObject(given);
  const onPart = withCheck(rule, (data, context) => {
    const value = getAt(data, keys) ?? (definition instanceof ListDefinition ? [] : {});
    return rule.check(value, Object.assign(context, { path }));
  });
  return rebase(onPart, path, { paths: [path], wording: definition.options });
}

export function toFailure({ problem, path, wording }: ProblemAtPath): RuleFailure {
  const severity = problem.warning ? 'warning' : undefined;
  return Object.assign(toRuleFailure(problem, [path]), { wording, severity });
}

/**
 * Validates a whole part of the model at once. It is for a part that has no field, or whose field
 * holds a list.
 */
export function validatePart(
  definition: Definition,
  keys: readonly Key[],
  value: unknown,
  context: RuleContext<unknown, unknown>,
  locale: string,
): Failures {
  const run = new ValidationRun(locale, [...keys]);
  definition.read(value, run);
  const { data, services, signal } = context;
  const rulesDone = runRules(run, { data, services, signal, async: true });
  return andThen(rulesDone, () => run.problems.map(toFailure));
}
