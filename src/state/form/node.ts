// The form's tree. It has a node for each place in the record that a field, a list or a rule uses.
import type { Condition } from '../../model/condition.js';
import { childPath, getKey, normalizeKey, type Key } from '../../model/path.js';
import type { FieldState } from '../field/field-state.js';
import { NONE, type FieldStatus } from '../field/status.js';

/** Something in the page that a condition may hide. */
export interface Hideable {
  /** The conditions of its element and its ancestors. It is visible while all are true. */
  conditions: readonly Condition[];
}

export const isHiddenByCondition = ({ conditions }: Hideable): boolean =>
  conditions.some(({ result }) => result === false);

/** A field as its form knows it. The member survives a move in the page and a change of name. */
export interface Member extends Hideable {
  readonly field: FieldState;
  /** Undefined while the field's name is empty or is not a usable path. */
  node?: FormNode;
  /** The field's index among the fields that share a name such as `tags[]`. */
  index?: number;
  /** The field's status as the form last recorded it. */
  status?: FieldStatus;
  /** A copy of what the record held when the field last read or wrote it. */
  synced?: { value: unknown };
  /** The value that the record gave the field, until an edit. It is not written back. */
  loaded?: string;
  /** The field has a value that has not been written to the record yet. */
  unwritten?: boolean;
  /**
   * A background save has stored the field while the user was typing in it. The server's tidied
   * value shows only once they have left.
   */
  isSavedWhileEditing?: boolean;
}

/** An element that renders the rows of a list, as `<field-list>` does. */
export interface ListControl extends Hideable {
  readonly host: object;
  /** This many rows show even if the record has fewer. */
  readonly min: number;
  /** Returns the initial value of a new row. */
  blank(): unknown;
}

/** Reads a key of a container. Returns undefined if the key's getter throws. */
export function valueIn(container: unknown, key: Key): unknown {
  try {
    return getKey(container, key);
  } catch {
    return undefined;
  }
}

const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : 0);

/**
 * One place in the record. A row keeps its node when it moves, so whatever is stored by node
 * follows the row: its baseline, its errors, its elements and its part in a save.
 */
export class FormNode {
  readonly parent?: FormNode;
  key: Key;
  /** What the record held here when the form last read or wrote it. */
  value: unknown;
  /** How many items that value had, if it was a list. */
  size = 0;
  /** A list gets a new map whenever its rows change. */
  children?: Map<Key, FormNode>;
  members: readonly Member[] = NONE;
  lists: readonly ListControl[] = NONE;
  /** The number of fields at or below this node. */
  fieldCount = 0;
  /** The `when` of the model's definition here. */
  condition?: Condition;

  constructor(parent?: FormNode, key: Key = '', value?: unknown) {
    this.parent = parent;
    this.key = key;
    this.setValue(value);
  }

  /** This node and each one above it, without the root. */
  get selfAndAncestors(): FormNode[] {
    return this.parent ? [this, ...this.parent.selfAndAncestors] : [];
  }

  get keys(): Key[] {
    return this.parent ? [...this.parent.keys, this.key] : [];
  }

  get path(): string {
    return this.parent ? childPath(this.parent.path, this.key) : '';
  }

  /** False in a row that has been removed. */
  get isAttached(): boolean {
    const { parent } = this;
    return !parent || (parent.children?.get(this.key) === this && parent.isAttached);
  }

  get childrenWithFields(): FormNode[] {
    return [...(this.children?.values() ?? [])].filter(({ fieldCount }) => fieldCount > 0);
  }

  get minRows(): number {
    return Math.max(0, ...this.lists.map(({ min }) => min));
  }

  setValue(value: unknown): void {
    this.value = value;
    this.size = lengthOf(value);
  }

  /** Returns the child at a key, and creates it if it is missing. */
  child(rawKey: Key): FormNode {
    const key = normalizeKey(rawKey);
    this.children ??= new Map();
    if (!this.children.has(key)) {
      this.children.set(key, new FormNode(this, key, valueIn(this.value, key)));
    }
    return this.children.get(key)!;
  }

  /** Returns the descendant at these keys. Unlike `find`, it creates missing nodes. */
  at(keys: readonly Key[]): FormNode {
    return keys.reduce<FormNode>((node, key) => node.child(key), this);
  }

  find(keys: readonly Key[]): FormNode | undefined {
    return keys.reduce<FormNode | undefined>(
      (node, key) => node?.children?.get(normalizeKey(key)),
      this,
    );
  }

  /** Returns the deepest existing node along the keys, and the remaining keys. */
  nearest(keys: readonly Key[]): [FormNode, Key[]] {
    const child = keys.length > 0 && this.find([keys[0]!]);
    return child ? child.nearest(keys.slice(1)) : [this, [...keys]];
  }

  /** Returns a node for each item of the list, padded with further nodes up to `min`. */
  rows(min = 0): FormNode[] {
    return Array.from({ length: Math.max(this.size, min) }, (_, index) => this.child(index));
  }

  /** Returns this node and all nodes below it, breadth first. */
  descendants(): FormNode[] {
    const nodes: FormNode[] = [this];
    for (const node of nodes) node.children?.forEach((child) => nodes.push(child));
    return nodes;
  }

  setMembers(members: readonly Member[]): void {
    const added = members.length - this.members.length;
    this.members = members;
    for (const node of this.selfAndAncestors) node.fieldCount += added;
  }
}
