// Finds the rows that stored edits are about, in a list that may have changed since.
import { append } from '../../append.js';
import { isData, keysOf, sameData } from '../../model/data.js';
import { getAt, getKey, isMissing } from '../../model/path.js';
import type { FormNode } from '../../state/form/node.js';
import type { FormRecord } from '../../state/form/record/record.js';
import { idOf, mergeRows } from '../../state/form/record/rows.js';
import type { FormEdits, RowEdits, RowMark } from './edits.js';
import { hashOf } from './hash.js';
import type { SecretNodes } from '../secret-nodes.js';

/** Returns a mark for each row of a list's baseline. */
export function markRows(
  list: FormNode,
  { baseline, idKey }: FormRecord,
  secrets: SecretNodes,
): Map<FormNode, RowMark> {
  // Empty values are left out, so that a new column does not change the hash.
  function describe(node: FormNode): string {
    const value = baseline.valueAt(node);
    if (secrets.has(node) || isMissing(value) || value === '' || value === false) return '';
    if (!isData(value) || node.members.length > 0) return JSON.stringify(`${value as string}`);
    if (Array.isArray(value)) return baseline.rowsAt(node).map(describe).join('');
    const parts = keysOf(value).map((key) => [key, describe(node.child(key))]);
    return parts
      .filter(([, part]) => part)
      .sort()
      .join();
  }
  return new Map(
    baseline.rowsAt(list).map((row, index) => {
      const id = idOf({ [idKey]: baseline.deepValueAt(row.child(idKey)) }, idKey);
      return [row, { index, id, hash: hashOf(describe(row)) }];
    }),
  );
}

/** Whether a value holds what the fields of a whole row have held. */
function holds(value: unknown, { fields, keys = [] }: FormEdits): boolean {
  if (fields) return fields.some((field) => sameData(field?.typed ?? null, value ?? null));
  return keys.every(([key, edits]) => holds(getKey(value, key), edits));
}

/** A row of the merged list. It has a `node` if the list has it, and `stored` if the edits do. */
export interface MergedRow {
  node?: FormNode;
  stored?: RowEdits;
}

/**
 * Merges the stored rows with the list's baseline, as a refetch would. A row is found by its id or
 * its values. An edited one is also found by its place, if the list has kept its length.
 */
export function mergeStoredRows(
  { rows = [], removedRows = [] }: FormEdits,
  marks: ReadonlyMap<FormNode, RowMark>,
): MergedRow[] {
  const ours = rows.map((stored): MergedRow => ({ stored }));
  const removed = removedRows.map((was): MergedRow => ({ stored: { was } }));
  const base = [...ours, ...removed].filter(({ stored }) => stored!.was);
  base.sort((a, b) => a.stored!.was!.index - b.stored!.was!.index);
  const nodes = [...marks.keys()];
  const matches = new Map<FormNode, MergedRow>();
  const isFree = (node?: FormNode): boolean => !!node && !matches.has(node);
  function match(wanted: MergedRow[], find: (stored: RowEdits) => FormNode | undefined): void {
    for (const row of wanted) {
      const node = row.node ? undefined : find(row.stored!);
      if (isFree(node)) matches.set((row.node = node!), row);
    }
  }

  const identityOf = ({ id, hash }: RowMark): string => JSON.stringify([id ?? [hash]]);
  const byIdentity = new Map<string, FormNode[]>();
  for (const [node, mark] of marks) append(byIdentity, identityOf(mark), node);
  match(base, ({ was }) => {
    const node = nodes[was!.index];
    return node && identityOf(marks.get(node)!) === identityOf(was!) ? node : undefined;
  });
  match(base, ({ was }) => byIdentity.get(identityOf(was!))?.find(isFree));
  // A save may have stored a new row just before the page was left.
  const added = nodes.filter(isFree);
  match(ours, ({ was, whole }) =>
    whole && was?.id === undefined
      ? added.find((node) => isFree(node) && holds(node.value, whole))
      : undefined,
  );
  match(ours, ({ sent }) => {
    const wasSent = (node: FormNode): boolean =>
      sent!.every(([keys, value]) => sameData(getAt(node.value, keys) ?? null, value));
    return sent && added.find((node) => isFree(node) && wasSent(node));
  });
  const hasSameLength = nodes.length === base.length;
  match(ours, ({ was }) =>
    was && was.id === undefined && hasSameLength ? nodes[was.index] : undefined,
  );

  const theirs = nodes.map((node) => matches.get(node) ?? { node });
  const saved = ours.filter(({ node, stored }) => node && !stored!.was);
  return mergeRows([...base, ...saved], ours, theirs, ({ stored }) => !!stored?.edits);
}
