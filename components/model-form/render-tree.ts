// Builds the tree that a `<model-form>` renders. Each node gets the shape that fits its value.
import type { Definition } from '../../src/model/definition.js';
import { ListDefinition } from '../../src/model/list.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { childPath, isContainer, isMissing, isSafePath, type Key } from '../../src/model/path.js';
import { NONE } from '../../src/state/field/status.js';
import { isOptional, kindOf, ModelTree } from '../../src/state/form/model/model-tree.js';
import type { FormNode } from '../../src/state/form/node.js';
import { syncMapEntries } from './map-keys.js';
import { createNodeMemory, isLeaf, valueAt, type RenderNode } from './render-node.js';

/** Past this many nodes, a group that the data lacks is rendered only as an Add button. */
const MAX_EAGER_NODES = 300;

type NodeLocation = Pick<
  RenderNode,
  'parent' | 'id' | 'node' | 'keys' | 'path' | 'definition' | 'isEntry'
>;

type AddChild = (key: Key, definition: Definition, id?: RenderNode['id']) => RenderNode;

const objectKindOf = ({ shape }: RenderNode): string | undefined =>
  shape.options.schemaInfo?.object?.kind;

function isRecursive(renderNode: RenderNode, outer = renderNode.parent): boolean {
  if (!outer) return false;
  const kind = objectKindOf(renderNode);
  const isSame = outer.shape === renderNode.shape || (!!kind && objectKindOf(outer) === kind);
  return isSame || (!!outer.parent && isRecursive(renderNode, outer.parent));
}

export class RenderTree extends ModelTree {
  /** Every node, with parents before their children. */
  nodes: RenderNode[] = [];
  /** Whether the page supplies its own control for a path. */
  hasCustomControl = (_path: string): boolean => false;

  override resolve(): void {
    const { definition, record } = this;
    const [previous] = this.nodes;
    this.byNode = new WeakMap();
    this.nodes = [];
    this.#resolveNode({ definition, node: record.root, id: '', keys: NONE, path: '' }, previous);
  }

  /** Returns undefined for a node that is not rendered. */
  renderNodeAt(node: FormNode): RenderNode | undefined {
    const found = this.byNode.get(node);
    return found && 'parts' in found ? (found as RenderNode) : undefined;
  }

  /** Builds a node and its descendants. `previous` is the same node in the last tree. */
  #resolveNode(location: NodeLocation, previous?: RenderNode): RenderNode {
    const { definition, keys, path } = location;
    const value = valueAt(location);
    const memory = definition.options.schemaInfo && (previous?.memory ?? createNodeMemory());
    const shape = definition.shapeFor(
      value,
      memory && !this.hasCustomControl(path) ? memory : undefined,
    );
    const isLocked = !isSafePath(keys) || (shape.options.readOnly && !isLeaf(shape));
    const renderNode: RenderNode = {
      ...location,
      kind: kindOf(shape),
      shape,
      memory,
      isLocked,
      parts: NONE,
    };
    this.nodes.push(this.add(renderNode));
    if (memory) {
      memory.isStale = false;
      renderNode.isOnDemand = this.#isOnDemand(renderNode);
      if (renderNode.isOnDemand && isMissing(value)) return renderNode;
      memory.isOpen ||= !renderNode.isOnDemand;
      renderNode.isRendered = true;
    }
    if (!isLeaf(shape)) this.#addChildren(renderNode, previous);
    return renderNode;
  }

  #isOnDemand(renderNode: RenderNode): boolean {
    const { shape, kind, parent, memory } = renderNode;
    const { schemaInfo } = shape.options;
    if (!parent || !(shape instanceof ObjectDefinition || schemaInfo?.tupleItems)) return false;
    if ((kind === 'union' && isOptional(shape)) || isRecursive(renderNode)) return true;
    if (memory!.isOpen || !isMissing(valueAt(renderNode))) return false;
    // Writing to a field with a numeric name would create the missing group as an array.
    const hasNumberedKeys = !!schemaInfo?.object?.activeKeys.some((key) => /^\d+$/.test(key));
    const isOptionalInMissingParent = isOptional(shape) && isMissing(valueAt(parent));
    return hasNumberedKeys || isOptionalInMissingParent || this.nodes.length > MAX_EAGER_NODES;
  }

  #addChildren(parent: RenderNode, previous?: RenderNode): void {
    const { shape, node, keys, path } = parent;
    const earlier = previous
      ? [previous.parts, previous.rows ?? [], previous.entries ?? []].flat()
      : NONE;
    const earlierById = new Map(earlier.map((each) => [each.id, each]));
    const add: AddChild = (key, definition, id = key) => {
      const isEntry = typeof id === 'object' && shape instanceof ObjectDefinition;
      const location = { node: node.child(key), keys: [...keys, key], path: childPath(path, key) };
      return this.#resolveNode(
        { parent, id, definition, isEntry, ...location },
        earlierById.get(id),
      );
    };
    if (shape instanceof ListDefinition) addItems(parent, shape, add);
    else addFields(parent, shape as ObjectDefinition, add);
  }
}

function addFields(
  renderNode: RenderNode,
  { fields, options }: ObjectDefinition,
  add: AddChild,
): void {
  const object = options.schemaInfo?.object;
  renderNode.parts = Object.entries(fields).map(([key, field]) => add(key, field));
  if (!object) return;
  const current = valueAt(renderNode);
  const value = isContainer(current) ? current : {};
  const isEntry = (key: string): boolean =>
    !Object.hasOwn(fields, key) && value[key] !== undefined && !!object.entryFor(key);
  const entries = syncMapEntries(renderNode.memory!, Object.keys(value).filter(isEntry));
  if (entries.length === 0 && !object.allowsEntries) return;
  renderNode.entries = entries.map((entry) =>
    add(entry.key, object.entryFor(entry.key, value[entry.key])!, entry),
  );
}

function addItems(renderNode: RenderNode, { item, options }: ListDefinition, add: AddChild): void {
  const { schemaInfo, maxItems = Infinity } = options;
  const fixed = schemaInfo?.tupleItems ?? [];
  const rows = valueAt(renderNode) ? renderNode.node.rows() : [];
  renderNode.parts = fixed.map((each, index) => add(index, each));
  if (fixed.length > 0 && Math.max(maxItems, rows.length) <= fixed.length) return;
  renderNode.rows = rows.slice(fixed.length).map((row) => add(row.key, item, row));
}
