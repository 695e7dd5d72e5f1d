// The one answer to "what has changed?": what the record held before the form wrote to it.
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
   * The nodes that the person or `setValue` has written to. The form's own writes are no edits: a
   * default, or an object on the way to a field.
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

  /** The form writes into objects in place, so the baseline of a group has to be put together. */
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

  /** Whether somebody has edited this very node, and it still differs. */
  isChanged(node: FormNode): boolean {
    if (!this.edited.has(node)) return false;
    const { value, rows } = this.#originals.get(node)!;
    if (!rows) return !sameData(this.deepValueAt(node), node.value);
    if (rows.length !== node.size || Array.isArray(value) !== Array.isArray(node.value)) {
      return true;
    }
    return rows.some((row, index) => this.#rowDiffers(row, node.child(index)));
  }

  /** Call it before each write. */
  rememberValue(node: FormNode, isEdit = false): void {
    if (isEdit) this.edited.add(node);
    if (!this.#originals.has(node)) this.#originals.set(node, { value: this.valueAt(node) });
  }

  /** Call it before a list's rows change. */
  rememberRows(list: FormNode): void {
    this.rememberValue(list);
    const original = this.#originals.get(list)!;
    if (original.rows) return;
    const items = Array.isArray(original.value) ? (original.value as unknown[]) : [];
    const rows = Array.from(items, (_, index) => list.child(index));
    if (original.value !== list.value) rows.forEach((row) => this.rememberValue(row));
    original.rows = rows;
  }

  /** Makes what the node holds now its baseline. */
  accept(node: FormNode): void {
    this.edited.delete(node);
    this.#originals.delete(node);
    if (this.valueAt(node) !== node.value) this.#originals.set(node, { value: node.value });
  }

  /** The app has put another object in the place of `before`, with the same nodes in it. */
  acceptHolder(node: FormNode, before: unknown): void {
    const original = this.#originals.get(node);
    if (!original || original.rows || this.edited.has(node)) return;
    // A group that only the form has added still goes on cancel, unless the app has filled it.
    if (isData(original.value) || !sameData(before, node.value)) this.accept(node);
  }

  /** Gives a list other rows, if its rows have been noted. */
  updateRows(list: FormNode, update: (rows: readonly FormNode[]) => readonly FormNode[]): void {
    const original = this.#originals.get(list);
    if (original?.rows) original.rows = update(original.rows);
  }

  /** Gives a node another baseline, from which those of the nodes below it follow. */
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

  /** Takes over what another baseline has for the nodes that `isWanted` picks. */
  copyFrom(other: Baseline, isWanted: (node: FormNode) => boolean): void {
    for (const [node, original] of other.#originals) {
      if (!isWanted(node)) continue;
      this.#originals.set(node, { ...original });
      if (other.edited.has(node)) this.edited.add(node);
    }
  }

  /** The writes that lead back to this baseline, the outer ones first. */
  *originalsFrom(node: FormNode): Generator<[FormNode, Original]> {
    const original = this.#originals.get(node);
    const value = this.valueAt(node);
    if (original) yield [node, { ...original, value }];
    if (!isData(value)) return;
    for (const child of original?.rows ?? node.children?.values() ?? []) {
      yield* this.originalsFrom(child);
    }
  }

  /** The list that the app gave comes back itself, for as long as it has the right items. */
  #listOf(given: unknown, rows: readonly FormNode[]): unknown {
    const items = rows.map((row) => this.valueAt(row));
    return sameValue(given ?? [], items) ? given : items;
  }

  /** An object counts by its row, and a plain value by what it is. A field tells of its own edit. */
  #rowDiffers(before: FormNode, now: FormNode): boolean {
    if (before === now ? now.members.length > 0 : isData(now.value)) return before !== now;
    return !sameData(this.valueAt(before), now.value);
  }
}
