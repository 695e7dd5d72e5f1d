import { isData } from '../model/data.js';
import { setOwnKey } from '../model/object.js';
import { DEPTH_LIMIT, type Container, type Key } from '../model/path.js';
import { TooDeepError } from './evaluate.js';
import {
  reachableNodes,
  cacheKeyOf,
  possiblyApplied,
  nodeForIndex,
  nodesForKey,
  type SchemaNode,
} from './schema-node.js';

const MAX_CACHED_KEYS = 500;

/** Knows the keys that a schema describes in any branch, and copies a value without the others. */
export class KnownKeysFilter {
  readonly nodes: SchemaNode[];
  /** The keys that any of the nodes names. */
  readonly #namedKeys: Set<string>;
  readonly #children = new Map<Key, KnownKeysFilter | undefined>();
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
    if (Array.isArray(value)) {
      return Array.from(value, (item, index) =>
        this.#childFor(Math.min(index, this.#tupleLength))!.copy(item, depth + 1),
      );
    }
    const copy: Container = {};
    for (const key of Object.keys(value)) {
      const child = value[key] === undefined ? undefined : this.#childFor(key);
      if (child) setOwnKey(copy, key, child.copy(value[key], depth + 1));
    }
    return copy;
  }

  #childFor(key: Key): KnownKeysFilter | undefined {
    if (this.#children.has(key)) return this.#children.get(key);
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
    const child = isKept ? this.#cache.get(id) : undefined;
    if (this.#children.size < MAX_CACHED_KEYS) this.#children.set(key, child);
    return child;
  }
}
