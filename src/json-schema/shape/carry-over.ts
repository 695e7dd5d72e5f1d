// Decides what a value keeps when the user picks another variant for it.
import { sameValue } from '../../model/path.js';
import { passes } from '../evaluate.js';
import { isFalseSchema, nodesForKey, type SchemaNode } from '../schema-node.js';
import { propertiesOf } from './keywords.js';

const subschemasFor = (key: string, nodes: SchemaNode[]): SchemaNode[] =>
  nodes.flatMap((node) => nodesForKey(node, key));

function isAllowed(key: string, value: unknown, nodes: SchemaNode[]): boolean {
  const own = subschemasFor(key, nodes);
  const rest = own.length > 0 ? [] : nodes.flatMap((node) => node.unevaluatedProperties ?? []);
  const refusesKey = ({ not, propertyNames }: SchemaNode): boolean =>
    (!!propertyNames && !passes(propertyNames, key)) ||
    (!!not && passes(not, { [key]: value }) && !passes(not, {}));
  return [...own, ...rest].every((node) => passes(node, value)) && !nodes.some(refusesKey);
}

/** The subschemas that apply before and after a switch of variant. */
export interface VariantSwitch {
  from: SchemaNode[];
  to: SchemaNode[];
  /** One object can belong to both variants at once, as under many an `anyOf`. */
  holdTogether: boolean;
}

/**
 * Whether an object keeps a property. A property that only the old variant describes is a part of
 * that variant, and goes with it unless the two variants hold together.
 */
export function keepsProperty(key: string, value: unknown, change: VariantSwitch): boolean {
  const { from, to, holdTogether } = change;
  const [before, after] = [subschemasFor(key, from), subschemasFor(key, to)];
  // The switch does not concern this property, so even a wrong value stays for the user to correct.
  const isUnaffected = after.length > 0 && sameValue(before, after) && !after.some(isFalseSchema);
  if (isUnaffected) return true;
  if (!isAllowed(key, value, to)) return false;
  if (after.length > 0 || before.length === 0) return true;
  return holdTogether && propertiesOf(from).includes(key);
}

/** Whether a single value or a list passes the subschemas that the switch brings in. */
export const keepsWholeValue = (value: unknown, { from, to }: VariantSwitch): boolean =>
  to.every((node) => from.includes(node) || passes(node, value));
