// An edit may change the shape of a schema's node, for example through `if` and `then`. The values
// of the fields that disappear are stashed, and restored when those fields return. A field that
// appears gets its default.
import { sameData } from '../../src/model/data.js';
import type { Definition } from '../../src/model/definition.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { isContainer, isSafePath, type Key } from '../../src/model/path.js';
import type { FormNode } from '../../src/state/form/node.js';
import type { Baseline } from '../../src/state/form/record/baseline.js';
import { holdsUntouchedDefault, noteDefault } from './filled-defaults.js';
import { defaultOf } from './initial-values.js';
import { valueAt, type RenderNode } from './render-node.js';
import { StashedValue } from './stashed-value.js';

type Writes<Result = void> = Generator<[FormNode, unknown], Result>;

const activeKeysOf = (shape: Definition): string[] =>
  shape.options.schemaInfo?.object?.activeKeys ?? [];

export const fieldDefinitionOf = (shape: Definition, key: Key): Definition | undefined =>
  shape instanceof ObjectDefinition && Object.hasOwn(shape.fields, key)
    ? shape.fields[key]
    : undefined;

/** Whether the node's value now calls for a different shape than the rendered one. */
export function needsNewShape(renderNode?: RenderNode): boolean {
  if (!renderNode?.isRendered || !renderNode.shape.options.schemaInfo?.isDynamic) return false;
  return (
    renderNode.definition.shapeFor(valueAt(renderNode), renderNode.memory) !== renderNode.shape
  );
}

/** Gives a key its new field's default, unless the key holds a value that was loaded or typed. */
function* exchangeDefault(
  renderNode: RenderNode,
  key: string,
  from: Definition | undefined,
  to: Definition | undefined,
): Writes {
  if (from === to || !isSafePath([key])) return;
  const child = renderNode.node.child(key);
  const isBeingEmptied = child.members.some(({ field }) => field.editing);
  const isFree =
    child.value === undefined ? !isBeingEmptied : holdsUntouchedDefault(renderNode, key);
  if (!isFree) return;
  const value = defaultOf(to);
  if (sameData(value, defaultOf(from))) return;
  noteDefault(renderNode, key, value);
  if (!sameData(value, child.value)) yield [child, value];
}

function* exchangeValues(
  renderNode: RenderNode,
  from: Definition,
  to: Definition,
  baseline: Baseline,
): Writes {
  const { node, memory } = renderNode;
  const { stashedValues } = memory!;
  const [before, now] = [new Set(activeKeysOf(from)), new Set(activeKeysOf(to))];
  for (const key of before) {
    if (now.has(key) || node.child(key).value === undefined) continue;
    if (!holdsUntouchedDefault(renderNode, key)) {
      stashedValues.set(key, new StashedValue(node.child(key), baseline));
    }
    noteDefault(renderNode, key, undefined);
    yield [node.child(key), undefined];
  }
  for (const key of now) {
    const stashed = before.has(key) ? undefined : stashedValues.get(key);
    if (stashed) {
      const child = node.child(key);
      if (child.value === undefined) yield [child, stashed.refreshed(child, baseline)];
      stashedValues.delete(key);
    } else {
      const old = before.has(key) ? fieldDefinitionOf(from, key) : undefined;
      yield* exchangeDefault(renderNode, key, old, fieldDefinitionOf(to, key));
    }
  }
}

/**
 * Yields the writes that bring the nodes to their final shapes. The caller must apply each write
 * before asking for the next, since a write may change a shape again. A node stops when it reaches
 * a shape that it has had before, which prevents an endless loop.
 */
export function* shapeChangeWrites(renderNodes: readonly RenderNode[], baseline: Baseline): Writes {
  const history = new Map<RenderNode, { definition: Definition; shapes: Definition[] }>();

  function* step(renderNode: RenderNode, given?: Definition): Writes<boolean> {
    const { definition: last, shapes } = history.get(renderNode) ?? {
      ...renderNode,
      shapes: [renderNode.shape],
    };
    const [definition, value] = [given ?? last, valueAt(renderNode)];
    const shape =
      renderNode.memory && isContainer(value) && definition.shapeFor(value, renderNode.memory);
    if (!shape || shapes.includes(shape)) return false;
    history.set(renderNode, { definition, shapes: [...shapes, shape] });
    yield* exchangeValues(renderNode, shapes.at(-1)!, shape, baseline);
    for (const part of renderNode.parts) {
      const key = `${part.keys.at(-1)}`;
      const field = activeKeysOf(shape).includes(key) && fieldDefinitionOf(shape, key);
      if (field) yield* step(part, field);
    }
    return true;
  }

  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const renderNode of renderNodes) hasChanged = (yield* step(renderNode)) || hasChanged;
  }
}
