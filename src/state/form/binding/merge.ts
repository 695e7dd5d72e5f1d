// Merges a refetch of the same record three ways: the baseline, the form's values ("ours") and the
// server's values ("theirs").
import {
  isData,
  keysOf,
  setOrDeleteKey,
  sameData,
  isReadOnly,
  snapshot,
} from '../../../model/data.js';
import { isMissing, type Container } from '../../../model/path.js';
import { isEdited } from '../changes.js';
import { FormNode, valueIn } from '../node.js';
import type { FormRecord } from '../record/record.js';
import { idOf, mergeRows } from '../record/rows.js';
import type { EchoDetector } from './echo-detector.js';
import { pairRows } from './pair-rows.js';

const isObject = (value: unknown): value is Container => isData(value) && !Array.isArray(value);

/** The values of a refetch that differ from the baseline, but have lost to the user's edits. */
export type Overruled = Map<FormNode, unknown>;

class RefetchMerge {
  readonly #record: FormRecord;
  readonly #echoes: EchoDetector;
  /** The nodes that the user has edited, and their ancestors. */
  readonly #nodesWithEdits = new Set<FormNode>();

  /** The new rows that come back with an id. Their values are from a server, so are no echo. */
  readonly #newlyStored = new Set<FormNode>();
  readonly overruled: Overruled = new Map();

  constructor(record: FormRecord, echoes: EchoDetector) {
    this.#record = record;
    this.#echoes = echoes;
    this.#findEdits(record.root);
  }

  /** Returns the merged value for the node. */
  merge(node: FormNode, theirs: unknown): unknown {
    const keepsOurs = this.#isEdited(node);
    const mergesChildren =
      this.#nodesWithEdits.has(node) && !!node.children && node.members.length === 0;
    if (
      mergesChildren &&
      Array.isArray(node.value) &&
      (Array.isArray(theirs) || isMissing(theirs))
    ) {
      return this.#mergeList(node, theirs as unknown[] | undefined);
    }
    if (mergesChildren && isObject(node.value) && !keepsOurs) return this.#mergeGroup(node, theirs);
    if (!keepsOurs) {
      this.#record.syncNode(node, theirs, 'app');
      // The server's value replaces the form's own writes here, so `cancel()` must keep it.
      for (const baseline of this.#record.baselines) {
        for (const each of node.descendants()) baseline.accept(each);
      }
    } else if (!this.#isEcho(node, theirs)) {
      if (!sameData(theirs, this.#record.baseline.valueAt(node))) this.overruled.set(node, theirs);
      this.#record.baseline.replace(node, theirs);
    }
    return node.value;
  }

  #isEcho(node: FormNode, theirs: unknown): boolean {
    const isStored = node.selfAndAncestors.some((each) => this.#newlyStored.has(each));
    return !isStored && this.#echoes.hasReported(node, theirs);
  }

  /** An edit also counts if it undoes a value that a pending save has sent. */
  #isEdited(node: FormNode): boolean {
    const { baseline, pendingBaselines } = this.#record;
    return isEdited(node, baseline) || [...pendingBaselines].some((each) => each.isChanged(node));
  }

  #findEdits(node: FormNode): boolean {
    if (isObject(node.value) && node.members.length === 0) this.#splitByKey(node);
    const within = [...(node.children?.values() ?? [])].filter((each) => this.#findEdits(each));
    const hasDirtyField = node.members.some(({ field }) => field.status.dirty);
    const hasEdits = within.length > 0 || hasDirtyField || this.#isEdited(node);
    if (hasEdits) this.#nodesWithEdits.add(node);
    return hasEdits;
  }

  /** Turns the replacement of a whole object into an edit of each key that differs. */
  #splitByKey(node: FormNode): void {
    for (const baseline of this.#record.baselines) {
      const original = baseline.valueAt(node);
      if (original === node.value || !isObject(original)) continue;
      for (const key of new Set([...keysOf(original), ...keysOf(node.value as Container)])) {
        const child = node.child(key);
        baseline.rememberValue(child, !sameData(baseline.valueAt(child), child.value));
      }
      baseline.accept(node);
    }
  }

  #mergeGroup(node: FormNode, theirs: unknown): Container {
    const given = isReadOnly(theirs) ? snapshot(theirs) : theirs;
    const group = isData(given) ? given : {};
    node.setValue(group);
    for (const baseline of this.#record.baselines) baseline.accept(node);
    for (const child of node.children!.values()) {
      const value = this.merge(child, valueIn(group, child.key));
      if (value !== valueIn(group, child.key)) setOrDeleteKey(group, child.key, value);
    }
    if (group !== given) this.#record.baseline.set(node, { value: theirs });
    return group;
  }

  #mergeList(list: FormNode, theirs?: unknown[]): unknown[] {
    const record = this.#record;
    const { baseline, pendingBaselines, idKey } = record;
    const items = theirs ?? [];
    for (const each of record.baselines) each.rememberRows(list);
    const [base, ours] = [baseline.rowsAt(list), list.rows()];
    const paired = pairRows(list, items, record, this.#echoes);
    const theirRows = Array.from(
      items,
      (item, at) => paired.get(at) ?? new FormNode(list, at, item),
    );
    const known = new Set(paired.values());
    const [inBase, inOurs] = [new Set(base), new Set(ours)];
    for (const [at, row] of paired) {
      const getsId = !inBase.has(row) && !idOf(row.value, idKey) && !!idOf(items[at], idKey);
      if (getsId) this.#newlyStored.add(row);
      this.merge(row, items[at]);
    }

    let rows = ours;
    const hasNewIds = theirRows.some((row) => this.#newlyStored.has(row));
    if (hasNewIds || !this.#echoes.hasReportedRows(list, theirRows)) {
      const mustStay = (row: FormNode): boolean => this.#nodesWithEdits.has(row);
      const notRemoved = theirRows.filter((row) => inOurs.has(row) || !known.has(row));
      rows = mergeRows(base, ours, notRemoved, mustStay);
      for (const each of pendingBaselines) {
        each.updateRows(list, (sent) => mergeRows(base, sent, theirRows, mustStay));
      }
      // A new row that comes back without an id may have reached only the app's store.
      const isStored = (row: FormNode, at: number): boolean =>
        inBase.has(row) || !known.has(row) || idOf(items[at], idKey) !== undefined;
      baseline.set(list, { value: theirs, rows: theirRows.filter(isStored) });
      baseline.edited.add(list);
    }
    const merged = rows.map(({ value }) => value);
    record.arrange(list, rows);
    list.setValue(list.parent ? merged : Object.assign(items, merged, { length: merged.length }));
    return list.value as unknown[];
  }
}

/** Makes `theirs` the record and the baseline, and writes the user's edits into it. */
export function mergeRefetch(
  record: FormRecord,
  theirs: Container,
  echoes: EchoDetector,
): Overruled {
  const merge = new RefetchMerge(record, echoes);
  merge.merge(record.root, theirs);
  return merge.overruled;
}
