// An outcome → problems at their paths.
import type { Problem } from '../messages/problem.js';
import { childPath, formatPath } from '../model/path.js';
import type { ValidationRun } from '../model/validation-run.js';
import { fixedParts } from './node.js';
import { closestOf, type EvaluationResult } from './evaluation-result.js';

const isOneValue = ({ node }: EvaluationResult): boolean =>
  fixedParts(node).some(({ values }) => values);

/** The variant that the form shows, or else the one that the value is closest to. */
function variantToReport(
  variants: EvaluationResult[],
  path: string,
  run: ValidationRun,
): EvaluationResult | Problem {
  const shown = variants.find(({ node }) => run.prefersVariant?.(path, node));
  const closest = shown ?? closestOf(variants);
  if (variants.length > 1 && variants.every(isOneValue)) {
    return { code: 'type', key: 'type.choice' };
  }
  return closest ?? { code: 'type' };
}

export function report(top: EvaluationResult, run: ValidationRun): void {
  const visited = new Map<string, Set<EvaluationResult>>();
  const said = new Set<string>();

  function say(problem: Problem, path: string, label?: string): void {
    const line = `${path} ${problem.code} ${problem.key} ${JSON.stringify(problem.params)}`;
    if (!said.has(line)) run.problems.push({ problem, path, wording: { label } });
    said.add(line);
  }

  function visit(outcome: EvaluationResult, path: string, outerLabel?: string): void {
    const here = visited.get(path) ?? new Set<EvaluationResult>();
    if (here.has(outcome)) return;
    visited.set(path, here.add(outcome));
    const { title } = outcome.node.source;
    const label = outerLabel ?? (typeof title === 'string' ? title : undefined);
    for (const each of outcome.errors ?? []) {
      say(typeof each === 'function' ? each(run.locale) : each, path, label);
    }
    for (const [key, inner] of outcome.inner ?? []) {
      if (key === undefined) visit(inner, path, label);
      else visit(inner, childPath(path, key));
    }
    for (const variants of outcome.unions ?? []) {
      const chosen = variantToReport(variants, path, run);
      if ('code' in chosen) say(chosen, path, label);
      else visit(chosen, path, label);
    }
  }

  if (top.errorCount > 0) visit(top, formatPath(run.keys));
}
