// Which node belongs to which item of a list.
import { append } from '../../../append.js';
import { isData } from '../../../model/data.js';
import { isContainer, sameValue } from '../../../model/path.js';
import { valueIn, type FormNode } from '../node.js';

/** A node for each index that has one. */
export type Arrangement = Map<number, FormNode>;

/** Equal for equal ids, also where they are objects. Nothing for an item that has no id. */
export function idOf(item: unknown, recordKey: string): unknown {
  const id = valueIn(item, recordKey) ?? undefined;
  return isContainer(id) ? JSON.stringify(id) : id;
}

/** Gives each item that has no node yet the first free row that has the same identity. */
export function matchBy(
  matched: Arrangement,
  items: readonly unknown[],
  rows: Iterable<FormNode>,
  identityOf: (item: unknown) => unknown,
  itemOf = (row: FormNode): unknown => row.value,
): void {
  const taken = new Set(matched.values());
  const free = new Map<unknown, FormNode[]>();
  for (const row of [...rows].reverse()) {
    if (!taken.has(row)) append(free, identityOf(itemOf(row)), row);
  }
  free.delete(undefined);
  items.forEach((item, index) => {
    const row = !matched.has(index) && free.get(identityOf(item))?.pop();
    if (row) matched.set(index, row);
  });
}

/** Finds each row again among new items: as the same object, by its id, or else by its place. */
export function matchRows(list: FormNode, items: readonly unknown[], key: string): Arrangement {
  const rows = [...list.children!.values()].filter((row) => typeof row.key === 'number');
  const matched: Arrangement = new Map();
  matchBy(matched, items, rows, (item) => (isData(item) ? item : undefined));
  matchBy(matched, items, rows, (item) => idOf(item, key));
  const taken = new Set(matched.values());
  for (const row of rows.filter((each) => !taken.has(each))) {
    const index = row.key as number;
    const hasOtherId = [row.value, items[index]].every((item) => idOf(item, key) !== undefined);
    const isGone = index >= items.length && index < list.size && index >= list.minRows;
    if (!matched.has(index) && !hasOtherId && !isGone) matched.set(index, row);
  }
  return matched;
}

/** `first` in its order, with each other row of `second` after the row that it follows there. */
function interleave<Row>(first: readonly Row[], second: readonly Row[]): Row[] {
  const known = new Set(first);
  const followers = new Map<Row | undefined, Row[]>();
  let last: Row | undefined;
  for (const row of second) {
    if (known.has(row)) last = row;
    else append(followers, last, row);
  }
  const after = (row?: Row): Row[] => followers.get(row) ?? [];
  return [...after(), ...first.flatMap((row) => [row, ...after(row)])];
}

/**
 * A three-way merge of a list's rows. What either side has added stays, and what either has removed
 * goes, unless `mustStay`. The order is theirs, unless we have moved rows.
 */
export function mergeRows<Row>(
  base: readonly Row[],
  ours: readonly Row[],
  theirs: readonly Row[],
  mustStay: (row: Row) => boolean = () => false,
): Row[] {
  const [inBase, inOurs, inTheirs] = [new Set(base), new Set(ours), new Set(theirs)];
  const keptOurs = ours.filter((row) => inTheirs.has(row) || !inBase.has(row) || mustStay(row));
  const keptTheirs = theirs.filter((row) => inOurs.has(row) || !inBase.has(row));
  const hasMoved = !sameValue(
    ours.filter((row) => inBase.has(row)),
    base.filter((row) => inOurs.has(row)),
  );
  return hasMoved ? interleave(keptOurs, keptTheirs) : interleave(keptTheirs, keptOurs);
}
