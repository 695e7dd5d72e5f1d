// Validates a value against a compiled schema. A shared node is evaluated only once for each value,
// so nested unions take linear time.
import { jsonKey } from '../model/json-key.js';
import { DEPTH_LIMIT, isContainer, type Container } from '../model/path.js';
import { UnreadableValue } from '../model/read-input.js';
import { checkList, checkObject, checkUnevaluated, hasDefinedKey } from './check-collections.js';
import {
  allowsType,
  alwaysApplied,
  isNumeric,
  jsonTypeOf,
  type SchemaNode,
} from './schema-node.js';
import { EvaluationResult } from './evaluation-result.js';
import { checkNumber, checkText, encodingOf, wrongType } from './check-scalars.js';

export class TooDeepError extends RangeError {}

type ResultCache = Map<SchemaNode, Map<unknown, EvaluationResult>>;

export class Evaluation {
  /** Results that track their `seen` keys are cached apart from results that do not. */
  readonly #cacheWithSeenKeys: ResultCache = new Map();
  readonly #cache: ResultCache = new Map();
  #depth = 0;

  evaluate(node: SchemaNode, value: unknown, tracksKeys = false): EvaluationResult {
    if (!node.isShared) return this.#evaluateUncached(node, value, tracksKeys);
    const cache = tracksKeys ? this.#cacheWithSeenKeys : this.#cache;
    const byValue = cache.get(node) ?? new Map<unknown, EvaluationResult>();
    cache.set(node, byValue);
    if (!byValue.has(value)) byValue.set(value, this.#evaluateUncached(node, value, tracksKeys));
    return byValue.get(value)!;
  }

  readonly #descend = (node: SchemaNode, value: unknown): EvaluationResult => {
    if (++this.#depth > DEPTH_LIMIT) throw new TooDeepError();
    const result = this.evaluate(node, value);
    this.#depth--;
    return result;
  };

  #evaluateUncached(node: SchemaNode, value: unknown, tracksKeys: boolean): EvaluationResult {
    const result = new EvaluationResult(node);
    const type = jsonTypeOf(value);
    const isUpload = type === 'object' && encodingOf(node) === 'binary' && value instanceof Blob;
    if (isUpload || (value === null && node.nullable)) return result;
    if (value instanceof UnreadableValue || (node.types && !allowsType(node.types, type))) {
      result.addError(value instanceof UnreadableValue ? value.problem : wrongType(node));
      return Object.assign(result, { isWrongKind: true });
    }
    if (node.values && !node.values.has(jsonKey(value))) {
      result.addError({ code: 'type', key: 'type.choice' });
      return Object.assign(result, { missesTag: true });
    }

    const hasUnevaluated = !!(node.unevaluatedItems ?? node.unevaluatedProperties);
    if ((tracksKeys || hasUnevaluated) && isContainer(value)) result.seen = new Set();
    if (typeof value === 'string') checkText(node, value, result);
    else if (isNumeric(type)) checkNumber(node, value as number, result);
    else if (Array.isArray(value)) checkList(node, value, result, this.#descend);
    else if (isContainer(value)) checkObject(node, value, result, this.#descend);
    this.#applyInPlace(node, value, result);
    if (hasUnevaluated && isContainer(value)) checkUnevaluated(node, value, result, this.#descend);
    return result;
  }

  #applyInPlace(node: SchemaNode, value: unknown, result: EvaluationResult): void {
    for (const each of alwaysApplied(node)) this.#apply(each, value, result);
    if (node.anyOf) this.#applyUnion(node.anyOf, value, result, Infinity);
    if (node.oneOf) this.#applyUnion(node.oneOf, value, result, 1);
    if (node.not && this.evaluate(node.not, value).errorCount === 0) {
      result.addError({ code: 'custom' });
    }
    if (node.if) {
      const branch =
        this.#tryBranch(node.if, value, result).errorCount === 0 ? node.ifTrue : node.ifFalse;
      if (branch) this.#apply(branch, value, result);
    }
    for (const [key, dependent] of node.dependentSchemas ?? []) {
      if (jsonTypeOf(value) === 'object' && hasDefinedKey(value as Container, key)) {
        this.#apply(dependent, value, result);
      }
    }
  }

  /**
   * Applies a subschema that must pass. Its keys count as seen even if it fails, so that an invalid
   * key is not also reported as unevaluated.
   */
  #apply(node: SchemaNode, value: unknown, result: EvaluationResult): void {
    const inner = this.evaluate(node, value, !!result.seen);
    inner.seen?.forEach((key) => result.seen?.add(key));
    result.include(inner);
  }

  /** Evaluates a subschema that may fail. Its keys count as seen only if it passes. */
  #tryBranch(node: SchemaNode, value: unknown, result: EvaluationResult): EvaluationResult {
    const inner = this.evaluate(node, value, !!result.seen);
    if (inner.errorCount === 0) inner.seen?.forEach((key) => result.seen?.add(key));
    return inner;
  }

  #applyUnion(
    variants: SchemaNode[],
    value: unknown,
    result: EvaluationResult,
    maxMatches: number,
  ): void {
    const failed: EvaluationResult[] = [];
    for (const variant of variants) {
      const variantResult = this.#tryBranch(variant, value, result);
      if (variantResult.errorCount > 0) failed.push(variantResult);
      else if (maxMatches > 1 && !result.seen) return;
    }
    const passed = variants.length - failed.length;
    if (passed === 0) result.failUnion(failed);
    if (passed > maxMatches) result.addError({ code: 'type' });
  }
}

/** Evaluates a value with a new cache. Data that is nested too deeply counts as invalid. */
export function evaluate(node: SchemaNode, value: unknown): EvaluationResult {
  try {
    return new Evaluation().evaluate(node, value);
  } catch (error) {
    if (!(error instanceof TooDeepError)) throw error;
    return Object.assign(new EvaluationResult(node), { errorCount: 1, isWrongKind: true });
  }
}

export const passes = (node: SchemaNode, value: unknown): boolean =>
  evaluate(node, value).errorCount === 0;
