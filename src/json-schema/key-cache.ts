import { memo } from '../memo.js';

const MAX_POSITIONS = 1000;

/**
 * Caches what a schema says about each key of an object. Records of one kind mostly list their keys
 * in the same order, so the key that was last at a position is tried before any lookup.
 */
export class KeyCache<Item> {
  readonly #lookUp: (key: string) => Item;
  readonly #lastKeys: string[] = [];
  readonly #lastItems: Item[] = [];

  constructor(compute: (key: string) => Item) {
    this.#lookUp = memo(compute);
  }

  /** `position` counts the object's keys from zero, without a gap. */
  get(key: string, position: number): Item {
    const isKnown = position < this.#lastKeys.length && this.#lastKeys[position] === key;
    return isKnown ? this.#lastItems[position]! : this.#remember(key, position);
  }

  #remember(key: string, position: number): Item {
    const item = this.#lookUp(key);
    if (position < MAX_POSITIONS) {
      this.#lastKeys[position] = key;
      this.#lastItems[position] = item;
    }
    return item;
  }
}
