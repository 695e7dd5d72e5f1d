// Finds the definition that applies at each node of the form's tree, and tags the node with it.
import { ChoiceDefinition } from '../../../model/choice.js';
import type { Definition } from '../../../model/definition.js';
import { FileDefinition } from '../../../model/file.js';
import { ListDefinition } from '../../../model/list.js';
import { isAddedToSchema, ObjectDefinition, type ObjectOptions } from '../../../model/object.js';
import type { Key } from '../../../model/path.js';
import type { FormNode } from '../node.js';
import type { FormRecord } from '../record/record.js';

/** A `field` is held whole by one control. A `union` has a select that picks its variant. */
export type NodeKind = 'field' | 'group' | 'list' | 'map' | 'union';

/** A node of the form's tree, with its definition in the model. */
export interface ModelNode {
  readonly node: FormNode;
  readonly kind: NodeKind;
  readonly definition: Definition;
  /** The definition as resolved for the node's value. Only a schema's shape varies by value. */
  readonly shape: Definition;
  readonly parent?: ModelNode;
  /** The node is a value of a map, so its key stays when it is emptied. */
  readonly isEntry?: boolean;
  /** A `<model-form>` has rendered this shape of a schema. */
  isRendered?: boolean;
}

/** Returns the choices of a list that is rendered as a group of checkboxes. */
export function choicesOf(shape: Definition): ChoiceDefinition | undefined {
  const { schemaInfo } = shape.options;
  if (!(shape instanceof ListDefinition) || (schemaInfo && !schemaInfo.codec)) return undefined;
  const item = shape.item.shapeFor(undefined);
  return item instanceof ChoiceDefinition ? item : undefined;
}

/** Returns the file definition if the shape is a file or a list of files. */
export function filesOf(shape: Definition): FileDefinition | undefined {
  const item = shape instanceof ListDefinition ? shape.item : shape;
  return item instanceof FileDefinition ? item : undefined;
}

/** The kind of a shape, or for a union that of its chosen variant. */
export function variantKindOf(shape: Definition): Exclude<NodeKind, 'union'> {
  if (shape instanceof ObjectDefinition) {
    return shape.options.schemaInfo?.object?.allowsEntries ? 'map' : 'group';
  }
  return shape instanceof ListDefinition && !choicesOf(shape) && !filesOf(shape) ? 'list' : 'field';
}

export const kindOf = (shape: Definition): NodeKind =>
  shape.options.schemaInfo?.selectors?.length ? 'union' : variantKindOf(shape);

export function isOptional({ options }: Definition): boolean {
  const { schemaInfo, required } = options;
  return schemaInfo ? !required || schemaInfo.nullable : !!(options as ObjectOptions).optional;
}

/** Returns the nearest optional group above a node, within the node's own row. */
export function optionalGroupOf({ parent }: ModelNode): FormNode | undefined {
  if (!parent?.parent || !(parent.shape instanceof ObjectDefinition)) return undefined;
  return isOptional(parent.shape) ? parent.node : optionalGroupOf(parent);
}

export const isReadOnly = (node: FormNode, tree: ModelTree): boolean =>
  node.selfAndAncestors.some((each) => tree.at(each)?.shape.options.readOnly);

/**
 * Returns the definition for a key of a shape. Hand-written markup may show any variant, so the
 * definition may come from any branch.
 */
function definitionIn(shape: Definition, key: Key): [Definition?, isEntry?: boolean] {
  const { schemaInfo } = shape.options;
  if (shape instanceof ListDefinition) {
    return typeof key === 'number' ? [schemaInfo?.tupleItems?.[key] ?? shape.item] : [];
  }
  if (!(shape instanceof ObjectDefinition)) return [];
  const own = Object.hasOwn(shape.fields, key) ? shape.fields[key] : undefined;
  const field =
    own && isAddedToSchema(own) ? own : (schemaInfo?.object?.inAnyBranch(`${key}`) ?? own);
  return field ? [field] : [schemaInfo?.object?.entryFor(`${key}`), true];
}

/** Is called for each node as soon as its definition is known. */
export type TagListener = (found: ModelNode, tree: ModelTree) => void;

export class ModelTree {
  readonly definition: Definition;
  readonly record: FormRecord;
  protected byNode = new WeakMap<FormNode, ModelNode>();
  readonly #onTagged: TagListener;

  constructor(definition: Definition, record: FormRecord, onTagged: TagListener) {
    this.definition = definition;
    this.record = record;
    this.#onTagged = onTagged;
  }

  get root(): ModelNode {
    return this.at(this.record.root)!;
  }

  /** Tags the tree again, after the record has changed. */
  resolve(): void {
    this.byNode = new WeakMap();
    const nodes = [this.root];
    for (const each of nodes) {
      // A schema may be recursive, so its parts are tagged on demand.
      if (each.parent && each.shape.options.schemaInfo) continue;
      for (const part of this.partsOf(each)) nodes.push(part);
    }
  }

  /** Returns undefined if the model has no definition for the node. */
  at(node: FormNode): ModelNode | undefined {
    if (this.byNode.has(node)) return this.byNode.get(node);
    const parent = node.parent && this.at(node.parent);
    const [definition, isEntry] = parent ? definitionIn(parent.shape, node.key) : [];
    const found = node.parent ? definition : this.definition;
    if (!found) return undefined;
    const shape = found.shapeFor(undefined);
    return this.add({ node, kind: kindOf(shape), definition: found, shape, parent, isEntry });
  }

  atKeys(keys: readonly Key[]): ModelNode | undefined {
    return this.at(this.record.root.at(keys));
  }

  /** Returns a group's fields or a list's rows. Returns none if one field holds the whole value. */
  partsOf({ node, shape }: ModelNode): ModelNode[] {
    if (node.members.length > 0) return [];
    if (shape instanceof ObjectDefinition) {
      return Object.keys(shape.fields).flatMap((key) => this.at(node.child(key)) ?? []);
    }
    if (!(shape instanceof ListDefinition)) return [];
    const stored = this.record.isBound ? node.rows() : [];
    return [...new Set([...stored, ...node.childrenWithFields])].flatMap(
      (row) => this.at(row) ?? [],
    );
  }

  protected add<Found extends ModelNode>(found: Found): Found {
    this.byNode.set(found.node, found);
    this.#onTagged(found, this);
    return found;
  }
}
