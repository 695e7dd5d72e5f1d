// Tracks what has changed, by keeping what the record held before the form wrote to it.
import { isData, keysOf, sameData } from '../../../model/data.js';
import { sameValue } from '../../../model/path.js';
import { valueIn, type FormNode } from '../node.js';

export interface Original {
  value: unknown;
  /** For a list, the nodes of its items. */
  rows?: readonly FormNode[];
}

/**
 * The record at one moment: when it was loaded or saved, or when a save began. It holds only what
 * the form has overwritten since, so a value that the app or a getter changes is never a change.
 */
export class Baseline {
  /**
   * The nodes that the user or `setValue` has written to. The form's own writes, such as a default
   * or a missing parent object, are not edits.
   */
  readonly edited = new Set<FormNode>();
  readonly #originals = new Map<FormNode, Original>();

  valueAt(node: FormNode): unknown {
    const { parent } = node;
    const original = this.#originals.get(node);
    if (original?.rows) return this.#listOf(original.value, original.rows);
    if (original) return original.value;
    if (!parent || this.#originals.get(parent)?.rows) return node.value;
    const container = this.valueAt(parent);
    return container === parent.value ? node.value : valueIn(container, node.key);
  }

  /** Rebuilds the baseline value of a group from its parts, as the form writes objects in place. */
  deepValueAt(node: FormNode): unknown {
    const value = this.valueAt(node);
    if (!node.children || !isData(value)) return value;
    if (Array.isArray(value)) return this.rowsAt(node).map((row) => this.deepValueAt(row));
    const keys = [...keysOf(value), ...node.children.keys()];
    const entries = keys.map((key) => [key, this.deepValueAt(node.child(key))] as const);
    return Object.fromEntries(entries.filter(([, part]) => part !== undefined));
  }

  rowsAt(list: FormNode): readonly FormNode[] {
    return this.#originals.get(list)?.rows ?? list.rows();
  }

  /** Whether this node itself has been edited, and still differs from the baseline. */
  isChanged(node: FormNode): boolean {
    if (!this.edited.has(node)) return false;
    const { value, rows } = this.#originals.get(node)!;
    if (!rows) return !sameData(this.deepValueAt(node), node.value);
    if (rows.length !== node.size || Array.isArray(value) !== Array.isArray(node.value)) {
      return true;
    }
    return rows.some((row, index) => this.#rowDiffers(row, node.child(index)));
  }

  /** Keeps a node's baseline value. Call it before each write. */
  rememberValue(node: FormNode, isEdit = false): void {
    if (isEdit) this.edited.add(node);
    if (!this.#originals.has(node)) this.#originals.set(node, { value: this.valueAt(node) });
  }

  /** Keeps a list's baseline rows. Call it before the rows change. */
  rememberRows(list: FormNode): void {
    this.rememberValue(list);
    const original = this.#originals.get(list)!;
    if (original.rows) return;
    const items = Array.isArray(original.value) ? (original.value as unknown[]) : [];
    const rows = Array.from(items, (_, index) => list.child(index));
    if (original.value !== list.value) rows.forEach((row) => this.rememberValue(row));
    original.rows = rows;
  }

  /** Makes the node's current value its baseline. */
  accept(node: FormNode): void {
    this.edited.delete(node);
    this.#originals.delete(node);
    if (this.valueAt(node) !== node.value) this.#originals.set(node, { value: node.value });
  }

  /** Accepts an object or array that the app has put in the place of `before`. */
  acceptHolder(node: FormNode, before: unknown): void {
    const original = this.#originals.get(node);
    if (!original || original.rows || this.edited.has(node)) return;
    // Cancel still removes a group that the form added, unless the app has changed its content.
    if (isData(original.value) || !sameData(before, node.value)) this.accept(node);
  }

  /** Updates a list's baseline rows, if they have been remembered. */
  updateRows(list: FormNode, update: (rows: readonly FormNode[]) => readonly FormNode[]): void {
    const original = this.#originals.get(list);
    if (original?.rows) original.rows = update(original.rows);
  }

  /** Replaces a node's baseline value. The baselines of its descendants follow from the new one. */
  replace(node: FormNode, value: unknown): void {
    for (const each of node.descendants().slice(1)) {
      this.#originals.delete(each);
      this.edited.delete(each);
    }
    this.set(node, { value });
  }

  set(node: FormNode, original: Original): void {
    this.#originals.set(node, original);
  }

  /** Copies another baseline's entries for the nodes that `isWanted` picks. */
  copyFrom(other: Baseline, isWanted: (node: FormNode) => boolean): void {
    for (const [node, original] of other.#originals) {
      if (!isWanted(node)) continue;
      this.#originals.set(node, { ...original });
      if (other.edited.has(node)) this.edited.add(node);
    }
  }

  /** Yields the writes that restore this baseline, outer nodes first. */
  *originalsFrom(node: FormNode): Generator<[FormNode, Original]> {
    const original = this.#originals.get(node);
    const value = this.valueAt(node);
    if (original) yield [node, { ...original, value }];
    if (!isData(value)) return;
    for (const child of original?.rows ?? node.children?.values() ?? []) {
      yield* this.originalsFrom(child);
    }
  }

  /** Builds a list from rows. Returns the app's own array as long as it has the same items. */
  #listOf(given: unknown, rows: readonly FormNode[]): unknown {
    const items = rows.map((row) => this.valueAt(row));
    return sameValue(given ?? [], items) ? given : items;
  }

  /**
   * Compares object rows by node, and primitive rows by value. A row that is a field and has not
   * moved never differs here, since the field reports its own edit.
   */
  #rowDiffers(before: FormNode, now: FormNode): boolean {
    if (before === now ? now.members.length > 0 : isData(now.value)) return before !== now;
    return !sameData(this.valueAt(before), now.value);
  }
}
