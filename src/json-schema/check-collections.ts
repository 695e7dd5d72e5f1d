// Compiles the keywords of an array or an object.
import type { Problem } from '../messages/problem.js';
import { jsonKey } from '../model/json-key.js';
import { ITEM_LIMIT, type Container, type Key } from '../model/path.js';
import { lengthProblem } from './check-scalars.js';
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
  NOT_ALLOWED,
  REQUIRED,
  withError,
  withErrorAt,
} from './evaluation-result.js';
import { KeyCache } from './key-cache.js';
import { hasAnyKeyword, isFalseSchema, nodesForKey, type SchemaNode } from './schema-node.js';

const EXTRA_KEY: Problem = { code: 'custom', key: 'custom.extra' };
const REPEATED_ITEM: Problem = { code: 'custom', key: 'custom.twice' };
const TOO_MANY_ITEMS: Problem = {
  code: 'limit',
  key: 'maxlength.items',
  params: { count: ITEM_LIMIT, maxlength: ITEM_LIMIT },
};

/** Whether the object has the key. As in JSON, a key whose value is `undefined` is absent. */
export const hasDefinedKey = (object: Container, key: string): boolean =>
  Object.hasOwn(object, key) && object[key] !== undefined;

/** Whether `Object.keys` lists the key. */
export const isEnumerable = (object: Container, key: string): boolean =>
  Object.prototype.propertyIsEnumerable.call(object, key);

export const definedKeys = (object: Container): string[] =>
  Object.keys(object).filter((key) => object[key] !== undefined);

/** A subschema for the items or the properties of the values of `parent`. */
class ChildCheck {
  readonly #parent: SchemaNode;
  readonly #node: SchemaNode;
  readonly #checkFor: CheckFor;
  readonly #isFalse: boolean;
  #check?: Check;

  constructor(parent: SchemaNode, node: SchemaNode, checkFor: CheckFor) {
    this.#parent = parent;
    this.#node = node;
    this.#checkFor = checkFor;
    this.#isFalse = isFalseSchema(node);
  }

  evaluate(value: unknown, evaluation: Evaluation): Outcome {
    this.#check ??= this.#checkFor(this.#node);
    return evaluation.descend(this.#check, value);
  }

  /** Validates the child under `key`, and adds its errors to the parent's result. */
  apply(value: unknown, key: Key, result: Outcome, evaluation: Evaluation): Outcome {
    result?.seen?.add(key);
    if (this.#isFalse && typeof key === 'string') {
      return withErrorAt(result, this.#parent, key, EXTRA_KEY);
    }
    const inner = this.evaluate(value, evaluation);
    return isFailure(inner) ? this.#report(inner, value, key, result) : result;
  }

  #report(inner: EvaluationResult, value: unknown, key: Key, result: Outcome): Outcome {
    const parent = this.#parent;
    const isUnfilled =
      value === null && (typeof key === 'number' || parent.required?.includes(key));
    if (isUnfilled) return withErrorAt(result, parent, key, REQUIRED, this.#node);
    return (result ?? new EvaluationResult(parent)).include(inner, key);
  }
}

const childCheck = (
  parent: SchemaNode,
  node: SchemaNode | undefined,
  checkFor: CheckFor,
): ChildCheck | undefined => node && new ChildCheck(parent, node, checkFor);

function compileCount(
  node: SchemaNode,
  min = 0,
  max = Infinity,
): (count: number, result: Outcome) => Outcome {
  const tooFew = lengthProblem('minlength', min, 'minlength.items');
  const tooMany = lengthProblem('maxlength', max, 'maxlength.items');
  return (count, result) => {
    if (count < min) result = withError(result, node, tooFew);
    return count > max ? withError(result, node, tooMany) : result;
  };
}

function checkUnique(node: SchemaNode, items: unknown[], result: Outcome): Outcome {
  const keys = new Set<unknown>();
  for (const [index, item] of items.entries()) {
    const { size } = keys;
    if (keys.add(jsonKey(item)).size === size) {
      result = withErrorAt(result, node, index, REPEATED_ITEM);
    }
  }
  return result;
}

function compileContains(node: SchemaNode, contains: ChildCheck): KeywordCheck<unknown[]> {
  const { minContains = 1, maxContains = Infinity } = node;
  return (items, result, evaluation) => {
    const matching = [...items.keys()].filter(
      (index) => !isFailure(contains.evaluate(items[index], evaluation)),
    );
    for (const index of matching) result?.seen?.add(index);
    const isWithinLimits = matching.length >= minContains && matching.length <= maxContains;
    return isWithinLimits ? result : withError(result, node, NOT_ALLOWED);
  };
}

export function compileList(node: SchemaNode, checkFor: CheckFor): KeywordCheck<unknown[]> {
  const { prefixItems = [], uniqueItems } = node;
  const tuple = prefixItems.map((each) => new ChildCheck(node, each, checkFor));
  const rest = childCheck(node, node.items, checkFor);
  const checkCount = compileCount(node, node.minItems, node.maxItems);
  const checkContains =
    node.contains && compileContains(node, new ChildCheck(node, node.contains, checkFor));
  return (items, result, evaluation) => {
    if (items.length > ITEM_LIMIT) return withError(result, node, TOO_MANY_ITEMS);
    result = checkCount(items.length, result);
    for (let index = 0; index < items.length; index++) {
      const item = index < tuple.length ? tuple[index] : rest;
      if (item) result = item.apply(items[index] ?? null, index, result, evaluation);
    }
    if (checkContains) result = checkContains(items, result, evaluation);
    return uniqueItems ? checkUnique(node, items, result) : result;
  };
}

/** Reports the keys that the object must have and lacks, ahead of the errors in its values. */
function checkRequired(node: SchemaNode, object: Container, result: Outcome): Outcome {
  const { properties, required = [], dependentRequired = [] } = node;
  const valueErrors = result?.inner?.splice(0);
  function requireKeys(keys: readonly string[]): void {
    for (const key of keys) {
      if (!hasDefinedKey(object, key)) {
        result = withErrorAt(result, node, key, REQUIRED, properties?.get(key));
      }
    }
  }
  requireKeys(required);
  for (const [key, dependentKeys] of dependentRequired) {
    if (hasDefinedKey(object, key)) requireKeys(dependentKeys);
  }
  valueErrors?.forEach((each) => result!.inner!.push(each));
  return result;
}

/** Looks up the only property that a node has, as the nodes of most conditions do. */
function compileSingleProperty(node: SchemaNode, checkFor: CheckFor): KeywordCheck<Container> {
  const [key, child] = [...node.properties!][0]!;
  const check = new ChildCheck(node, child, checkFor);
  const requiresOthers = node.required?.some((name) => name !== key);
  return (object, result, evaluation) => {
    const value = object[key];
    const isPresent = value !== undefined && isEnumerable(object, key);
    if (isPresent) result = check.apply(value, key, result, evaluation);
    return isPresent && !requiresOthers ? result : checkRequired(node, object, result);
  };
}

/** The keywords of an object other than `properties` and `required`. */
const OTHER_OBJECT_KEYWORDS = [
  'patternProperties',
  'additionalProperties',
  'propertyNames',
  'minProperties',
  'maxProperties',
  'dependentRequired',
] as const;

export function compileObject(
  node: SchemaNode,
  checkFor: CheckFor,
): KeywordCheck<Container> | undefined {
  if (!hasAnyKeyword(node, OTHER_OBJECT_KEYWORDS)) {
    if (!node.properties && !node.required) return undefined;
    if (node.properties?.size === 1) return compileSingleProperty(node, checkFor);
  }
  const { dependentRequired } = node;
  const required = new Set(node.required);
  const requiredCount = required.size;
  const names = childCheck(node, node.propertyNames, checkFor);
  const checkCount = compileCount(node, node.minProperties, node.maxProperties);
  const properties = new KeyCache((key) => {
    const [first, ...others] = nodesForKey(node, key).map(
      (each) => new ChildCheck(node, each, checkFor),
    );
    return { isRequired: required.has(key), first, others: others.length > 0 ? others : undefined };
  });
  return (object, result, evaluation) => {
    let count = 0;
    let requiredFound = 0;
    // Engines optimize this pair of `for…in` and `hasOwnProperty`, but not `Object.hasOwn`.
    for (const key in object) {
      const value = object[key];
      if (value === undefined || !Object.prototype.hasOwnProperty.call(object, key)) continue;
      const { isRequired, first, others } = properties.get(key, count++);
      if (isRequired) requiredFound++;
      if (first) result = first.apply(value, key, result, evaluation);
      if (others) for (const check of others) result = check.apply(value, key, result, evaluation);
      if (names && isFailure(names.evaluate(key, evaluation))) {
        result = withErrorAt(result, node, key, EXTRA_KEY);
      }
    }
    if (requiredFound < requiredCount || dependentRequired) {
      result = checkRequired(node, object, result);
    }
    return checkCount(count, result);
  };
}

/** The check needs a result with the keys that the node's other keywords have seen. */
export function compileUnevaluated(
  node: SchemaNode,
  checkFor: CheckFor,
): KeywordCheck<Container> | undefined {
  const items = childCheck(node, node.unevaluatedItems, checkFor);
  const properties = childCheck(node, node.unevaluatedProperties, checkFor);
  if (!items && !properties) return undefined;
  return (container, result, evaluation) => {
    const isList = Array.isArray(container);
    const rest = isList ? items : properties;
    if (!rest) return result;
    for (const key of isList ? container.keys() : definedKeys(container)) {
      if (!result!.seen!.has(key)) rest.apply(container[key] ?? null, key, result, evaluation);
    }
    return result;
  };
}
