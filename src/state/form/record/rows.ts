// Matches the items of a list to their nodes, and merges lists of rows.
import { append } from '../../../append.js';
import { isData } from '../../../model/data.js';
import { isContainer, sameValue } from '../../../model/path.js';
import { valueIn, type FormNode } from '../node.js';

/** The node of each row, by index. */
export type Arrangement = Map<number, FormNode>;

/** Returns an item's id, or undefined. An id that is an object becomes JSON, to be comparable. */
export function idOf(item: unknown, recordKey: string): unknown {
  const id = valueIn(item, recordKey) ?? undefined;
  return isContainer(id) ? JSON.stringify(id) : id;
}

/** Matches each unmatched item to the first free row that has the same identity. */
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

/** Matches a list's rows to new items: by object identity, then by id, and then by index. */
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

/** Returns `first`, with each extra row of `second` inserted after its predecessor there. */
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
 * Merges a list's rows three ways. A row that either side added stays. A row that either side
 * removed goes, unless only `theirs` removed it and `mustStay` is true. The order is that of
 * `theirs`, unless `ours` has moved rows.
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
