// The keywords about a list or an object.
import type { Problem } from '../messages/problem.js';
import { jsonKey } from '../model/json.js';
import { ITEM_LIMIT, type Container, type Key } from '../model/path.js';
import { isNever, nodeForIndex, nodesForKey, type SchemaNode } from './node.js';
import type { EvaluationResult } from './evaluation-result.js';
import { counting } from './scalars.js';

/** Judges a value one level further down. */
export type Descend = (node: SchemaNode, value: unknown) => EvaluationResult;

const REQUIRED: Problem = { code: 'required' };
const EXTRA: Problem = { code: 'custom', key: 'custom.extra' };

/** A key whose value is `undefined` is not there, as in JSON. */
export const has = (object: Container, key: string): boolean =>
  Object.hasOwn(object, key) && object[key] !== undefined;

export const keysIn = (object: Container): string[] =>
  Object.keys(object).filter((key) => object[key] !== undefined);

function checkCount(count: number, outcome: EvaluationResult, least = 0, most = Infinity): void {
  if (count < least) outcome.addError(counting('minlength', least, 'minlength.items'));
  if (count > most) outcome.addError(counting('maxlength', most, 'maxlength.items'));
}

function checkPart(
  node: SchemaNode,
  holder: Container,
  key: Key,
  outcome: EvaluationResult,
  descend: Descend,
): void {
  const value = holder[key] ?? null;
  outcome.seen?.add(key);
  if (isNever(node) && typeof key === 'string') return outcome.addErrorAt(key, EXTRA);
  const inner = descend(node, value);
  const isNeeded = typeof key === 'number' || outcome.node.required?.includes(key);
  if (value === null && inner.errorCount > 0 && isNeeded) outcome.addErrorAt(key, REQUIRED, node);
  else outcome.include(inner, key);
}

function checkUnique(items: unknown[], outcome: EvaluationResult): void {
  const keys = new Set<unknown>();
  for (const [at, item] of items.entries()) {
    const { size } = keys;
    if (keys.add(jsonKey(item)).size === size) {
      outcome.addErrorAt(at, { code: 'custom', key: 'custom.twice' });
    }
  }
}

function checkContains(
  node: SchemaNode,
  items: unknown[],
  outcome: EvaluationResult,
  descend: Descend,
): void {
  const { contains, minContains = 1, maxContains = Infinity } = node;
  const matching = [...items.keys()].filter((at) => descend(contains!, items[at]).errorCount === 0);
  for (const at of matching) outcome.seen?.add(at);
  if (matching.length < minContains || matching.length > maxContains) {
    outcome.addError({ code: 'custom' });
  }
}

export function checkList(
  node: SchemaNode,
  items: unknown[],
  outcome: EvaluationResult,
  descend: Descend,
): void {
  if (items.length > ITEM_LIMIT) {
    return outcome.addError({
      ...counting('maxlength', ITEM_LIMIT, 'maxlength.items'),
      code: 'limit',
    });
  }
  checkCount(items.length, outcome, node.minItems, node.maxItems);
  for (let at = 0; at < items.length; at++) {
    const item = nodeForIndex(node, at);
    if (item) checkPart(item, items as unknown as Container, at, outcome, descend);
  }
  if (node.contains) checkContains(node, items, outcome, descend);
  if (node.uniqueItems) checkUnique(items, outcome);
}

export function checkObject(
  node: SchemaNode,
  object: Container,
  outcome: EvaluationResult,
  descend: Descend,
): void {
  const { properties, required = [], dependentRequired = [], propertyNames } = node;
  const keys = keysIn(object);
  const demand = (key: string): void => {
    if (!has(object, key)) outcome.addErrorAt(key, REQUIRED, properties?.get(key));
  };
  checkCount(keys.length, outcome, node.minProperties, node.maxProperties);
  required.forEach(demand);
  for (const [key, needed] of dependentRequired) {
    if (has(object, key)) needed.forEach(demand);
  }
  for (const key of keys) {
    for (const part of nodesForKey(node, key)) checkPart(part, object, key, outcome, descend);
    if (propertyNames && descend(propertyNames, key).errorCount > 0) outcome.addErrorAt(key, EXTRA);
  }
}

export function checkUnevaluated(
  node: SchemaNode,
  holder: Container,
  outcome: EvaluationResult,
  descend: Descend,
): void {
  const isList = Array.isArray(holder);
  const rest = isList ? node.unevaluatedItems : node.unevaluatedProperties;
  if (!rest) return;
  for (const key of isList ? holder.keys() : keysIn(holder)) {
    if (!outcome.seen!.has(key)) checkPart(rest, holder, key, outcome, descend);
  }
}
