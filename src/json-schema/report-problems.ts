// Turns the result of an evaluation into problems with paths.
import { memo } from '../memo.js';
import type { Problem, ProblemAtPath, Wording } from '../messages/problem.js';
import { childPath, formatPath, type Key } from '../model/path.js';
import type { ValidationRun } from '../model/validation-run.js';
import { isEnum } from './union-tags.js';
import {
  closestVariantResult,
  NOT_LISTED,
  WRONG_TYPE,
  type EvaluationResult,
} from './evaluation-result.js';

/**
 * Returns the variant that the form shows, or else the one that is closest to the value. Returns a
 * single problem instead if every variant is an `enum` or `const`.
 */
function variantToReport(
  variants: EvaluationResult[],
  path: string,
  run: ValidationRun,
): EvaluationResult | Problem {
  const shown = run.prefersVariant && variants.find(({ node }) => run.prefersVariant!(path, node));
  const closest = shown ?? closestVariantResult(variants);
  if (variants.length > 1 && variants.every(({ node }) => isEnum(node))) {
    return NOT_LISTED;
  }
  return closest ?? WRONG_TYPE;
}

// The cache of messages compares a problem's wording by identity.
const NO_LABEL: Wording = {};
const wordingWithLabel = memo((label): Wording => ({ label }));

const MAX_CACHED_PATHS = 1000;
const MAX_CACHED_PATH_LENGTH = 200;
const childPaths = new Map<string, Map<Key, string>>();
let cachedPathCount = 0;

/** Looking a path up is quicker than joining it, and the cache of messages then finds it hashed. */
function cachedChildPath(path: string, key: Key): string {
  const known = childPaths.get(path)?.get(key);
  if (known) return known;
  const joined = childPath(path, key);
  if (joined.length > MAX_CACHED_PATH_LENGTH) return joined;
  if (++cachedPathCount % MAX_CACHED_PATHS === 0) childPaths.clear();
  childPaths.set(path, (childPaths.get(path) ?? new Map<Key, string>()).set(key, joined));
  return joined;
}

/** Keeps the first of the equal problems that several subschemas have found at one path. */
function withoutRepeats(problems: ProblemAtPath[]): ProblemAtPath[] {
  const reported = new Set<string>();
  return problems.filter(({ path, problem: { code, key, params } }) => {
    const { size } = reported;
    return reported.add(`${path} ${code} ${key} ${JSON.stringify(params)}`).size > size;
  });
}

/** Up to this many problems, comparing each pair of paths is quicker than filling a set. */
const FEW_PROBLEMS = 8;

function hasRepeatedPath(problems: ProblemAtPath[]): boolean {
  const { length } = problems;
  if (length > FEW_PROBLEMS) return new Set(problems.map(({ path }) => path)).size < length;
  for (let at = 1; at < length; at++) {
    for (let before = 0; before < at; before++) {
      if (problems[before]!.path === problems[at]!.path) return true;
    }
  }
  return false;
}

class ProblemCollector {
  readonly problems: ProblemAtPath[] = [];
  readonly #run: ValidationRun;
  #visitedPaths?: Map<EvaluationResult, Set<string>>;

  constructor(run: ValidationRun) {
    this.#run = run;
  }

  visit(result: EvaluationResult, path: string, outerWording: Wording): void {
    if (result.isCached && !this.#isFirstVisit(result, path)) return;
    const { errors, inner, unions } = result;
    const { title } = result.node.source;
    const givesLabel = outerWording === NO_LABEL && typeof title === 'string';
    const wording = givesLabel ? wordingWithLabel(title) : outerWording;
    if (errors) {
      for (const each of errors) {
        const problem = typeof each === 'function' ? each(this.#run.locale) : each;
        this.problems.push({ problem, path, wording });
      }
    }
    if (inner) {
      for (const { key, result: each } of inner) {
        if (key === undefined) this.visit(each, path, wording);
        else this.visit(each, cachedChildPath(path, key), NO_LABEL);
      }
    }
    if (unions) {
      for (const variants of unions) {
        const chosen = variantToReport(variants, path, this.#run);
        if ('code' in chosen) this.problems.push({ problem: chosen, path, wording });
        else this.visit(chosen, path, wording);
      }
    }
  }

  #isFirstVisit(result: EvaluationResult, path: string): boolean {
    this.#visitedPaths ??= new Map();
    const paths = this.#visitedPaths.get(result) ?? new Set<string>();
    if (paths.has(path)) return false;
    this.#visitedPaths.set(result, paths.add(path));
    return true;
  }
}

export function reportProblems(root: EvaluationResult, run: ValidationRun): void {
  const collector = new ProblemCollector(run);
  collector.visit(root, formatPath(run.keys), NO_LABEL);
  const { problems } = collector;
  for (const each of hasRepeatedPath(problems) ? withoutRepeats(problems) : problems) {
    run.problems.push(each);
  }
}
