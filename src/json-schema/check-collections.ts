// Validates an array or an object against its keywords.
import type { Problem } from '../messages/problem.js';
import { jsonKey } from '../model/json-key.js';
import { ITEM_LIMIT, type Container, type Key } from '../model/path.js';
import { isFalseSchema, nodeForIndex, nodesForKey, type SchemaNode } from './schema-node.js';
import type { EvaluationResult } from './evaluation-result.js';
import { lengthProblem } from './check-scalars.js';

/** Evaluates a child value, and counts one level toward the depth limit. */
export type EvaluateChild = (node: SchemaNode, value: unknown) => EvaluationResult;

const REQUIRED: Problem = { code: 'required' };
const EXTRA_KEY: Problem = { code: 'custom', key: 'custom.extra' };

/** Whether the object has the key. As in JSON, a key whose value is `undefined` is absent. */
export const hasDefinedKey = (object: Container, key: string): boolean =>
  Object.hasOwn(object, key) && object[key] !== undefined;

export const definedKeys = (object: Container): string[] =>
  Object.keys(object).filter((key) => object[key] !== undefined);

function checkCount(count: number, result: EvaluationResult, min = 0, max = Infinity): void {
  if (count < min) result.addError(lengthProblem('minlength', min, 'minlength.items'));
  if (count > max) result.addError(lengthProblem('maxlength', max, 'maxlength.items'));
}

function checkChild(
  node: SchemaNode,
  container: Container,
  key: Key,
  result: EvaluationResult,
  descend: EvaluateChild,
): void {
  const value = container[key] ?? null;
  result.seen?.add(key);
  if (isFalseSchema(node) && typeof key === 'string') return result.addErrorAt(key, EXTRA_KEY);
  const inner = descend(node, value);
  const isRequired = typeof key === 'number' || result.node.required?.includes(key);
  if (value === null && inner.errorCount > 0 && isRequired) result.addErrorAt(key, REQUIRED, node);
  else result.include(inner, key);
}

function checkUnique(items: unknown[], result: EvaluationResult): void {
  const keys = new Set<unknown>();
  for (const [index, item] of items.entries()) {
    const { size } = keys;
    if (keys.add(jsonKey(item)).size === size) {
      result.addErrorAt(index, { code: 'custom', key: 'custom.twice' });
    }
  }
}

function checkContains(
  node: SchemaNode,
  items: unknown[],
  result: EvaluationResult,
  descend: EvaluateChild,
): void {
  const { contains, minContains = 1, maxContains = Infinity } = node;
  const matching = [...items.keys()].filter(
    (index) => descend(contains!, items[index]).errorCount === 0,
  );
  for (const index of matching) result.seen?.add(index);
  if (matching.length < minContains || matching.length > maxContains) {
    result.addError({ code: 'custom' });
  }
}

export function checkList(
  node: SchemaNode,
  items: unknown[],
  result: EvaluationResult,
  descend: EvaluateChild,
): void {
  if (items.length > ITEM_LIMIT) {
    return result.addError({
      ...lengthProblem('maxlength', ITEM_LIMIT, 'maxlength.items'),
      code: 'limit',
    });
  }
  checkCount(items.length, result, node.minItems, node.maxItems);
  for (let index = 0; index < items.length; index++) {
    const item = nodeForIndex(node, index);
    if (item) checkChild(item, items as unknown as Container, index, result, descend);
  }
  if (node.contains) checkContains(node, items, result, descend);
  if (node.uniqueItems) checkUnique(items, result);
}

export function checkObject(
  node: SchemaNode,
  object: Container,
  result: EvaluationResult,
  descend: EvaluateChild,
): void {
  const { properties, required = [], dependentRequired = [], propertyNames } = node;
  const keys = definedKeys(object);
  const checkRequired = (key: string): void => {
    if (!hasDefinedKey(object, key)) result.addErrorAt(key, REQUIRED, properties?.get(key));
  };
  checkCount(keys.length, result, node.minProperties, node.maxProperties);
  required.forEach(checkRequired);
  for (const [key, dependentKeys] of dependentRequired) {
    if (hasDefinedKey(object, key)) dependentKeys.forEach(checkRequired);
  }
  for (const key of keys) {
    for (const child of nodesForKey(node, key)) checkChild(child, object, key, result, descend);
    if (propertyNames && descend(propertyNames, key).errorCount > 0) {
      result.addErrorAt(key, EXTRA_KEY);
    }
  }
}

export function checkUnevaluated(
  node: SchemaNode,
  container: Container,
  result: EvaluationResult,
  descend: EvaluateChild,
): void {
  const isList = Array.isArray(container);
  const rest = isList ? node.unevaluatedItems : node.unevaluatedProperties;
  if (!rest) return;
  for (const key of isList ? container.keys() : definedKeys(container)) {
    if (!result.seen!.has(key)) checkChild(rest, container, key, result, descend);
  }
}
