// Proxy objects and arrays whose values are computed only when they are read.
import type { Container, Key } from './path.js';

const isIndexText = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

const dataDescriptor = (value: unknown): PropertyDescriptor => ({
  value,
  enumerable: true,
  writable: true,
  configurable: true,
});

/**
 * Calls `valueAt` for any string key, even one not in `keys`, except inherited `Object` members.
 */
export function lazyObject(keys: () => string[], valueAt: (key: Key) => unknown): Container {
  let cached: Set<string | symbol> | undefined;
  const ownKeys = (): Set<string | symbol> => (cached ??= new Set(keys()));
  const get = (target: Container, key: string | symbol): unknown => {
    const isInherited = typeof key === 'symbol' || (key in target && !ownKeys().has(key));
    return isInherited ? Reflect.get(target, key) : valueAt(key);
  };
  return new Proxy<Container>(
    {},
    {
      get,
      has: (target, key) => key in target || ownKeys().has(key),
      ownKeys: () => [...ownKeys()],
      getOwnPropertyDescriptor: (target, key) =>
        ownKeys().has(key) ? dataDescriptor(get(target, key)) : undefined,
    },
  );
}

export function lazyList(count: () => number, valueAt: (key: Key) => unknown): unknown[] {
  let cached: number | undefined;
  const length = (): number => (cached ??= count());
  const isItem = (key: string | symbol): key is string =>
    typeof key === 'string' && isIndexText(key);
  return new Proxy<unknown[]>([], {
    get(target, key): unknown {
      if (key === 'length') return length();
      return isItem(key) ? valueAt(+key) : Reflect.get(target, key);
    },
    has: (target, key) => (isItem(key) ? +key < length() : key in target),
    ownKeys: () => [...Array.from({ length: length() }, (_, index) => `${index}`), 'length'],
    getOwnPropertyDescriptor(_, key) {
      if (key === 'length') return { value: length(), writable: true };
      return isItem(key) && +key < length() ? dataDescriptor(valueAt(+key)) : undefined;
    },
  });
}
