// Works out the value that a node has after the user has picked another variant or type.
import type { SchemaNode } from '../../src/json-schema/schema-node.js';
import { keepsProperty, type VariantSwitch } from '../../src/json-schema/shape/carry-over.js';
import { sameData } from '../../src/model/data.js';
import type { Definition } from '../../src/model/definition.js';
import { isPlain, type Container } from '../../src/model/path.js';
import type { TypeName } from '../../src/model/schema-info.js';
import { holdsUntouchedDefault, noteDefault } from './filled-defaults.js';
import { constantOf, valueAt, type RenderNode } from './render-node.js';
import { fieldDefinitionOf } from './shape-changes.js';

export const subschemasOf = ({ options }: Definition): SchemaNode[] =>
  [...options.schemaInfo!.subschemas!] as SchemaNode[];

const isConstant = (field?: Definition): boolean =>
  !!field && !!constantOf(field.shapeFor(undefined));

/** Returns the properties that stay, in their old order, followed by the new ones of `start`. */
export function switchedObject(
  renderNode: RenderNode,
  next: Definition,
  start: Container,
  change: VariantSwitch,
): Container {
  const { shape } = renderNode;
  const value = valueAt(renderNode);
  const { object, selectors } = shape.options.schemaInfo!;
  const old = object && isPlain(value) ? value : undefined;
  const tags = selectors!.map(({ tag }) => tag?.[0]);
  const isSameField = (key: string): boolean =>
    !!fieldDefinitionOf(next, key) &&
    fieldDefinitionOf(shape, key) === fieldDefinitionOf(next, key);

  function stays(key: string): boolean {
    if (tags.includes(key) || old![key] === undefined) return false;
    if (isSameField(key)) return true;
    const field = fieldDefinitionOf(next, key);
    if (holdsUntouchedDefault(renderNode, key)) return false;
    const isCommon = object!.commonKeys.includes(key) && !!field && !isConstant(field);
    return isCommon || keepsProperty(key, old![key], change);
  }
  // A field that both variants share has not been brought in, so it stays empty if it was.
  const isBroughtIn = (key: string): boolean =>
    !old || !isSameField(key) || tags.includes(key) || isConstant(fieldDefinitionOf(next, key));

  const entries: [string, unknown][] = [];
  for (const key of new Set([...Object.keys(old ?? {}), ...Object.keys(start)])) {
    if (old && Object.hasOwn(old, key) && stays(key)) {
      entries.push([key, old[key]]);
      continue;
    }
    const added = Object.hasOwn(start, key) && isBroughtIn(key) ? start[key] : undefined;
    const isDefault = sameData(added, fieldDefinitionOf(next, key)?.options.initial);
    noteDefault(renderNode, key, isDefault ? added : undefined);
    if (added !== undefined) entries.push([key, added]);
  }
  return Object.fromEntries(entries);
}

/** Returns the value as another type, or undefined if that would lose any of it. */
export function converted(value: unknown, type: TypeName): unknown {
  if (type === 'string' && typeof value === 'number') return `${value}`;
  if (typeof value !== 'string') return undefined;
  if (type === 'number' && Number.isFinite(+value) && `${+value}` === value) return +value;
  return type === 'boolean' && /^(true|false)$/.test(value) ? value === 'true' : undefined;
}
