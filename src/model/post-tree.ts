// Builds a tree from the names in a form post. Frameworks name the rows of a list in different
// ways, and this file knows those of Rack, Rails, ASP.NET and Django.
import { DEPTH_LIMIT, isContainer, isPlain, type Container } from './path.js';

/** The values posted under one name, and the nodes for the names below it. */
export interface PostNode {
  values: unknown[];
  children: Map<string, PostNode>;
  /** The rows that were posted under empty brackets, as in `lines[][qty]`. */
  unnumbered: PostNode[];
}

export type PostEntries = Iterable<readonly [name: string, value: unknown]>;

const MAX_ENTRIES = 500_000;

export const createPostNode = (...values: unknown[]): PostNode => ({
  values,
  children: new Map(),
  unnumbered: [],
});

export const isPost = (input: unknown): input is FormData | URLSearchParams =>
  isContainer(input) &&
  Symbol.iterator in input &&
  (input instanceof FormData || input instanceof URLSearchParams);

/** Splits a name into segments. Empty brackets are a segment too, except at the end. */
function segmentsOf(name: string): string[] {
  const segments = name.match(/\[]|[^.[\]]+/g) ?? [];
  return (segments.at(-1) === '[]' ? segments.slice(0, -1) : segments).slice(0, DEPTH_LIMIT + 1);
}

/**
 * Returns the row for a name under empty brackets. As in Rack, a name that the last row already has
 * starts a new row.
 */
function unnumberedRowFor(list: PostNode, rest: string[], isRepeatable: boolean): PostNode {
  const last = list.unnumbered.at(-1);
  const known = rest.reduce((node, segment) => node?.children.get(segment), last);
  if (last && (!known || isRepeatable)) return last;
  list.unnumbered.push(createPostNode());
  return list.unnumbered.at(-1)!;
}

function ensureChild(node: PostNode, segment: string): PostNode {
  if (!node.children.has(segment)) node.children.set(segment, createPostNode());
  return node.children.get(segment)!;
}

/** Returns undefined if the post is too large. */
export function buildPostTree(entries: PostEntries): PostNode | undefined {
  const root = createPostNode();
  let count = 0;
  for (const [name, value] of entries) {
    if (++count > MAX_ENTRIES) return undefined;
    const segments = segmentsOf(name);
    const target = segments.reduce(
      (node, segment, at) =>
        segment === '[]'
          ? unnumberedRowFor(node, segments.slice(at + 1), name.endsWith('[]'))
          : ensureChild(node, segment),
      root,
    );
    target.values.push(value);
  }
  return root;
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

/** Turns a post that a framework has parsed into one object back into name and value pairs. */
export function entriesOfParsedPost(flat: Container): PostEntries {
  const entries: [string, unknown][] = [];
  for (const [name, value] of Object.entries(flat)) addEntries(name, value, entries, 0);
  return entries;
}
