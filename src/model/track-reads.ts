import { childPath, isPlain, normalizeKey, type Container } from './path.js';

/** Wraps plain data in a proxy that calls `onRead` with the path of each leaf that is read. */
export function trackReads<T>(value: T, path: string, onRead: (path: string) => void): T {
  if (!isPlain(value) || Object.isFrozen(value)) {
    onRead(path);
    return value;
  }
  return new Proxy<Container>(value, {
    get(target, key) {
      const child: unknown = Reflect.get(target, key);
      const isLength = key === 'length' && Array.isArray(target);
      if (typeof key === 'symbol' || typeof child === 'function' || isLength) return child;
      return trackReads(child, childPath(path, normalizeKey(key)), onRead);
    },
  }) as T;
}
