// Copies, walks, compares and writes the app's data, which may hold class instances and cycles.
import {
  DEPTH_LIMIT,
  formatPath,
  getAt,
  getKey,
  isContainer,
  isIndex,
  isSafePath,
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

/** Like `Object.keys`, but includes class getters, and gives array indexes as numbers. */
export function keysOf(object: object): Key[] {
  if (Array.isArray(object)) return Object.keys(object).map((key) => (+key >= 0 ? +key : key));
  return [...Object.keys(object), ...gettersOf(object)].filter((key) => key !== '__proto__');
}

/**
 * Whether a value is an array or an ordinary object, and not a `Date`, `File`, `Map` or the like.
 */
export function isData(value: unknown): value is Container {
  if (!isContainer(value)) return false;
  const tag = Object.prototype.toString.call(value);
  return tag === '[object Object]' || tag === '[object Array]' || tag === '[object EventTarget]';
}

/** Like `Object.entries`, but includes class getters. */
export function entriesOf(container: Container): [Key, unknown][] {
  const entries: [Key, unknown][] = [];
  for (const key of keysOf(container)) {
    try {
      entries.push([key, container[key]]);
    } catch {
      // Skip a getter that throws: its data may not be ready yet.
    }
  }
  return entries;
}

/** Returns a deep copy made of plain objects and arrays. */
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

/** Like `structuredClone`, which throws on a proxy. */
export const cloneData = <Value>(value: Value): Value => structuredClone(snapshot(value)) as Value;

/** Whether an object refuses writes: it is frozen, or comes from Vue's `readonly()`. */
export const isReadOnly = (value: unknown): boolean =>
  Object.isFrozen(value) || (value as Container).__v_isReadonly === true;

/** Returns the object behind a proxy of Vue's. A Zod schema throws when it is used through one. */
export function withoutProxy<Value>(value: Value): Value {
  const target = (value as { __v_raw?: Value } | null | undefined)?.__v_raw;
  return target ? withoutProxy(target) : value;
}

/** Whether two values are deeply equal. A missing key equals a key whose value is `undefined`. */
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

/** Throws if a path would reach a prototype, is too deep, or would make a huge array. */
export function checkPath(root: Container, keys: readonly Key[]): void {
  const isOversizedIndex = (key: Key, at: number): boolean =>
    typeof key === 'number' && !isIndex(key) && Array.isArray(getAt(root, keys.slice(0, at)));
  if (!isSafePath(keys) || keys.some(isOversizedIndex)) {
    throw new RangeError(`"${formatPath(keys)}" cannot be used as a path.`);
  }
}

/** Sets the value at a path, in place. Creates missing containers, and copies frozen ones. */
export function setAt(root: Container, keys: readonly Key[], value: unknown): void {
  checkPath(root, keys);
  let container = root;
  for (const [at, key] of keys.slice(0, -1).entries()) {
    const child = getKey(container, key);
    if (!isContainer(child)) container[key] = isIndex(keys[at + 1]!) ? [] : {};
    else if (isReadOnly(child)) container[key] = snapshot(child);
    container = container[key] as Container;
  }
  setOrDeleteKey(container, keys.at(-1)!, value);
}

/**
 * Sets a key. `undefined` deletes an object's key or an array's last item. Any other array item is
 * set to `undefined`, so that later items keep their indexes.
 */
export function setOrDeleteKey(container: Container, key: Key, value: unknown): void {
  const isList = Array.isArray(container);
  if (value !== undefined) container[key] = value;
  else if (isList && key === container.length - 1) container.pop();
  else if (!isList && Object.hasOwn(container, key)) Reflect.deleteProperty(container, key);
  else if (key in container) container[key] = undefined;
}
