// Builds the tree that a `<model-form>` renders. Each node gets the shape that fits its value.
import type { Definition } from '../../src/model/definition.js';
import { ListDefinition } from '../../src/model/list.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { childPath, isContainer, isMissing, isSafePath, type Key } from '../../src/model/path.js';
import { NONE } from '../../src/state/field/status.js';
import { isOptional, kindOf, ModelTree } from '../../src/state/form/model/model-tree.js';
import type { FormNode } from '../../src/state/form/node.js';
import { ControlCount } from './control-count.js';
import { keysToDraw, type EarlierNodes } from './folding.js';
import { syncMapEntries } from './map-keys.js';
import {
  createNodeMemory,
  isLeaf,
  objectKindOf,
  valueAt,
  type MapEntry,
  type RenderNode,
} from './render-node.js';

/** Past this many nodes, a group that the data lacks is rendered only as an Add button. */
const MAX_EAGER_NODES = 300;

type NodeLocation = Pick<
  RenderNode,
  'parent' | 'id' | 'node' | 'keys' | 'path' | 'definition' | 'isEntry'
>;

type AddChild = (key: Key, definition: Definition, id?: RenderNode['id']) => RenderNode;

type ResolveItem<Item> = (item: Item, index: number) => RenderNode;

function isRecursive(renderNode: RenderNode, outer = renderNode.parent): boolean {
  if (!outer) return false;
  const kind = objectKindOf(renderNode);
  const isSame = outer.shape === renderNode.shape || (!!kind && objectKindOf(outer) === kind);
  return isSame || (!!outer.parent && isRecursive(renderNode, outer.parent));
}

function entryDefinition(
  map: RenderNode,
  { key, hasOneField }: MapEntry,
  value: unknown,
): Definition {
  const object = map.shape.options.schemaInfo!.object!;
  const isCircular = map.node.selfAndAncestors.some((each) => each.value === value);
  const freeForm = hasOneField || isCircular ? undefined : object.freeFormFor(key, value);
  return freeForm ?? object.entryFor(key, value) ?? object.unlisted();
}

export class RenderTree extends ModelTree {
  /** Every node, with parents before their children. */
  nodes: RenderNode[] = [];
  /** Whether the page supplies its own control for a path. */
  hasCustomControl = (_path: string): boolean => false;
  /** Whether the keys that a schema allows but does not list are drawn. */
  showsUnlisted = false;
  /** Whether optional fields are folded away. A form that has become large stays so until a reset. */
  isLarge = false;
  /** Whether the form was large from the start. A later change of layout would move every field. */
  isDense = false;
  #count = new ControlCount();
  #isReset = false;

  override resolve(): void {
    const previous = this.#isReset ? undefined : this.nodes[0];
    this.#isReset = false;
    this.#resolveRoot(previous);
    if (this.isLarge || !this.#count.isLarge) return;
    this.isLarge = true;
    this.isDense = !previous;
    this.#resolveRoot(previous);
  }

  /** Forgets what was drawn, opened and chosen, as for another record. */
  reset(): void {
    for (const renderNode of this.nodes) renderNode.memory = undefined;
    this.isLarge = false;
    this.isDense = false;
    this.#isReset = true;
  }

  /** Returns undefined for a node that is not rendered. */
  renderNodeAt(node: FormNode): RenderNode | undefined {
    const found = this.byNode.get(node);
    return found && 'parts' in found ? (found as RenderNode) : undefined;
  }

  #resolveRoot(previous?: RenderNode): void {
    const { definition, record } = this;
    this.byNode = new WeakMap();
    this.nodes = [];
    this.#count = new ControlCount();
    const location = { definition, node: record.root, id: '', keys: NONE, path: '' };
    this.#resolveNode(location, { self: previous });
  }

  /** Builds a node and its descendants. */
  #resolveNode(location: NodeLocation, earlier: EarlierNodes): RenderNode {
    const { definition, keys, path } = location;
    const value = valueAt(location);
    const memory = definition.options.schemaInfo && (earlier.self?.memory ?? createNodeMemory());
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
      memory.isOpen ||= !renderNode.isOnDemand;
      renderNode.isRendered = !renderNode.isOnDemand || !isMissing(value);
    }
    if (!isLeaf(shape) && renderNode.isRendered !== false) this.#addChildren(renderNode, earlier);
    this.#count.add(renderNode);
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
    // A large form draws a missing optional group only because the user or an error has opened it.
    if (this.isLarge && !shape.options.required) return hasNumberedKeys;
    const isOptionalInMissingParent = isOptional(shape) && isMissing(valueAt(parent));
    return hasNumberedKeys || isOptionalInMissingParent || this.nodes.length > MAX_EAGER_NODES;
  }

  #addChildren(parent: RenderNode, earlier: EarlierNodes): void {
    const { shape, node, keys, path } = parent;
    const { self } = earlier;
    const children = self ? [self.parts, self.rows ?? [], self.entries ?? []].flat() : NONE;
    const earlierById = new Map(children.map((each) => [each.id, each]));
    const add: AddChild = (key, definition, id = key) => {
      const isEntry = typeof id === 'object' && shape instanceof ObjectDefinition;
      const location = { node: node.child(key), keys: [...keys, key], path: childPath(path, key) };
      return this.#resolveNode(
        { parent, id, definition, isEntry, ...location },
        { self: earlierById.get(id), parent: self },
      );
    };
    if (shape instanceof ListDefinition) return this.#addItems(parent, shape, add);
    this.#addFields(parent, earlier, add);
    this.#addEntries(parent, add);
  }

  #addFields(group: RenderNode, earlier: EarlierNodes, add: AddChild): void {
    const { fields } = group.shape as ObjectDefinition;
    const keys = this.isLarge
      ? keysToDraw(group, earlier, (key) => this.hasCustomControl(childPath(group.path, key)))
      : Object.keys(fields);
    group.parts = this.#resolveEach(keys, (key) => add(key, fields[key]!));
    if (!this.isLarge) return;
    const isEditable = (key: string): boolean => !fields[key]!.options.readOnly;
    group.foldedCount =
      Object.keys(fields).filter(isEditable).length - keys.filter(isEditable).length;
  }

  #addEntries(group: RenderNode, add: AddChild): void {
    const { fields, options } = group.shape as ObjectDefinition;
    const object = options.schemaInfo?.object;
    if (!object) return;
    const memory = group.memory!;
    const current = valueAt(group);
    const value = isContainer(current) ? current : {};
    const opened = new Set(memory.entries.filter(({ isOpened }) => isOpened).map(({ key }) => key));
    const isEntry = (key: string): boolean =>
      !Object.hasOwn(fields, key) &&
      value[key] !== undefined &&
      (this.showsUnlisted || opened.has(key) || !!object.entryFor(key));
    const entries = syncMapEntries(memory, Object.keys(value).filter(isEntry));
    if (entries.length === 0 && !object.allowsEntries) return;
    group.acceptsEntries = object.allowsEntries || (this.showsUnlisted && !object.entryFor(''));
    group.entries = this.#resolveRows(entries, (entry) => {
      const entryNode = add(entry.key, entryDefinition(group, entry, value[entry.key]), entry);
      entry.hasOneField = isLeaf(entryNode.shape);
      return entryNode;
    });
  }

  #addItems(list: RenderNode, { item, options }: ListDefinition, add: AddChild): void {
    const { schemaInfo, maxItems = Infinity } = options;
    const fixed = schemaInfo?.tupleItems ?? [];
    const rows = valueAt(list) ? list.node.rows() : [];
    list.parts = this.#resolveEach(fixed, (each, index) => add(index, each));
    if (fixed.length > 0 && Math.max(maxItems, rows.length) <= fixed.length) return;
    list.rows = this.#resolveRows(rows.slice(fixed.length), (row) => add(row.key, item, row));
  }

  /** Stops early if the count shows that the tree has to be resolved again as a large one. */
  #resolveEach<Item>(items: readonly Item[], resolve: ResolveItem<Item>): RenderNode[] {
    return items.flatMap((item, index) =>
      !this.isLarge && this.#count.isCertainlyLarge ? [] : resolve(item, index),
    );
  }

  #resolveRows<Item>(items: readonly Item[], resolve: ResolveItem<Item>): RenderNode[] {
    return this.#resolveEach(items, (item, index) =>
      this.#count.row(index, () => resolve(item, index)),
    );
  }
}
