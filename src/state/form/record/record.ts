// The record holds a form's values. It is the bound object or, without one, a private object.
import {
  checkPath,
  entriesOf,
  isData,
  isReadOnly,
  sameData,
  snapshot,
} from '../../../model/data.js';
import { isContainer, isIndex, sameValue, type Container, type Key } from '../../../model/path.js';
import { FormNode, valueIn } from '../node.js';
import { Baseline } from './baseline.js';
import { KeyOrder } from './key-order.js';
import { matchRows, mergeRows, type Arrangement } from './rows.js';

/** One write to the record, as `data-changed` reports it. */
export interface WriteReport {
  node: FormNode;
  keys: readonly Key[];
  from: unknown;
  /** The object that was replaced, where `from` is a copy of it. */
  replaced?: unknown;
  to: unknown;
  /** The keys of the outermost container that the write had to create, if any. */
  added?: readonly Key[];
  /** For a list whose rows have changed, their nodes. */
  rows?: readonly FormNode[];
}

/**
 * Who has changed a value. An `edit` counts as a change. The `form`'s own write does not, though
 * cancel undoes it. A write by the `app` becomes the baseline.
 */
export type Writer = 'edit' | 'form' | 'app';

/** Returns the keys at which two objects differ. Removed keys come first, in reverse order. */
export function differingKeys(from: Container, to: Container): Key[] {
  const gone = entriesOf(from).filter(([key]) => !Object.hasOwn(to, key));
  const changed = entriesOf(to).filter(([key, value]) => value !== valueIn(from, key));
  return [...gone.reverse(), ...changed].map(([key]) => key);
}

/** Reads and writes the record through its nodes, and keeps each baseline up to date. */
export class FormRecord {
  readonly root = new FormNode(undefined, '', {});
  baseline = new Baseline();
  /** For each pending save, the baseline that takes over if the save succeeds. */
  readonly pendingBaselines = new Set<Baseline>();
  /** The record is the app's object, not a private one. */
  isBound = false;
  /** The baseline comes from a save or a commit. */
  isSaved = false;
  /** The key that `record-key` names, if any. */
  recordKey = '';
  /** The form is writing, so a `change` event from the record is about that write. */
  isWriting = false;
  /** Goes up whenever rows come, go or move. */
  rowsRevision = 0;
  /** Goes up with each write that is an edit. */
  editCount = 0;
  readonly #implicitContainers = new WeakSet<FormNode>();
  #keyOrder = new KeyOrder();

  get data(): Container {
    return this.root.value as Container;
  }

  /** The key that tells one record or row from another. */
  get idKey(): string {
    return this.recordKey || 'id';
  }

  get baselines(): Baseline[] {
    return [this.baseline, ...this.pendingBaselines];
  }

  /** Loads another record, or an empty private one if `data` is undefined. */
  load(data?: Container): void {
    this.isBound = !!data;
    this.isSaved = false;
    this.baseline = new Baseline();
    this.pendingBaselines.clear();
    this.#keyOrder = new KeyOrder();
    // Each row keeps its node, so that the page can reuse its elements.
    for (const node of this.root.descendants()) node.value = undefined;
    this.syncNode(this.root, data ?? {}, 'app');
  }

  /** Picks up the app's changes, made in the record itself or in a copy that replaces it. */
  refresh(data = this.data): void {
    this.syncNode(this.root, data, 'app');
  }

  /** Writes a value at a node. If the value is a list, `rows` has the node for each item. */
  write(node: FormNode, value: unknown, writer: Writer, rows?: readonly FormNode[]): WriteReport[] {
    if (writer === 'edit') this.editCount++;
    if (!node.parent) return this.#replaceContent(value as Container, writer, rows);
    // Nobody is told about a private record, so a key spends no time on a report.
    const reports = this.isBound ? [this.#checkAndReport(node, value, rows)] : [];
    this.#store(node, value, writer, rows);
    return value === undefined ? [...reports, ...this.#dropIfEmptied(node.parent)] : reports;
  }

  /** Goes back to the baseline, and reports each value that this changes. */
  restore(): WriteReport[] {
    const { baseline, root } = this;
    const changed = this.#outermostChanges(root).map(
      (node) => [node, snapshot(node.value), node.value] as const,
    );
    // For a pending save, undoing an edit is itself an edit, even if its whole list is restored.
    for (const pending of this.pendingBaselines) {
      for (const node of baseline.edited) {
        if (node.members.length > 0) pending.rememberValue(node, true);
      }
    }
    for (const [node, { value, rows }] of [...baseline.originalsFrom(root)]) {
      if (value === node.value && (!rows || sameValue(rows, node.rows()))) continue;
      try {
        this.#store(node, value, baseline.edited.has(node) ? 'edit' : 'form', rows);
      } catch {
        // A setter may refuse its object's initial value. The field then shows the value that
        // stays.
      }
    }
    this.baseline = new Baseline();
    const reports = changed.flatMap(([node, from, replaced]) =>
      this.#reportsOf(node, from).map((report) => ({ ...report, replaced })),
    );
    return reports.filter(({ from, to }) => !sameData(from, to));
  }

  /** Syncs a node and its descendants with the value that the record now holds there. */
  syncNode(node: FormNode, value: unknown, writer: Writer, rows?: readonly FormNode[]): void {
    const before = node.value;
    if (writer === 'edit') this.#implicitContainers.delete(node);
    if (writer !== 'app' && !Object.is(before, value)) this.#rememberValue(node);
    const isList = Array.isArray(value) || (node.size > 0 && !isContainer(value));
    if (rows || (isList && node.children)) this.#syncRows(node, value, writer, rows);
    else node.setValue(value);
    if (writer === 'app') this.#acceptAppChange(node, before);
    node.children?.forEach((child) => this.syncNode(child, valueIn(value, child.key), writer));
  }

  /** Puts a list's nodes into this order. A row that only `min-items` shows stays if it can. */
  arrange(list: FormNode, rows: readonly FormNode[]): void {
    const arrangement: Arrangement = new Map(rows.entries());
    const placed = new Set(rows);
    for (let index = rows.length; index < list.minRows; index++) {
      if (!placed.has(list.child(index))) arrangement.set(index, list.child(index));
    }
    this.#applyArrangement(list, arrangement);
  }

  /** Describes a write before it is made. Throws if the path cannot be written to. */
  #checkAndReport(node: FormNode, to: unknown, rows?: readonly FormNode[]): WriteReport {
    const { keys } = node;
    checkPath(this.data, keys);
    const added = node.parent!.selfAndAncestors.findLast((each) => !isContainer(each.value));
    const report: WriteReport = { node, keys, from: node.value, to, rows };
    if (added && added.value === undefined) report.added = added.keys;
    return report;
  }

  #applyArrangement(list: FormNode, arrangement: Arrangement): void {
    const children = [...(list.children ?? [])];
    const named = children.filter(([key]) => typeof key === 'string');
    const hasSameCount = named.length + arrangement.size === children.length;
    if (hasSameCount && [...arrangement].every(([at, row]) => list.find([at]) === row)) return;
    for (const [index, row] of arrangement) row.key = index;
    list.children = new Map([...arrangement, ...named]);
    this.rowsRevision++;
  }

  #syncRows(list: FormNode, value: unknown, writer: Writer, rows?: readonly FormNode[]): void {
    const items = Array.isArray(value) ? (value as unknown[]) : [];
    const before = list.rows();
    if (writer !== 'app' && (rows || value !== list.value)) this.#rememberRows(list);
    if (rows) this.arrange(list, rows);
    else this.#applyArrangement(list, matchRows(list, items, this.idKey));
    if (items.length !== list.size) this.rowsRevision++;
    list.setValue(value);
    for (const each of writer === 'app' ? this.baselines : []) {
      each.updateRows(list, (remembered) => mergeRows(before, remembered, list.rows()));
    }
  }

  #rememberValue(node: FormNode, isEdit?: boolean): void {
    this.baseline.rememberValue(node, isEdit);
    if (this.pendingBaselines.size === 0) return;
    for (const each of this.pendingBaselines) each.rememberValue(node, isEdit);
  }

  #rememberRows(list: FormNode): void {
    for (const each of this.baselines) each.rememberRows(list);
  }

  #acceptAppChange(node: FormNode, before: unknown): void {
    const hasChildren = !!node.children && isData(before) && isData(node.value);
    if (hasChildren ? before === node.value : sameData(before, node.value)) return;
    for (const each of this.baselines) {
      if (hasChildren) each.acceptHolder(node, before);
      else each.accept(node);
    }
  }

  #store(node: FormNode, value: unknown, writer: Writer, rows?: readonly FormNode[]): void {
    const { parent, key } = node;
    const container = parent ? this.#writableContainer(parent, key, writer) : this.data;
    if (writer !== 'app') {
      this.#rememberValue(node, writer === 'edit');
      const mayResize =
        Array.isArray(container) && (value === undefined || +key >= container.length);
      if (mayResize || !parent) this.#rememberRows(parent ?? node);
    }
    this.isWriting = true;
    try {
      if (parent) this.#keyOrder.write(parent, container, key, value);
      else Object.assign(container, value, { length: (value as unknown[]).length });
    } finally {
      this.isWriting = false;
    }
    parent?.setValue(container);
    this.syncNode(node, parent ? valueIn(container, key) : container, writer, rows);
  }

  /**
   * Returns the container at a node, ready for a write to `key`. A missing container is created,
   * and a frozen one is copied.
   */
  #writableContainer(node: FormNode, key: Key, writer: Writer): Container {
    if (!node.parent) return this.data;
    const value = valueIn(this.#writableContainer(node.parent, node.key, writer), node.key);
    // In a private record, a list that gets a huge index becomes an object.
    const wouldBeHuge = Array.isArray(value) && typeof key === 'number' && !isIndex(key);
    if (isContainer(value) && !isReadOnly(value) && !wouldBeHuge) {
      node.value = value;
    } else {
      const blank = isIndex(key) ? [] : {};
      const copy = wouldBeHuge ? { ...value } : snapshot(value);
      this.#store(node, isContainer(copy) ? copy : blank, writer === 'app' ? 'app' : 'form');
      if (!isContainer(value)) this.#implicitContainers.add(node);
    }
    return node.value as Container;
  }

  /** Replaces the root's content in place, since the app keeps its reference to the record. */
  #replaceContent(content: Container, writer: Writer, rows?: readonly FormNode[]): WriteReport[] {
    const { root, data } = this;
    if (!Array.isArray(data)) {
      const keys = differingKeys(data, content);
      return keys.flatMap((key) => this.write(root.child(key), valueIn(content, key), writer));
    }
    const from = [...data];
    this.#store(root, content, writer, rows);
    return this.#reportsOf(root, from);
  }

  /** Reports a write at a node. The root has no path, so each of its changed keys is reported. */
  #reportsOf(node: FormNode, from: unknown): WriteReport[] {
    if (node.parent) return [{ node, keys: node.keys, from, to: node.value }];
    const keys = differingKeys(from as Container, this.data);
    return keys.flatMap((key) => this.#reportsOf(node.child(key), valueIn(from, key)));
  }

  /** Removes a group that the form has created for a field, once the group is empty. */
  #dropIfEmptied(group: FormNode): WriteReport[] {
    const original = this.baseline.valueAt(group);
    if (!this.#implicitContainers.has(group) || isContainer(original)) return [];
    const isEmptied = Object.values(group.value as Container).every((each) => each === undefined);
    return isEmptied ? this.write(group, original, 'form') : [];
  }

  #outermostChanges(node: FormNode): FormNode[] {
    const { baseline } = this;
    const original = baseline.valueAt(node);
    const hasSameChildren =
      isData(original) &&
      isData(node.value) &&
      !baseline.isChanged(node) &&
      (!node.children || sameValue(baseline.rowsAt(node), node.rows()));
    if (!hasSameChildren) return [node];
    return [...(node.children?.values() ?? [])].flatMap((child) => this.#outermostChanges(child));
  }
}
