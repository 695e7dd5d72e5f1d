// Compiles the keywords that apply other subschemas to the same value: `$ref`, `allOf`, unions,
// `not` and conditions.
import { isContainer } from '../model/path.js';
import { hasDefinedKey } from './check-collections.js';
import {
  isFailure,
  type Check,
  type CheckFor,
  type Evaluation,
  type KeywordCheck,
  type Outcome,
} from './evaluation.js';
import {
  EvaluationResult,
  fitsVariant,
  NOT_ALLOWED,
  NOT_LISTED,
  REQUIRED,
  withError,
  withErrorAt,
  withItem,
  WRONG_TYPE,
} from './evaluation-result.js';
import { alwaysApplied, type SchemaNode } from './schema-node.js';
import { indexByTag } from './union-tags.js';

function addSeenKeys(result: Outcome, inner: Outcome): void {
  if (inner?.seen) for (const key of inner.seen) result?.seen?.add(key);
}

/**
 * Applies a subschema that must pass. Its keys count as seen even if it fails, so that an invalid
 * key is not also reported as unevaluated.
 */
function compileApplied(node: SchemaNode, subschema: SchemaNode, checkFor: CheckFor): KeywordCheck {
  let check: Check | undefined;
  return (value, result, evaluation) => {
    check ??= checkFor(subschema);
    const inner = check(value, evaluation, !!result?.seen);
    if (inner === undefined) return result;
    addSeenKeys(result, inner);
    return isFailure(inner) ? (result ?? new EvaluationResult(node)).include(inner) : result;
  };
}

/** Evaluates a subschema that may fail. Its keys count as seen only if it passes. */
function tryBranch(check: Check, value: unknown, result: Outcome, evaluation: Evaluation): Outcome {
  const inner = check(value, evaluation, !!result?.seen);
  if (!isFailure(inner)) addSeenKeys(result, inner);
  return inner;
}

function compileUnion(
  node: SchemaNode,
  variants: SchemaNode[],
  maxMatches: number,
  checkFor: CheckFor,
): KeywordCheck {
  const checks: (Check | undefined)[] = variants.map(() => undefined);
  const everyIndex = [...variants.keys()];
  const indexesByTag = indexByTag(variants);

  function tryVariant(
    index: number,
    value: unknown,
    result: Outcome,
    evaluation: Evaluation,
  ): Outcome {
    checks[index] ??= checkFor(variants[index]!);
    return tryBranch(checks[index], value, result, evaluation);
  }

  return (value, result, evaluation) => {
    const tried = indexesByTag?.(value) ?? everyIndex;
    let failed: EvaluationResult[] | undefined;
    let passed = 0;
    for (const index of tried) {
      const inner = tryVariant(index, value, result, evaluation);
      if (isFailure(inner)) failed = withItem(failed, inner);
      else if (maxMatches > 1 && !result?.seen) return result;
      else passed++;
    }
    if (passed > 0) return passed > maxMatches ? withError(result, node, WRONG_TYPE) : result;

    let results = failed ?? [];
    // A variant with another tag is never closer than one that fits, but a form may be showing it.
    if (tried !== everyIndex && (evaluation.keepsEveryVariant || !results.some(fitsVariant))) {
      const known = new Map(results.map((each, at) => [tried[at], each]));
      results = everyIndex.map(
        (index) => known.get(index) ?? tryVariant(index, value, result, evaluation)!,
      );
    }
    return (result ?? new EvaluationResult(node)).failUnion(results);
  };
}

/** Reports a missing or unknown tag at its key, in place of the errors of some variant. */
function withTagCheck(node: SchemaNode, checkUnion: KeywordCheck): KeywordCheck {
  if (!node.discriminator) return checkUnion;
  const { key, tags, node: tagNode } = node.discriminator;
  return (value, result, evaluation) => {
    const isObject = isContainer(value) && !Array.isArray(value);
    if (!isObject || tags.has(value[key])) return checkUnion(value, result, evaluation);
    const isPresent = hasDefinedKey(value, key) && value[key] !== null;
    const failed = withErrorAt(result, node, key, isPresent ? NOT_LISTED : REQUIRED, tagNode);
    failed.missesTag = true;
    return failed;
  };
}

const compileNot =
  (node: SchemaNode, check: Check): KeywordCheck =>
  (value, result, evaluation) =>
    isFailure(check(value, evaluation, false)) ? result : withError(result, node, NOT_ALLOWED);

function compileCondition(node: SchemaNode, condition: Check, checkFor: CheckFor): KeywordCheck {
  const ifTrue = node.ifTrue && compileApplied(node, node.ifTrue, checkFor);
  const ifFalse = node.ifFalse && compileApplied(node, node.ifFalse, checkFor);
  return (value, result, evaluation) => {
    const branch = isFailure(tryBranch(condition, value, result, evaluation)) ? ifFalse : ifTrue;
    return branch ? branch(value, result, evaluation) : result;
  };
}

const compileDependent =
  (key: string, apply: KeywordCheck): KeywordCheck =>
  (value, result, evaluation) => {
    const hasKey = isContainer(value) && !Array.isArray(value) && hasDefinedKey(value, key);
    return hasKey ? apply(value, result, evaluation) : result;
  };

/** Returns undefined if the node has none of these keywords. */
export function compileApplicators(node: SchemaNode, checkFor: CheckFor): KeywordCheck | undefined {
  const steps = alwaysApplied(node).map((each) => compileApplied(node, each, checkFor));
  if (node.anyOf) {
    steps.push(withTagCheck(node, compileUnion(node, node.anyOf, Infinity, checkFor)));
  }
  if (node.oneOf) {
    steps.push(withTagCheck(node, compileUnion(node, node.oneOf, 1, checkFor)));
  }
  if (node.not) steps.push(compileNot(node, checkFor(node.not)));
  if (node.if) steps.push(compileCondition(node, checkFor(node.if), checkFor));
  for (const [key, dependent] of node.dependentSchemas ?? []) {
    steps.push(compileDependent(key, compileApplied(node, dependent, checkFor)));
  }
  if (steps.length <= 1) return steps[0];
  return (value, result, evaluation) => {
    for (const step of steps) result = step(value, result, evaluation);
    return result;
  };
}
