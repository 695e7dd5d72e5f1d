// An edit may change the shape of a schema's node, for example through `if` and `then`. The values
// of the fields that disappear are stashed, and restored when those fields return.
import type { Definition } from '../../src/model/definition.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { isContainer, type Key } from '../../src/model/path.js';
import type { FormNode } from '../../src/state/form/node.js';
import type { Baseline } from '../../src/state/form/record/baseline.js';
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

function* exchangeValues(
  { node, memory }: RenderNode,
  from: Definition,
  to: Definition,
  baseline: Baseline,
): Writes {
  const { stashedValues } = memory!;
  const [before, now] = [activeKeysOf(from), activeKeysOf(to)];
  for (const key of before.filter((each) => !now.includes(each))) {
    if (node.child(key).value === undefined) continue;
    stashedValues.set(key, new StashedValue(node.child(key), baseline));
    yield [node.child(key), undefined];
  }
  for (const key of now.filter((each) => !before.includes(each) && stashedValues.has(each))) {
    const child = node.child(key);
    if (child.value === undefined) {
      yield [child, stashedValues.get(key)!.refreshed(child, baseline)];
    }
    stashedValues.delete(key);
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
