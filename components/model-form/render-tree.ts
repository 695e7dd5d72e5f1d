// The tree of a `<model-form>`. It has every part that is to be drawn, in the shape for its value.
import type { Definition } from '../../src/model/definition.js';
import { ListDefinition } from '../../src/model/list.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { childPath, isContainer, isMissing, isSafePath, type Key } from '../../src/model/path.js';
import { NONE } from '../../src/state/field/status.js';
import { isOptional, kindOf, ModelTree } from '../../src/state/form/model/model-tree.js';
import type { FormNode } from '../../src/state/form/node.js';
import { followKeys } from './map-keys.js';
import { freshMemory, isLeaf, valueAt, type RenderNode } from './render-node.js';

/** Past this many places, a group that the data lacks waits behind its Add button. */
const MOST_UNASKED = 300;

type Site = Pick<RenderNode, 'parent' | 'id' | 'node' | 'keys' | 'path' | 'definition' | 'isEntry'>;

type AddChild = (key: Key, definition: Definition, id?: RenderNode['id']) => RenderNode;

const objectKindOf = ({ shape }: RenderNode): string | undefined =>
  shape.options.schemaInfo?.object?.kind;

function isWithinItself(place: RenderNode, outer = place.parent): boolean {
  if (!outer) return false;
  const kind = objectKindOf(place);
  const isSame = outer.shape === place.shape || (!!kind && objectKindOf(outer) === kind);
  return isSame || (!!outer.parent && isWithinItself(place, outer.parent));
}

export class RenderTree extends ModelTree {
  /** All of them, the outer before the inner. */
  nodes: RenderNode[] = [];
  /** Whether the page draws the control at a path itself. */
  hasCustomControl = (_path: string): boolean => false;

  override resolve(): void {
    const { definition, record } = this;
    const [before] = this.nodes;
    this.byNode = new WeakMap();
    this.nodes = [];
    this.#place({ definition, node: record.root, id: '', keys: NONE, path: '' }, before);
  }

  /** Nothing for a node that is not drawn. */
  renderNodeAt(node: FormNode): RenderNode | undefined {
    const found = this.byNode.get(node);
    return found && 'parts' in found ? (found as RenderNode) : undefined;
  }

  /** `before` is the same place as it was last time. */
  #place(site: Site, before?: RenderNode): RenderNode {
    const { definition, keys, path } = site;
    const value = valueAt(site);
    const memory = definition.options.schemaInfo && (before?.memory ?? freshMemory());
    const shape = definition.shapeFor(
      value,
      memory && !this.hasCustomControl(path) ? memory : undefined,
    );
    const isLocked = !isSafePath(keys) || (shape.options.readOnly && !isLeaf(shape));
    const place: RenderNode = {
      ...site,
      kind: kindOf(shape),
      shape,
      memory,
      isLocked,
      parts: NONE,
    };
    this.nodes.push(this.add(place));
    if (memory) {
      memory.isStale = false;
      place.isOnDemand = this.#isOnDemand(place);
      if (place.isOnDemand && isMissing(value)) return place;
      memory.isOpen ||= !place.isOnDemand;
      place.isRendered = true;
    }
    if (!isLeaf(shape)) this.#addChildren(place, before);
    return place;
  }

  #isOnDemand(place: RenderNode): boolean {
    const { shape, kind, parent, memory } = place;
    const { schemaInfo } = shape.options;
    if (!parent || !(shape instanceof ObjectDefinition || schemaInfo?.tupleItems)) return false;
    if ((kind === 'union' && isOptional(shape)) || isWithinItself(place)) return true;
    if (memory!.isOpen || !isMissing(valueAt(place))) return false;
    // A field named like an index would make a list of the group.
    const hasNumberedKeys = !!schemaInfo?.object?.activeKeys.some((key) => /^\d+$/.test(key));
    const isFarFromData = isOptional(shape) && isMissing(valueAt(parent));
    return hasNumberedKeys || isFarFromData || this.nodes.length > MOST_UNASKED;
  }

  #addChildren(parent: RenderNode, before?: RenderNode): void {
    const { shape, node, keys, path } = parent;
    const earlier = before ? [before.parts, before.rows ?? [], before.entries ?? []].flat() : NONE;
    const earlierById = new Map(earlier.map((each) => [each.id, each]));
    const add: AddChild = (key, definition, id = key) => {
      const isEntry = typeof id === 'object' && shape instanceof ObjectDefinition;
      const site = { node: node.child(key), keys: [...keys, key], path: childPath(path, key) };
      return this.#place({ parent, id, definition, isEntry, ...site }, earlierById.get(id));
    };
    if (shape instanceof ListDefinition) addItems(parent, shape, add);
    else addFields(parent, shape as ObjectDefinition, add);
  }
}

function addFields(place: RenderNode, { fields, options }: ObjectDefinition, add: AddChild): void {
  const object = options.schemaInfo?.object;
  place.parts = Object.entries(fields).map(([key, field]) => add(key, field));
  if (!object) return;
  const held = valueAt(place);
  const value = isContainer(held) ? held : {};
  const isEntry = (key: string): boolean =>
    !Object.hasOwn(fields, key) && value[key] !== undefined && !!object.entryFor(key);
  const entries = followKeys(place.memory!, Object.keys(value).filter(isEntry));
  if (entries.length === 0 && !object.allowsEntries) return;
  place.entries = entries.map((entry) =>
    add(entry.key, object.entryFor(entry.key, value[entry.key])!, entry),
  );
}

function addItems(place: RenderNode, { item, options }: ListDefinition, add: AddChild): void {
  const { schemaInfo, maxItems = Infinity } = options;
  const fixed = schemaInfo?.tupleItems ?? [];
  const rows = valueAt(place) ? place.node.rows() : [];
  place.parts = fixed.map((each, index) => add(index, each));
  if (fixed.length > 0 && Math.max(maxItems, rows.length) <= fixed.length) return;
  place.rows = rows.slice(fixed.length).map((row) => add(row.key, item, row));
}
