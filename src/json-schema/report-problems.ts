// Turns the result of an evaluation into problems with paths.
import type { Problem } from '../messages/problem.js';
import { childPath, formatPath } from '../model/path.js';
import type { ValidationRun } from '../model/validation-run.js';
import { withAlwaysApplied } from './schema-node.js';
import { closestVariantResult, type EvaluationResult } from './evaluation-result.js';

const isEnumVariant = ({ node }: EvaluationResult): boolean =>
  withAlwaysApplied(node).some(({ values }) => values);

/**
 * Returns the variant that the form shows, or else the one that is closest to the value. Returns a
 * single problem instead if every variant is an `enum` or `const`.
 */
function variantToReport(
  variants: EvaluationResult[],
  path: string,
  run: ValidationRun,
): EvaluationResult | Problem {
  const shown = variants.find(({ node }) => run.prefersVariant?.(path, node));
  const closest = shown ?? closestVariantResult(variants);
  if (variants.length > 1 && variants.every(isEnumVariant)) {
    return { code: 'type', key: 'type.choice' };
  }
  return closest ?? { code: 'type' };
}

export function reportProblems(root: EvaluationResult, run: ValidationRun): void {
  const visited = new Map<string, Set<EvaluationResult>>();
  const reported = new Set<string>();

  function addProblem(problem: Problem, path: string, label?: string): void {
    const id = `${path} ${problem.code} ${problem.key} ${JSON.stringify(problem.params)}`;
    if (!reported.has(id)) run.problems.push({ problem, path, wording: { label } });
    reported.add(id);
  }

  function visit(result: EvaluationResult, path: string, outerLabel?: string): void {
    const visitedAtPath = visited.get(path) ?? new Set<EvaluationResult>();
    if (visitedAtPath.has(result)) return;
    visited.set(path, visitedAtPath.add(result));
    const { title } = result.node.source;
    const label = outerLabel ?? (typeof title === 'string' ? title : undefined);
    for (const each of result.errors ?? []) {
      addProblem(typeof each === 'function' ? each(run.locale) : each, path, label);
    }
    for (const [key, inner] of result.inner ?? []) {
      if (key === undefined) visit(inner, path, label);
      else visit(inner, childPath(path, key));
    }
    for (const variants of result.unions ?? []) {
      const chosen = variantToReport(variants, path, run);
      if ('code' in chosen) addProblem(chosen, path, label);
      else visit(chosen, path, label);
    }
  }

  if (root.errorCount > 0) visit(root, formatPath(run.keys));
}
