// The keys of a map, which the person edits.
import type { Problem } from '../../src/messages/problem.js';
import type { ObjectDefinition } from '../../src/model/object.js';
import { isHolder, isSafe, type Holder } from '../../src/model/path.js';
import { failure, type Rule } from '../../src/rules/rule.js';
import type { Edits } from './edits.js';
import { initialOf } from './initial.js';
import { freshMemory, valueAt, type Entry, type Place, type PlaceMemory } from './place.js';

const TAKEN: Problem = { code: 'custom', key: 'custom.twice' };

let lastId = 0;

/** A row stays where it is, whatever its key becomes. */
export function followKeys(memory: PlaceMemory, keys: readonly string[]): Entry[] {
  const wanted = new Set(keys);
  const staying = memory.entries.filter(({ key }) => wanted.delete(key));
  memory.entries = [...staying, ...[...wanted].map((key) => ({ id: ++lastId, key }))];
  return memory.entries;
}

export class MapKeys {
  readonly #edits: Edits;
  readonly #redraw: () => void;

  constructor(edits: Edits, redraw: () => void) {
    this.#edits = edits;
    this.#redraw = redraw;
  }

  /** A key that cannot be used holds the form back. */
  rules(places: readonly Place[]): Rule[] {
    return places.flatMap(({ isEntry, parent, id }) => {
      const problem = isEntry && this.problemOf(parent!, id as Entry);
      return problem ? [() => failure(problem, [parent!.path])] : [];
    });
  }

  problemOf(map: Place, { refused, key }: Entry): Problem | undefined {
    return refused === undefined ? undefined : (this.#objection(map, key, refused) ?? TAKEN);
  }

  add(map: Place, word: string): void {
    const { object } = map.shape.options.exact!;
    let key = word;
    for (let count = 2; this.#objection(map, undefined, key); count++) key = `${word} ${count}`;
    const definition = object!.entryFor(key)!;
    const blank =
      definition.options.exact?.takesBlank && !definition.options.exact.nullable ? '' : null;
    const value = initialOf(definition.shapeFor(undefined, freshMemory())) ?? blank;
    this.#edits.set(map, { ...this.#contentOf(map), [key]: value });
  }

  remove(map: Place, { key }: Entry): void {
    const others = Object.entries(this.#contentOf(map)).filter(([each]) => each !== key);
    this.#edits.set(map, Object.fromEntries(others));
  }

  rename(map: Place, entry: Entry, text: string): void {
    const { key } = entry;
    const isRefused = !!this.#objection(map, key, text);
    entry.refused = isRefused ? text : undefined;
    if (isRefused || text === key) return this.#redraw();
    const renamed = Object.entries(this.#contentOf(map)).map(([each, value]) => [
      each === key ? text : each,
      value,
    ]);
    entry.key = text;
    this.#edits.set(map, Object.fromEntries(renamed));
  }

  /** Gives each row the key that it was refused, if that has come free. */
  retry(map: Place): void {
    const waiting = map.memory!.entries.filter(({ refused }) => refused !== undefined);
    for (const entry of waiting) this.rename(map, entry, entry.refused!);
  }

  #contentOf(map: Place): Holder {
    const value = valueAt(map);
    return isHolder(value) ? value : {};
  }

  #objection(map: Place, own: string | undefined, key: string): Problem | undefined {
    if (key === own) return undefined;
    if (!key) return { code: 'required' };
    if (!isSafe([...map.keys, key])) return { code: 'custom', key: 'custom.extra' };
    const holders = [this.#contentOf(map), (map.shape as ObjectDefinition).fields];
    return holders.some((holder) => Object.hasOwn(holder, key)) ? TAKEN : undefined;
  }
}
