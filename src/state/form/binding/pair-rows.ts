// Matches the items of a refetched list to the form's rows.
import { entriesOf, isData } from '../../../model/data.js';
import { isContainer, isMissing } from '../../../model/path.js';
import { valueIn, type FormNode } from '../node.js';
import type { Baseline } from '../record/baseline.js';
import type { FormRecord } from '../record/record.js';
import { idOf, matchBy, type Arrangement } from '../record/rows.js';
import type { EchoDetector } from './echo-detector.js';
import { normalizeText } from './record-identity.js';

/** Returns a row's own values as a baseline has them. */
function originalOf(row: FormNode, baseline: Baseline): unknown {
  const item = baseline.valueAt(row);
  if (!isData(item)) return item;
  const keys = new Set([...entriesOf(item).map(([key]) => key), ...(row.children?.keys() ?? [])]);
  return Object.fromEntries([...keys].map((key) => [key, baseline.valueAt(row.child(key))]));
}

/** Returns a `key=value` string for each truthy primitive value of an item. */
function fingerprintsOf(item: unknown): string[] {
  const entries = isData(item) ? entriesOf(item) : [['', item] as const];
  const filled = entries.filter(([, value]) => !isMissing(value) && !isContainer(value) && value);
  return filled.map(([key, value]) => `${key}=${normalizeText(value)}`);
}

/** Whether a row and an item share a value. An empty row is like any item. */
function isAlike(row: unknown, item: unknown): boolean {
  const [ours, theirs] = [fingerprintsOf(row), fingerprintsOf(item)];
  return ours.length === 0 || ours.some((fingerprint) => theirs.includes(fingerprint));
}

/** Whether an item has a value where the row has an empty field that the user can edit. */
function fillsEmptyField(item: unknown, row: FormNode): boolean {
  return row.childrenWithFields.some(({ key, value, members }) => {
    const isEditable = members.some(({ field }) => !field.status.barred);
    return isEditable && !value && !!valueIn(item, key);
  });
}

/** Pairs each unpaired row with an unpaired item that has at least `minShare` of its values. */
function pairByContent(
  paired: Arrangement,
  items: readonly unknown[],
  rows: ReadonlyMap<FormNode, unknown>,
  minShare: number,
  mayPair: (row: FormNode, item: unknown) => boolean = () => true,
): void {
  const taken = new Set(paired.values());
  const itemsWith = new Map<string, Set<number>>();
  items.forEach((item, at) => {
    for (const fingerprint of paired.has(at) ? [] : fingerprintsOf(item)) {
      itemsWith.set(fingerprint, (itemsWith.get(fingerprint) ?? new Set<number>()).add(at));
    }
  });
  for (const [row, value] of rows) {
    const sets = taken.has(row)
      ? []
      : fingerprintsOf(value).map((fingerprint) => itemsWith.get(fingerprint));
    // Checking only the items that share the row's rarest value keeps a long list linear.
    const [rarest = []] = sets.filter((set) => set?.size).sort((a, b) => a!.size - b!.size);
    for (const at of rarest) {
      if (sets.filter((set) => set?.has(at)).length < minShare * sets.length) continue;
      if (!mayPair(row, items[at])) continue;
      paired.set(at, row);
      for (const fingerprint of fingerprintsOf(items[at])) itemsWith.get(fingerprint)!.delete(at);
      break;
    }
  }
}

/**
 * Pairs rows with items by id. A row that has no id, or gets one only now, is paired by its values,
 * or else by its position among the remaining rows.
 */
export function pairRows(
  list: FormNode,
  items: readonly unknown[],
  { baseline: stored, baselines, idKey }: FormRecord,
  echoes: EchoDetector,
): Arrangement {
  const saved = new Map<FormNode, unknown>();
  for (const baseline of baselines) {
    for (const row of baseline.rowsAt(list)) saved.set(row, originalOf(row, baseline));
  }
  const all = new Map([...list.rows().map((row) => [row, row.value] as const), ...saved]);
  const paired: Arrangement = new Map();
  const identityOf = (item: unknown): unknown => idOf(item, idKey);
  matchBy(paired, items, all.keys(), identityOf, (row) => all.get(row));

  // Some apps give a new row the id 0 or ''.
  const withoutId = (rows: typeof all): typeof all =>
    new Map([...rows].filter(([, value]) => !identityOf(value)));
  // A row that has never been sent matches only an item that has all of its values.
  pairByContent(
    paired,
    items,
    withoutId(all),
    1,
    (row, item) => saved.has(row) || !identityOf(item) || !fillsEmptyField(item, row),
  );
  // During a save, the server may still have a row as it was before.
  const beforeSave = baselines.length > 1 ? stored.rowsAt(list) : [];
  const originals = new Map(beforeSave.map((row) => [row, originalOf(row, stored)]));
  pairByContent(paired, items, withoutId(originals), 1);
  const taken = new Set(paired.values());
  items.forEach((item, at) => {
    const row = paired.has(at) ? undefined : echoes.reportedRow(list, at, item);
    if (row && !saved.has(row) && !taken.has(row)) paired.set(at, row);
  });
  pairByContent(paired, items, withoutId(saved), 0.5);

  const found = new Set(paired.values());
  const rowsLeft = [...withoutId(saved).keys()].filter((row) => !found.has(row));
  const itemsLeft = [...items.keys()].filter((at) => !paired.has(at));
  const storedRows = new Set(stored.rowsAt(list));
  for (const [index, row] of rowsLeft.length === itemsLeft.length ? rowsLeft.entries() : []) {
    const at = itemsLeft[index]!;
    // Another user may have added the item, at the index of a row that is removed or being saved.
    const mayBeStored = storedRows.has(row) || isAlike(saved.get(row), items[at]);
    const isAddedByOthers =
      !row.isAttached && !identityOf(items[at]) && fingerprintsOf(items[at]).length > 0;
    if (mayBeStored && !isAddedByOthers) paired.set(at, row);
  }
  return paired;
}
