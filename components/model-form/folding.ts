// Decides which fields of a group a large form draws, and which it folds away.
import type { Definition } from '../../src/model/definition.js';
import { isAddedToSchema, type ObjectDefinition } from '../../src/model/object.js';
import { isContainer } from '../../src/model/path.js';
import { kindOf } from '../../src/state/form/model/model-tree.js';
import { valueIn } from '../../src/state/form/node.js';
import { createNodeMemory, objectKindOf, valueAt, type RenderNode } from './render-node.js';

/** A schema's fields often have hints and were not designed for a table, so few of them fit. */
export const MAX_SCHEMA_COLUMNS = 4;

/** A group that the user has just opened or added shows all its fields, up to this many. */
const MAX_UNFOLDED_FIELDS = 6;

/** A node and its parent as the last tree had them. Both are undefined for a new record. */
export interface EarlierNodes {
  self?: RenderNode;
  parent?: RenderNode;
}

/** A field that the app has added to the schema, or has given a condition, is always drawn. */
export const isFoldable = (field: Definition): boolean =>
  !isAddedToSchema(field) && !field.options.required && !field.options.when;

const drawnKeysOf = (group?: RenderNode): string[] =>
  group?.parts.map(({ id }) => `${id as string}`) ?? [];

/** Whether the group is a row of a table. An empty cell takes no more room than a missing one. */
function isTableRow(group: RenderNode, { fields, options }: ObjectDefinition): boolean {
  if (group.parent?.kind !== 'list' || group.kind !== 'group') return false;
  const cells = Object.entries(fields);
  const isCell = ([key, field]: [string, Definition]): boolean =>
    !field.options.hint &&
    kindOf(field.shapeFor(valueIn(valueAt(group), key), createNodeMemory())) === 'field';
  return (
    !options.schemaInfo?.isDynamic && cells.length <= MAX_SCHEMA_COLUMNS && cells.every(isCell)
  );
}

/** Whether the user has just opened, added or picked the group. It may hold a tag or a default. */
function isJustStarted(group: RenderNode, { self, parent }: EarlierNodes): boolean {
  const isNew = self
    ? !self.isRendered || (group.kind === 'union' && objectKindOf(self) !== objectKindOf(group))
    : !!parent;
  const value = valueAt(group);
  return isNew && (!isContainer(value) || Object.keys(value).length <= 1);
}

/**
 * Returns the keys of the fields to draw. A field that has been drawn stays where it is, also once
 * it is empty, so further fields go last.
 */
export function keysToDraw(
  group: RenderNode,
  earlier: EarlierNodes,
  hasCustomControl: (key: string) => boolean,
): string[] {
  const shape = group.shape as ObjectDefinition;
  const keys = Object.keys(shape.fields);
  if (!group.memory || isTableRow(group, shape)) return keys;
  const isStarted = isJustStarted(group, earlier);
  if (isStarted && keys.length <= MAX_UNFOLDED_FIELDS) return keys;
  // A new row starts with the fields that the row before it shows.
  const inherited = isStarted ? drawnKeysOf(earlier.parent?.rows?.at(-1)) : [];
  const value = valueAt(group);
  const needed = keys.filter(
    (key) =>
      !isFoldable(shape.fields[key]!) || valueIn(value, key) !== undefined || hasCustomControl(key),
  );
  const all = [...drawnKeysOf(earlier.self), ...inherited, ...needed, ...group.memory.openedKeys];
  return [...new Set(all)].filter((key) => Object.hasOwn(shape.fields, key));
}
