import { sharedState } from './shared-state.js';

interface Registration<Item> {
  item: Item;
  /** Any other definition of the name wins. */
  isFallback?: boolean;
}

/**
 * Items by a name in any letter case. Each copy of the kit in a page has its own, and also finds
 * those of the other copies.
 */
export class Registry<Item> {
  /** Each listener is called after any copy has defined an item. */
  readonly listeners: Set<() => void>;
  readonly #kind: string;
  readonly #own = new Map<string, Registration<Item>>();
  readonly #all: Map<string, Registration<Item>>[];

  /** `kind` names the items in errors. */
  constructor(kind: string) {
    const shared = sharedState(`${kind}-registry`, { all: [], listeners: new Set<() => void>() });
    this.#kind = kind;
    this.listeners = shared.listeners;
    this.#all = shared.all;
    this.#all.push(this.#own);
  }

  get(name: string): Item | undefined {
    const key = name.toLowerCase();
    const own = this.#own.get(key);
    if (own && !own.isFallback) return own.item;
    const found = this.#all.flatMap((copy) => copy.get(key) ?? []);
    return (found.find(({ isFallback }) => !isFallback) ?? own ?? found[0])?.item;
  }

  /** Throws if this copy has defined the name already, unless either item is a fallback. */
  define(name: string, item: Item, isFallback?: boolean): void {
    const existing = this.#own.get(name.toLowerCase());
    if (existing && (isFallback || existing.item === item)) return;
    if (existing && !existing.isFallback) {
      throw new Error(`The ${this.#kind} "${name}" is already defined.`);
    }
    this.#own.set(name.toLowerCase(), { item, isFallback });
    for (const listener of this.listeners) listener();
  }
}
