// A node of the form's tree, as a `<model-form>` draws it.
import { ChoiceDefinition } from '../../src/model/choice.js';
import type { Definition } from '../../src/model/definition.js';
import type { ShapeMemory } from '../../src/model/schema-info.js';
import { DEPTH_LIMIT, type Key } from '../../src/model/path.js';
import { asText } from '../../src/state/field/entry-value.js';
import { variantKindOf, type ModelNode } from '../../src/state/form/model/model-tree.js';
import type { FormNode } from '../../src/state/form/node.js';
import type { StashedValue } from './stashed-value.js';

/** A row of a map. Its key is the last name that could be used. */
export interface MapEntry {
  id: number;
  key: string;
  /** What the person has typed, while that cannot be the key. */
  refused?: string;
}

/** What the person has done to a part of a schema, beyond what the record can tell. */
export interface NodeMemory extends ShapeMemory {
  isOpen?: boolean;
  /** The values of fields and variants that have gone, for when they come back. */
  stashedValues: Map<string, StashedValue>;
  entries: MapEntry[];
  /** The file that was chosen last, and the value that was made of it. */
  upload?: { name: string; value: unknown };
}

export interface RenderNode extends ModelNode {
  readonly parent?: RenderNode;
  /** What tells it from the others in its parent. A row and an entry keep it when they move. */
  readonly id: Key | FormNode | MapEntry;
  readonly keys: readonly Key[];
  readonly path: string;
  /** Shown, but not edited. */
  readonly isLocked?: boolean;
  /** Only a schema's part has it. */
  memory?: NodeMemory;
  /** An object's fields, or a tuple's places. */
  parts: readonly RenderNode[];
  rows?: readonly RenderNode[];
  entries?: readonly RenderNode[];
  /** A group that is drawn only while the data has it. */
  isOnDemand?: boolean;
}

/** The data may hold itself, and is followed only so far. */
export const valueAt = ({ node, keys }: Pick<RenderNode, 'node' | 'keys'>): unknown =>
  keys.length <= DEPTH_LIMIT ? node.value : undefined;

export const freshMemory = (): NodeMemory => ({
  chosenVariants: new Map(),
  stashedValues: new Map(),
  entries: [],
});

export function choiceText(choice: ChoiceDefinition, value: unknown): string {
  const { labels = {} } = choice.options;
  const text = choice.textOf(value);
  return Object.hasOwn(labels, text) ? labels[text]! : asText(value);
}

/** Whether one field holds all of it, or of its chosen variant. */
export const isLeaf = (shape: Definition): boolean => variantKindOf(shape) === 'field';

/** The one value that a schema demands, if it allows no other. */
export function constantOf(shape: Definition): { value: unknown } | undefined {
  const { schemaInfo, required } = shape.options;
  const isFixed =
    schemaInfo && required && shape instanceof ChoiceDefinition && shape.values.length === 1;
  const hasOthers = !isFixed || schemaInfo.nullable || schemaInfo.selectors?.length;
  return hasOthers ? undefined : { value: shape.values[0] };
}
