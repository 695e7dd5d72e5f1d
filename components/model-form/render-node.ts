// The nodes of the tree that a `<model-form>` renders, and helpers for reading them.
import { nothing } from 'lit';
import { ChoiceDefinition } from '../../src/model/choice.js';
import type { Definition } from '../../src/model/definition.js';
import type { ShapeMemory } from '../../src/model/schema-info.js';
import { DEPTH_LIMIT, type Key } from '../../src/model/path.js';
import { variantKindOf, type ModelNode } from '../../src/state/form/model/model-tree.js';
import type { FormNode } from '../../src/state/form/node.js';
import type { StashedValue } from './stashed-value.js';

/** A row of a map. `key` is the last valid key that the row had. */
export interface MapEntry {
  id: number;
  key: string;
  /** The text that the user has typed, while it is not a valid key. */
  rejectedKey?: string;
  /** True for a key that the schema does not list, and that is drawn because it had an error. */
  isOpened?: boolean;
  /** True once the value has been drawn in one field. An object typed there stays JSON text. */
  hasOneField?: boolean;
}

/** The editing state of a schema's node that the record cannot hold. It outlasts each render. */
export interface NodeMemory extends ShapeMemory {
  isOpen?: boolean;
  /** The values of removed fields and variants, kept in case they come back. */
  stashedValues: Map<string, StashedValue>;
  entries: MapEntry[];
  /** The folded fields that the user or an error has opened. */
  openedKeys: Set<string>;
  /** The text that filters the list of folded fields. It is undefined while that list is closed. */
  query?: string;
  /** The name of the last chosen file, and its encoded value. */
  upload?: { name: string; value: unknown };
}

export interface RenderNode extends ModelNode {
  readonly parent?: RenderNode;
  /** Identifies the node among its siblings. Rows and map entries keep their id when they move. */
  readonly id: Key | FormNode | MapEntry;
  readonly keys: readonly Key[];
  readonly path: string;
  /** Shown, but not edited. */
  readonly isLocked?: boolean;
  /** Set only for nodes that come from a JSON Schema. */
  memory?: NodeMemory;
  /** An object's fields, or a tuple's fixed items. */
  parts: readonly RenderNode[];
  rows?: readonly RenderNode[];
  entries?: readonly RenderNode[];
  /** True for a group whose fields are rendered only while the data has the group. */
  isOnDemand?: boolean;
  /** How many of an object's fields are folded away, apart from those that are read-only. */
  foldedCount?: number;
  /** True if the user may add entries to an object. */
  acceptsEntries?: boolean;
}

/** Returns a node's value, or undefined past `DEPTH_LIMIT`, since the data may be circular. */
export const valueAt = ({ node, keys }: Pick<RenderNode, 'node' | 'keys'>): unknown =>
  keys.length <= DEPTH_LIMIT ? node.value : undefined;

export const createNodeMemory = (): NodeMemory => ({
  chosenVariants: new Map(),
  stashedValues: new Map(),
  entries: [],
  openedKeys: new Set(),
});

export const objectKindOf = ({ shape }: RenderNode): string | undefined =>
  shape.options.schemaInfo?.object?.kind;

/** Returns the node of an object's field, or undefined if that field is not drawn. */
export const partAt = ({ parts }: RenderNode, key: string): RenderNode | undefined =>
  parts.find(({ id }) => id === key);

/** Returns the part name by which a page styles this one field, such as `field-street`. */
export function partNameOf({ keys }: RenderNode): string {
  const key = keys.findLast((each) => typeof each === 'string');
  return key ? `field-${key.replace(/\s+/g, '-')}` : '';
}

export const spanOf = ({ definition }: RenderNode): string | typeof nothing =>
  definition.options.span?.toString() ?? nothing;

/** Whether the shape, or its chosen variant, is edited in a single field. */
export const isLeaf = (shape: Definition): boolean => variantKindOf(shape) === 'field';

/** Returns the required value of a schema that allows only one value, or else undefined. */
export function constantOf(shape: Definition): { value: unknown } | undefined {
  const { schemaInfo, required } = shape.options;
  const isFixed =
    schemaInfo && required && shape instanceof ChoiceDefinition && shape.values.length === 1;
  const hasOthers = !isFixed || schemaInfo.nullable || schemaInfo.selectors?.length;
  return hasOthers ? undefined : { value: shape.values[0] };
}
