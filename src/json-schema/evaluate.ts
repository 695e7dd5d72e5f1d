// Validates a value against a schema. Each node is compiled to a closure when a value first reaches
// it, so the parts of a large schema that no data uses cost nothing.
import { jsonKey } from '../model/json-key.js';
import { isContainer } from '../model/path.js';
import { UnreadableValue } from '../model/read-input.js';
import { compileApplicators } from './check-applicators.js';
import { compileList, compileObject, compileUnevaluated } from './check-collections.js';
import { compileNumber, compileText, encodingOf, wrongType } from './check-scalars.js';
import {
  Evaluation,
  TooDeepError,
  type Check,
  type KeywordCheck,
  type Outcome,
} from './evaluation.js';
import { EvaluationResult, NOT_LISTED, withError, type LazyProblem } from './evaluation-result.js';
import { allowsType, type JsonType, type SchemaNode } from './schema-node.js';

const wrongKindResult = (node: SchemaNode, problem: LazyProblem): EvaluationResult =>
  Object.assign(withError(undefined, node, problem), { isWrongKind: true });

const notListedResult = (node: SchemaNode): EvaluationResult =>
  Object.assign(withError(undefined, node, NOT_LISTED), { missesTag: true });

const allows = ({ types }: SchemaNode, type: JsonType): boolean =>
  !types || allowsType(types, type);

/** Returns the check of `type` alone, for a value that has no other keywords to pass. */
function compileType(node: SchemaNode): Check {
  const allowsAny = !node.types;
  const allowsBoolean = allows(node, 'boolean');
  const allowsNull = allows(node, 'null') || node.nullable;
  const takesUpload = encodingOf(node) === 'binary';
  const wrongKind = wrongKindResult(node, wrongType(node));
  return (value) => {
    if (typeof value === 'boolean') return allowsBoolean ? undefined : wrongKind;
    if (value === null) return allowsNull ? undefined : wrongKind;
    if (value instanceof UnreadableValue) return wrongKindResult(node, value.problem);
    return allowsAny || (takesUpload && value instanceof Blob) ? undefined : wrongKind;
  };
}

/** Adds `enum`, `const` and the applicators to the check of a value that is no container. */
function compileScalar(node: SchemaNode, checkOwn: Check, applicators?: KeywordCheck): Check {
  const { nullable, values } = node;
  if (!values && !applicators) return checkOwn;
  const listed = values && new Set(values.values());
  const notListed = notListedResult(node);
  return (value, evaluation) => {
    const result = checkOwn(value, evaluation, false);
    // `checkOwn` has the last word on the wrong type, and on an upload.
    if (result?.isWrongKind || isContainer(value) || (value === null && nullable)) return result;
    if (listed && !listed.has(value)) return notListed;
    return applicators ? applicators(value, result, evaluation) : result;
  };
}

/** Returns a check for the arrays and objects that the node allows. Others go to `otherwise`. */
function compileContainer(node: SchemaNode, otherwise: Check, applicators?: KeywordCheck): Check {
  const { values } = node;
  const allowsList = allows(node, 'array');
  const allowsObject = allows(node, 'object');
  if (!allowsList && !allowsObject) return otherwise;
  const takesUpload = encodingOf(node) === 'binary';
  const checkList = allowsList ? compileList(node, checkFor) : undefined;
  const checkObject = allowsObject ? compileObject(node, checkFor) : undefined;
  const checkUnevaluated = compileUnevaluated(node, checkFor);
  return (value, evaluation, tracksKeys) => {
    if (!isContainer(value)) return otherwise(value, evaluation, false);
    const isList = Array.isArray(value);
    const isJson = !(value instanceof UnreadableValue || (takesUpload && value instanceof Blob));
    if (!isJson || !(isList ? allowsList : allowsObject)) {
      return otherwise(value, evaluation, false);
    }
    if (values && !values.has(jsonKey(value))) return notListedResult(node);

    let result: Outcome;
    if (tracksKeys || checkUnevaluated) {
      result = new EvaluationResult(node);
      result.seen = new Set();
    }
    if (isList) result = checkList!(value, result, evaluation);
    else if (checkObject) result = checkObject(value, result, evaluation);
    if (applicators) result = applicators(value, result, evaluation);
    return checkUnevaluated ? checkUnevaluated(value, result, evaluation) : result;
  };
}

/** Chains a check for each type that the node allows, so that most values need only one call. */
function compileNode(node: SchemaNode): Check {
  const applicators = compileApplicators(node, checkFor);
  let check = compileType(node);
  if (allows(node, 'integer')) check = compileNumber(node, check);
  if (allows(node, 'string')) check = compileText(node, check);
  return compileContainer(node, compileScalar(node, check, applicators), applicators);
}

const checks = new WeakMap<SchemaNode, Check>();

export function checkFor(node: SchemaNode): Check {
  if (!checks.has(node)) {
    const check = compileNode(node);
    const shared: Check = (value, evaluation, tracksKeys) =>
      evaluation.runShared(check, value, tracksKeys);
    checks.set(node, node.isShared ? shared : check);
  }
  return checks.get(node)!;
}

/** Evaluates a value with a new cache. Data that is nested too deeply counts as invalid. */
export function evaluate(node: SchemaNode, value: unknown): EvaluationResult {
  try {
    return checkFor(node)(value, new Evaluation(), false) ?? new EvaluationResult(node);
  } catch (error) {
    if (!(error instanceof TooDeepError)) throw error;
    return Object.assign(new EvaluationResult(node), { errorCount: 1, isWrongKind: true });
  }
}

export const passes = (node: SchemaNode, value: unknown): boolean =>
  evaluate(node, value).errorCount === 0;
