// Paths such as lines[0].qty, and reading and writing objects by them.

export type Key = string | number;

export const DEPTH_LIMIT = 64;
export const ITEM_LIMIT = 100_000;

const SINGLE_KEY = /^[^\d.[\]][^.[\]]*$/;

const PATH_SEGMENT = /\["(?:[^"\\]|\\["\\])*"]|[^.[\]]+/g;

/** Converts an index such as `'3'` to the number 3, so that both are the same key. */
export const normalizeKey = (key: Key): Key =>
  typeof key === 'string' && /^(0|[1-9]\d{0,14})$/.test(key) ? +key : key;

function toKey(segment: string): Key {
  return segment.startsWith('["')
    ? segment.slice(2, -2).replace(/\\(.)/g, '$1')
    : normalizeKey(segment);
}

/**
 * Splits a path into keys. Accepts dots and brackets in any mix: `lines[0].qty`, `lines.0.qty`,
 * `lines[0][qty]`, `tags[]`. A key that contains a dot or bracket must be quoted: `["app.name"]`.
 */
export function parsePath(path: string): Key[] {
  if (SINGLE_KEY.test(path)) return [path];
  return (path.match(PATH_SEGMENT) ?? []).map(toKey);
}

/** Uses a loop: this runs for every error's path, and a regex is several times slower here. */
function needsQuotes(key: string): boolean {
  for (let at = 0; at < key.length; at++) {
    const character = key[at];
    if (character === '.' || character === '[' || character === ']') return true;
  }
  return key === '';
}

export function childPath(path: string, key: Key): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  if (needsQuotes(key)) return `${path}["${key.replace(/["\\]/g, '\\$&')}"]`;
  return path ? `${path}.${key}` : key;
}

export const formatPath = (keys: readonly Key[]): string =>
  keys.length === 1 ? childPath('', keys[0]!) : keys.reduce(childPath, '');

export const canonicalPath = (path: string): string =>
  SINGLE_KEY.test(path) ? path : formatPath(parsePath(path));

export const joinPath = (base: string, relative: string): string =>
  parsePath(relative).reduce(childPath, base);

/** Returns the path and its ancestors, deepest first, without the root path ''. */
export function pathAndAncestors(keys: readonly Key[]): string[] {
  const paths: string[] = [];
  for (const key of keys) paths.unshift(childPath(paths[0] ?? '', key));
  return paths;
}

export const isWithin = (path: string, parent: string): boolean =>
  !parent || (path.startsWith(parent) && /^$|[.[]/.test(path.charAt(parent.length)));

/** Whether a path cannot reach a prototype and is not too deep. */
export function isSafePath(keys: readonly Key[]): boolean {
  const isUsable = (key: Key): boolean => {
    const leadsToPrototype = keys.length > 1 && (key === 'constructor' || key === 'prototype');
    return key !== '__proto__' && !leadsToPrototype;
  };
  return keys.length <= DEPTH_LIMIT && keys.every(isUsable);
}

export type Container = Record<Key, unknown>;

export const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null;

/** Whether a value is an array or a plain object (not a class instance). */
export const isPlain = (value: unknown): value is Container =>
  Array.isArray(value) || (isContainer(value) && Object.getPrototypeOf(value) === Object.prototype);

export const isMissing = (value: unknown): value is null | undefined =>
  value === undefined || value === null;

/** Returns a property's value, also from a class getter. Ignores methods and the prototype. */
export function getKey(container: unknown, key: Key): unknown {
  if (!isContainer(container)) return undefined;
  const value = container[key];
  const isPrototype = key === '__proto__' && !Object.hasOwn(container, key);
  return typeof value === 'function' || isPrototype ? undefined : value;
}

export const getAt = (root: unknown, keys: readonly Key[]): unknown => keys.reduce(getKey, root);

/** Compares two values with `Object.is`, and two arrays item by item. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
}

/**
 * Whether a key can be an array index. Rails keys a new row by a timestamp, which as an index would
 * make a huge array.
 */
export const isIndex = (key: Key): key is number => typeof key === 'number' && key < ITEM_LIMIT;

/** Whether `keys` is the path `parent`, or lies below it. */
export const startsWith = (keys: readonly Key[], parent: readonly Key[]): boolean =>
  parent.every((key, at) => key === keys[at]);
