import { isData } from '../model/data.js';
import { putKey } from '../model/object.js';
import { DEPTH_LIMIT, type Container, type Key } from '../model/path.js';
import { TooDeep } from './evaluate.js';
import { closure, idOf, mayApply, nodeForIndex, nodesForKey, type SchemaNode } from './node.js';

const MOST_KEYS = 500;

/** All that some schemas could say of a value, in any of their branches. */
export class Outline {
  readonly nodes: SchemaNode[];
  /** The keys that any of them names. */
  readonly #names: Set<string>;
  readonly #parts = new Map<Key, Outline | undefined>();
  /** Shared by the outlines of one schema, so that a recursive one has no more than it needs. */
  readonly #known: Map<string, Outline>;
  readonly #tupleLength: number;

  constructor(nodes: readonly SchemaNode[], known = new Map<string, Outline>()) {
    this.nodes = closure(nodes, mayApply);
    this.#known = known;
    this.#tupleLength = this.nodes.reduce(
      (most, node) => Math.max(most, node.prefixItems?.length ?? 0),
      0,
    );
    this.#names = new Set(
      this.nodes.flatMap(({ properties, required = [], dependentRequired = [] }) => [
        ...(properties?.keys() ?? []),
        ...required,
        ...dependentRequired.flat(2),
      ]),
    );
  }

  /**
   * A copy without the keys that no schema speaks of. An object that names no key keeps them all.
   */
  copy(value: unknown, depth = 0): unknown {
    if (!isData(value)) return value;
    if (depth > DEPTH_LIMIT) throw new TooDeep();
    if (Array.isArray(value)) {
      return Array.from(value, (item, at) =>
        this.#part(Math.min(at, this.#tupleLength))!.copy(item, depth + 1),
      );
    }
    const copy: Container = {};
    for (const key of Object.keys(value)) {
      const part = value[key] === undefined ? undefined : this.#part(key);
      if (part) putKey(copy, key, part.copy(value[key], depth + 1));
    }
    return copy;
  }

  #part(key: Key): Outline | undefined {
    if (this.#parts.has(key)) return this.#parts.get(key);
    const nodes = this.nodes.flatMap((node) => {
      if (typeof key === 'number') return nodeForIndex(node, key) ?? [];
      return [
        ...nodesForKey(node, key),
        ...(node.unevaluatedProperties ? [node.unevaluatedProperties] : []),
      ];
    });
    const isKept =
      typeof key === 'number' || nodes.length > 0 || this.#names.size === 0 || this.#names.has(key);
    const id = idOf(nodes);
    if (isKept && !this.#known.has(id)) this.#known.set(id, new Outline(nodes, this.#known));
    const part = isKept ? this.#known.get(id) : undefined;
    if (this.#parts.size < MOST_KEYS) this.#parts.set(key, part);
    return part;
  }
}
