// Builds a tree from the names in a form post. Frameworks name the rows of a list in different
// ways, and this file knows those of Rack, Rails, ASP.NET and Django.
import { DEPTH_LIMIT, isContainer, isPlain, type Container } from './path.js';
import { hasTwinBeforeEachTick, isPostedNo } from './post-checkbox.js';

interface PostedValue {
  /** The segments of the name, below the node that holds the value. */
  segments: readonly string[];
  value: unknown;
  /** The name ends in `[]`. */
  isRepeatable: boolean;
}

/** The values posted under one name, and the nodes for the names below it. */
export interface PostNode {
  values: unknown[];
  children: Map<string, PostNode>;
  /** The values under empty brackets, as in `lines[][qty]`. `unnumberedRowsOf` makes them rows. */
  unnumbered: PostedValue[];
}

export type PostEntries = Iterable<readonly [name: string, value: unknown]>;

const MAX_ENTRIES = 500_000;

export const createPostNode = (...values: unknown[]): PostNode => ({
  values,
  children: new Map(),
  unnumbered: [],
});

/** Splits a name into segments. Empty brackets are a segment too, except at the end. */
function segmentsOf(name: string): string[] {
  const segments = name.match(/\[]|[^.[\]]+/g) ?? [];
  return (segments.at(-1) === '[]' ? segments.slice(0, -1) : segments).slice(0, DEPTH_LIMIT + 1);
}

function ensureChild(node: PostNode, segment: string): PostNode {
  if (!node.children.has(segment)) node.children.set(segment, createPostNode());
  return node.children.get(segment)!;
}

function addValue(parent: PostNode, posted: PostedValue): void {
  const { segments } = posted;
  const brackets = segments.indexOf('[]');
  if (brackets < 0) segments.reduce(ensureChild, parent).values.push(posted.value);
  else {
    const list = segments.slice(0, brackets).reduce(ensureChild, parent);
    list.unnumbered.push({ ...posted, segments: segments.slice(brackets + 1) });
  }
}

/** Returns undefined if the post is too large. */
export function buildPostTree(entries: PostEntries): PostNode | undefined {
  const root = createPostNode();
  let count = 0;
  for (const [name, value] of entries) {
    if (++count > MAX_ENTRIES) return undefined;
    addValue(root, { segments: segmentsOf(name), value, isRepeatable: name.endsWith('[]') });
  }
  return root;
}

const haveSameName = (a: PostedValue, b: PostedValue): boolean =>
  a.segments.join('.') === b.segments.join('.');

/**
 * Splits the values under a list's empty brackets into rows. As in Rack, a name that the last row
 * already has starts a new row. A checkbox stays in the row of the hidden twin beside it.
 */
export function unnumberedRowsOf(
  { unnumbered }: PostNode,
  isBoolean: (segments: readonly string[]) => boolean,
): PostNode[] {
  // In a list with one column, "1" and "0" side by side may well be two rows.
  const isOneColumn = unnumbered.every((posted) => haveSameName(posted, unnumbered[0]!));
  const hasTwins = hasTwinBeforeEachTick(unnumbered.map(({ value }) => value));
  const isTwin = (first: PostedValue, second: PostedValue): boolean =>
    haveSameName(first, second) &&
    isPostedNo(first.value) !== isPostedNo(second.value) &&
    (!isOneColumn || (hasTwins && isPostedNo(first.value))) &&
    isBoolean(first.segments);

  const rows: PostNode[] = [];
  unnumbered.forEach((posted, at) => {
    const last = rows.at(-1);
    const known = posted.segments.reduce((node, segment) => node?.children.get(segment), last);
    const completesPair = known?.values.length === 1 && isTwin(unnumbered[at - 1]!, posted);
    if (!last || (known && !posted.isRepeatable && !completesPair)) rows.push(createPostNode());
    addValue(rows.at(-1)!, posted);
  });
  return rows;
}

/** Django's formsets write `lines-0-qty`. */
function findDjangoFormset(parent: PostNode, key: string): PostNode | undefined {
  const list = createPostNode();
  for (const [name, node] of parent.children) {
    const [, index, field] =
      (name.startsWith(`${key}-`) && /^(\d+)-(.+)$/.exec(name.slice(key.length + 1))) || [];
    if (field) ensureChild(list, index!).children.set(field, node);
  }
  return list.children.size > 0 ? list : undefined;
}

/** Finds the node of a list, also under the name that Rails, ASP.NET or Django gives the list. */
export function findPostedList(parent: PostNode, key: string): PostNode | undefined {
  return (
    parent.children.get(key) ??
    parent.children.get(`${key}_attributes`) ??
    findPostedChild(parent, key) ??
    findDjangoFormset(parent, key)
  );
}

/** Finds the node under `key`, or under the capitalized key that ASP.NET posts. */
export function findPostedChild({ children }: PostNode, key: string): PostNode | undefined {
  return children.get(key) ?? children.get(key.charAt(0).toUpperCase() + key.slice(1));
}

const isNumeral = (key: string): boolean => /^\d+$/.test(key);

/**
 * Returns a list's rows with their keys. The order is that of ASP.NET's `Index` if it was posted,
 * else numeric if all keys are numbers, else as posted.
 */
export function postedRowsOf({ children }: PostNode): [string, PostNode][] {
  const indexKey = ['Index', 'index'].find((key) => children.get(key)?.children.size === 0);
  const keys = [...children.keys()].filter((key) => key !== indexKey);
  if (keys.every(isNumeral)) keys.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const listed = indexKey ? children.get(indexKey)!.values.map(String) : [];
  return [...new Set([...listed, ...keys])].map((key) => [
    key,
    children.get(key) ?? createPostNode(),
  ]);
}

function addEntries(
  name: string,
  value: unknown,
  entries: [string, unknown][],
  depth: number,
): void {
  if (depth > DEPTH_LIMIT || entries.length > MAX_ENTRIES) throw new RangeError('Too large.');
  if (!isPlain(value)) {
    if (value !== null && value !== undefined) {
      entries.push([name, isContainer(value) ? value : `${value as string}`]);
    }
    return;
  }
  for (const [key, each] of Object.entries(value)) {
    const isRepeated = Array.isArray(value) && !isPlain(each);
    // A column of `lines[][qty]` has one value for each row.
    const inner = isRepeated ? name.replace(/\[](?=.)/, `[${key}]`) : `${name}[${key}]`;
    addEntries(inner, each, entries, depth + 1);
  }
}

/**
 * A framework gives `lines[][qty]` as a column, without the order of the post. If a list's columns
 * differ in length, as a checkbox makes them, nothing says which row a value belongs to.
 */
function hasUnevenColumns(flat: Container): boolean {
  const rowCounts = new Map<string, number>();
  return Object.entries(flat).some(([name, column]) => {
    const list = /^(.*?)\[]./.exec(name)?.[1];
    if (!list) return false;
    const { length } = [column].flat();
    if (!rowCounts.has(list)) rowCounts.set(list, length);
    return rowCounts.get(list) !== length;
  });
}

/** Turns a post that a framework has parsed into one object back into name and value pairs. */
export function entriesOfParsedPost(flat: Container): PostEntries {
  if (hasUnevenColumns(flat)) throw new RangeError('The columns differ in length.');
  const entries: [string, unknown][] = [];
  for (const [name, value] of Object.entries(flat)) addEntries(name, value, entries, 0);
  return entries;
}
