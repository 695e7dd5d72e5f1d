// Adds, removes, renames and validates the keys of a map.
import type { Problem } from '../../src/messages/problem.js';
import type { ObjectDefinition } from '../../src/model/object.js';
import { isContainer, isSafePath, type Container } from '../../src/model/path.js';
import { toRuleFailure, type Rule } from '../../src/rules/rule.js';
import type { StructureEdits } from './structure-edits.js';
import { initialValueOf } from './initial-values.js';
import {
  createNodeMemory,
  valueAt,
  type MapEntry,
  type RenderNode,
  type NodeMemory,
} from './render-node.js';

const DUPLICATE_KEY: Problem = { code: 'custom', key: 'custom.twice' };

let lastId = 0;

/** Updates a map's rows to match `keys`. Existing rows keep their order, and new rows go last. */
export function syncMapEntries(memory: NodeMemory, keys: readonly string[]): MapEntry[] {
  const wanted = new Set(keys);
  const staying = memory.entries.filter(({ key }) => wanted.delete(key));
  memory.entries = [...staying, ...[...wanted].map((key) => ({ id: ++lastId, key }))];
  return memory.entries;
}

/** Gives a key that the schema does not list a row. Returns false if the key has a row already. */
export function openUnlistedEntry({ entries }: NodeMemory, key: string): boolean {
  if (entries.some((entry) => entry.key === key)) return false;
  entries.push({ id: ++lastId, key, isOpened: true });
  return true;
}

export class MapKeys {
  readonly #edits: StructureEdits;
  readonly #render: () => void;

  constructor(edits: StructureEdits, render: () => void) {
    this.#edits = edits;
    this.#render = render;
  }

  /** Returns a failing rule for each invalid key, so that the form cannot be submitted. */
  rules(renderNodes: readonly RenderNode[]): Rule[] {
    return renderNodes.flatMap(({ isEntry, parent, id }) => {
      const problem = isEntry && this.problemOf(parent!, id as MapEntry);
      return problem ? [() => toRuleFailure(problem, [parent!.path])] : [];
    });
  }

  problemOf(map: RenderNode, { rejectedKey, key }: MapEntry): Problem | undefined {
    return rejectedKey === undefined
      ? undefined
      : (this.#validateKey(map, key, rejectedKey) ?? DUPLICATE_KEY);
  }

  add(map: RenderNode, baseKey: string): void {
    const { object } = map.shape.options.schemaInfo!;
    let key = baseKey;
    for (let count = 2; this.#validateKey(map, undefined, key); count++) {
      key = `${baseKey} ${count}`;
    }
    const definition = object!.entryFor(key) ?? object!.unlisted();
    const blank =
      definition.options.schemaInfo?.allowsEmptyText && !definition.options.schemaInfo.nullable
        ? ''
        : null;
    const value = initialValueOf(definition.shapeFor(undefined, createNodeMemory())) ?? blank;
    this.#edits.set(map, { ...this.#contentOf(map), [key]: value });
  }

  remove(map: RenderNode, { key }: MapEntry): void {
    const others = Object.entries(this.#contentOf(map)).filter(([each]) => each !== key);
    this.#edits.set(map, Object.fromEntries(others));
  }

  rename(map: RenderNode, entry: MapEntry, text: string): void {
    const { key } = entry;
    const isRejected = !!this.#validateKey(map, key, text);
    entry.rejectedKey = isRejected ? text : undefined;
    if (isRejected || text === key) return this.#render();
    const renamed = Object.entries(this.#contentOf(map)).map(([each, value]) => [
      each === key ? text : each,
      value,
    ]);
    entry.key = text;
    this.#edits.set(map, Object.fromEntries(renamed));
  }

  /** Applies each rejected key again, since another row may have freed it. */
  retryRejectedKeys(map: RenderNode): void {
    const waiting = map.memory!.entries.filter(({ rejectedKey }) => rejectedKey !== undefined);
    for (const entry of waiting) this.rename(map, entry, entry.rejectedKey!);
  }

  #contentOf(map: RenderNode): Container {
    const value = valueAt(map);
    return isContainer(value) ? value : {};
  }

  #validateKey(map: RenderNode, currentKey: string | undefined, key: string): Problem | undefined {
    if (key === currentKey) return undefined;
    if (!key) return { code: 'required' };
    if (!isSafePath([...map.keys, key])) return { code: 'custom', key: 'custom.extra' };
    const containers = [this.#contentOf(map), (map.shape as ObjectDefinition).fields];
    return containers.some((container) => Object.hasOwn(container, key))
      ? DUPLICATE_KEY
      : undefined;
  }
}
