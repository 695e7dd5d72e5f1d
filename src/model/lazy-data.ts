// Objects and lists whose values are worked out only when somebody reads them.
import type { Container, Key } from './path.js';

const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

const property = (value: unknown): PropertyDescriptor => ({
  value,
  enumerable: true,
  writable: true,
  configurable: true,
});

/** `valueAt` is asked for any key but those that every object inherits. */
export function lazyObject(keys: () => string[], valueAt: (key: Key) => unknown): Container {
  let known: Set<string | symbol> | undefined;
  const ownKeys = (): Set<string | symbol> => (known ??= new Set(keys()));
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
        ownKeys().has(key) ? property(get(target, key)) : undefined,
    },
  );
}

export function lazyList(count: () => number, valueAt: (key: Key) => unknown): unknown[] {
  let known: number | undefined;
  const length = (): number => (known ??= count());
  const isItem = (key: string | symbol): key is string => typeof key === 'string' && isIndex(key);
  return new Proxy<unknown[]>([], {
    get(target, key): unknown {
      if (key === 'length') return length();
      return isItem(key) ? valueAt(+key) : Reflect.get(target, key);
    },
    has: (target, key) => (isItem(key) ? +key < length() : key in target),
    ownKeys: () => [...Array.from({ length: length() }, (_, index) => `${index}`), 'length'],
    getOwnPropertyDescriptor(_, key) {
      if (key === 'length') return { value: length(), writable: true };
      return isItem(key) && +key < length() ? property(valueAt(+key)) : undefined;
    },
  });
}
