import { isData } from '../model/data.js';
import { setOwnKey } from '../model/object.js';
import { DEPTH_LIMIT, isContainer, type Container, type Key } from '../model/path.js';
import { TooDeepError } from './evaluation.js';
import { KeyCache } from './key-cache.js';
import {
  reachableNodes,
  cacheKeyOf,
  possiblyApplied,
  nodeForIndex,
  nodesForKey,
  type SchemaNode,
} from './schema-node.js';

/** Knows the keys that a schema describes in any branch, and copies a value without the others. */
export class KnownKeysFilter {
  readonly nodes: SchemaNode[];
  /** The keys that any of the nodes names. */
  readonly #namedKeys: Set<string>;
  readonly #properties = new KeyCache((key) => this.#childFor(key));
  /** The filter for each place of a tuple, and then the filter for all later items. */
  readonly #items: KnownKeysFilter[] = [];
  /** Shared by all instances for one schema, so that a recursive schema needs only a few. */
  readonly #cache: Map<string, KnownKeysFilter>;
  readonly #tupleLength: number;

  constructor(nodes: readonly SchemaNode[], cache = new Map<string, KnownKeysFilter>()) {
    this.nodes = reachableNodes(nodes, possiblyApplied);
    this.#cache = cache;
    this.#tupleLength = this.nodes.reduce(
      (longest, node) => Math.max(longest, node.prefixItems?.length ?? 0),
      0,
    );
    this.#namedKeys = new Set(
      this.nodes.flatMap(({ properties, required = [], dependentRequired = [] }) => [
        ...(properties?.keys() ?? []),
        ...required,
        ...dependentRequired.flat(2),
      ]),
    );
  }

  /**
   * Returns a deep copy without the keys that no subschema describes. An object keeps all its keys
   * if its subschemas name none.
   */
  copy(value: unknown, depth = 0): unknown {
    if (!isData(value)) return value;
    if (depth > DEPTH_LIMIT) throw new TooDeepError();
    return Array.isArray(value) ? this.#copyList(value, depth) : this.#copyObject(value, depth);
  }

  #copyList(items: unknown[], depth: number): unknown[] {
    const copy = [...items];
    for (let index = 0; index < copy.length; index++) {
      if (!isContainer(copy[index])) continue;
      const place = Math.min(index, this.#tupleLength);
      this.#items[place] ??= this.#childFor(place)!;
      copy[index] = this.#items[place].copy(copy[index], depth + 1);
    }
    return copy;
  }

  #copyObject(object: Container, depth: number): Container {
    const copy: Container = {};
    let count = 0;
    for (const key in object) {
      const value = object[key];
      if (value === undefined || !Object.prototype.hasOwnProperty.call(object, key)) continue;
      const child = this.#properties.get(key, count++);
      if (child) setOwnKey(copy, key, isContainer(value) ? child.copy(value, depth + 1) : value);
    }
    return copy;
  }

  #childFor(key: Key): KnownKeysFilter | undefined {
    const nodes = this.nodes.flatMap((node) => {
      if (typeof key === 'number') return nodeForIndex(node, key) ?? [];
      return [
        ...nodesForKey(node, key),
        ...(node.unevaluatedProperties ? [node.unevaluatedProperties] : []),
      ];
    });
    const isKept =
      typeof key === 'number' ||
      nodes.length > 0 ||
      this.#namedKeys.size === 0 ||
      this.#namedKeys.has(key);
    const id = cacheKeyOf(nodes);
    if (isKept && !this.#cache.has(id)) {
      this.#cache.set(id, new KnownKeysFilter(nodes, this.#cache));
    }
    return isKept ? this.#cache.get(id) : undefined;
  }
}
