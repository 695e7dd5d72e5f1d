// Copying, walking and comparing an app's data, which may hold classes and circles.
import {
  DEPTH_LIMIT,
  formatPath,
  getAt,
  getKey,
  isContainer,
  isIndex,
  isSafe,
  type Container,
  type Key,
} from './path.js';

function gettersOf(object: object): string[] {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (!prototype || prototype === Object.prototype) return [];
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const own = members.flatMap(([key, descriptor]) => ('get' in descriptor ? key : []));
  return [...own, ...gettersOf(prototype)];
}

/** With the names of a class's getters. */
export function keysOf(object: object): Key[] {
  if (Array.isArray(object)) return Object.keys(object).map((key) => (+key >= 0 ? +key : key));
  return [...Object.keys(object), ...gettersOf(object)].filter((key) => key !== '__proto__');
}

/** Unlike a date, a file or a map. */
export const isData = (value: unknown): value is Container =>
  isContainer(value) && / (Object|Array|EventTarget)]/.test(Object.prototype.toString.call(value));

/** With the values of a class's getters. */
export function entriesOf(container: Container): [Key, unknown][] {
  const entries: [Key, unknown][] = [];
  for (const key of keysOf(container)) {
    try {
      entries.push([key, container[key]]);
    } catch {
      // A getter that cannot answer yet has no value.
    }
  }
  return entries;
}

/** A deep copy as plain objects and lists. */
export function snapshot(
  value: unknown,
  copies = new Map<unknown, Container>(),
  depth = 0,
): unknown {
  if (!isData(value) || depth > DEPTH_LIMIT) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = (Array.isArray(value) ? [] : {}) as Container;
  copies.set(value, copy);
  for (const [key, child] of entriesOf(value)) copy[key] = snapshot(child, copies, depth + 1);
  return copy;
}

/** Equal in content. A key that is missing equals one that is `undefined`. */
export function sameData(a: unknown, b: unknown, compared = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (!isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (compared.get(a) === b) return true;
  compared.set(a, b);

  const ours = new Map(entriesOf(a));
  const theirs = new Map(entriesOf(b));
  const keys = new Set([...ours.keys(), ...theirs.keys()]);
  return [...keys].every((key) => sameData(ours.get(key), theirs.get(key), compared));
}

/** Throws for a path that would reach a prototype, or that would make a list of billions. */
export function checkPath(root: Container, keys: readonly Key[]): void {
  const isOversizedIndex = (key: Key, at: number): boolean =>
    typeof key === 'number' && !isIndex(key) && Array.isArray(getAt(root, keys.slice(0, at)));
  if (!isSafe(keys) || keys.some(isOversizedIndex)) {
    throw new RangeError(`"${formatPath(keys)}" cannot be used as a path.`);
  }
}

/** Writes in place. It makes what is missing on the way, and copies what is frozen. */
export function setAt(root: Container, keys: readonly Key[], value: unknown): void {
  checkPath(root, keys);
  let container = root;
  for (const [at, key] of keys.slice(0, -1).entries()) {
    const child = getKey(container, key);
    if (!isContainer(child)) container[key] = isIndex(keys[at + 1]!) ? [] : {};
    else if (Object.isFrozen(child)) container[key] = snapshot(child);
    container = container[key] as Container;
  }
  putOrRemove(container, keys.at(-1)!, value);
}

/** `undefined` takes a key away, or the last item of a list. Any other item keeps its place. */
export function putOrRemove(container: Container, key: Key, value: unknown): void {
  const isList = Array.isArray(container);
  if (value !== undefined) container[key] = value;
  else if (isList && key === container.length - 1) container.pop();
  else if (!isList && Object.hasOwn(container, key)) Reflect.deleteProperty(container, key);
  else if (key in container) container[key] = undefined;
}
