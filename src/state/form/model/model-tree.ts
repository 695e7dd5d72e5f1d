// The one answer to "which definition applies at a path?". It tags the nodes of the form's tree.
import { ChoiceDefinition } from '../../../model/choice.js';
import type { Definition } from '../../../model/definition.js';
import { FileDefinition } from '../../../model/file.js';
import { ListDefinition } from '../../../model/list.js';
import { isAddedToSchema, ObjectDefinition, type ObjectOptions } from '../../../model/object.js';
import type { Key } from '../../../model/path.js';
import type { FormNode } from '../node.js';
import type { FormRecord } from '../record/record.js';

/** One control holds all of a `field`. A `union` has a select for its variant, which is its shape. */
export type NodeKind = 'field' | 'group' | 'list' | 'map' | 'union';

/** A node of the form's tree, with what the model says of it. */
export interface ModelNode {
  readonly node: FormNode;
  readonly kind: NodeKind;
  readonly definition: Definition;
  /** What the definition is for the node's value. Only a schema's shape depends on that. */
  readonly shape: Definition;
  readonly parent?: ModelNode;
  /** It is a value of a map, which stays when it is emptied. */
  readonly isEntry?: boolean;
  /** A `<model-form>` has drawn this shape of a schema. */
  isRendered?: boolean;
}

/** The choices of a list that is drawn as a group of checkboxes. */
export function choicesOf(shape: Definition): ChoiceDefinition | undefined {
  const { schemaInfo } = shape.options;
  if (!(shape instanceof ListDefinition) || (schemaInfo && !schemaInfo.codec)) return undefined;
  const item = shape.item.shapeFor(undefined);
  return item instanceof ChoiceDefinition ? item : undefined;
}

/** The definition of each file, where a file input holds all of it. */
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

/** The nearest group above a node that may be left out, within the node's own row. */
export function optionalGroupOf({ parent }: ModelNode): FormNode | undefined {
  if (!parent?.parent || !(parent.shape instanceof ObjectDefinition)) return undefined;
  return isOptional(parent.shape) ? parent.node : optionalGroupOf(parent);
}

export const isReadOnly = (node: FormNode, tree: ModelTree): boolean =>
  node.selfAndAncestors.some((each) => tree.at(each)?.shape.options.readOnly);

/** A page of your own may show any variant, so a key has its definition from any branch. */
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

/** Hears of each node as soon as its definition is known. */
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

  /** Tags the tree afresh, after the record has changed. */
  resolve(): void {
    this.byNode = new WeakMap();
    const nodes = [this.root];
    for (const each of nodes) {
      // A schema may hold itself. Its parts are tagged when somebody asks for them.
      if (each.parent && each.shape.options.schemaInfo) continue;
      for (const part of this.partsOf(each)) nodes.push(part);
    }
  }

  /** Nothing where the model has no definition. */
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

  /** The fields of a group, or the rows of a list, unless one field of the page holds it all. */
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
