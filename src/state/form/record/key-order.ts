// An object lists its keys in the order in which they were added, so a key that is deleted and set
// again would move to the end.
import { setOrDeleteKey } from '../../../model/data.js';
import type { Container, Key } from '../../../model/path.js';
import type { FormNode } from '../node.js';

function isMovable(object: Container, key: string): boolean {
  const { writable, configurable } = Object.getOwnPropertyDescriptor(object, key)!;
  return !!writable && !!configurable && key !== '__proto__';
}

/** Remembers where deleted keys stood, and puts them back there. */
export class KeyOrder {
  readonly #orders = new WeakMap<FormNode, ReadonlySet<string>>();

  /** Sets or deletes a key of `container`, which is the value at `node`. */
  write(node: FormNode, container: Container, key: Key, value: unknown): void {
    const order = this.#orders.get(node);
    const hadKey = Object.hasOwn(container, key);
    const isKnown = !!order?.has(`${key}`);
    // The order is read once for all the keys that it has, so deleting many keys stays linear.
    if (hadKey && value === undefined && !isKnown && !Array.isArray(container)) {
      this.#orders.set(node, new Set([...(order ?? []), ...Object.keys(container)]));
    }
    setOrDeleteKey(container, key, value);
    if (hadKey || value === undefined || !isKnown || Array.isArray(container)) return;

    const keys = [...order!];
    const staying = new Set(keys.slice(0, keys.indexOf(`${key}`) + 1));
    const later = Object.keys(container).filter((each) => !staying.has(each));
    if (!later.every((each) => isMovable(container, each))) return;
    for (const each of later) {
      const moved = container[each];
      Reflect.deleteProperty(container, each);
      container[each] = moved;
    }
  }
}
