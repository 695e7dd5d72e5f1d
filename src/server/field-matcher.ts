// Finds the fields that a path in a server's reply refers to, however the server spells the path.
import { append } from '../append.js';
import { formatPath, type Key } from '../model/path.js';

/**
 * Returns the same name for every spelling of a path: `Lines[0].UnitPrice`, `lines.0.unit_price`,
 * `lines_attributes[0][unit-price]`.
 */
export const looseName = (keys: readonly Key[]): string =>
  keys.map((key) => `${key}`.toLowerCase().replace(/_attributes$|[_\s-]/g, '')).join('.');

/** Rails reports `author_id` as `author`, and `tag_ids` as `tags`. */
function associationOf(keys: readonly Key[]): Key[] | undefined {
  const [, name, plural] = /^(.+)(?:_id|Id)(s?)$/.exec(`${keys.at(-1)}`) ?? [];
  return name ? keys.with(-1, name + plural) : undefined;
}

export class FieldMatcher<Field extends { keys: readonly Key[] }> {
  readonly #exact = new Map<string, Field[]>();
  readonly #loose = new Map<string, Field[]>();
  /** Other names that a server may use for a field. An alias that two fields share is ignored. */
  readonly #aliases = new Map<string, Field[]>();
  /** The path of each field, and of each group and row that contains a field. */
  readonly #prefixes = new Set<string>();

  constructor(fields: Iterable<Field>) {
    for (const field of fields) {
      if (field.keys.length > 0) this.#add(field);
    }
  }

  /** Returns the fields with this path, or undefined if there are none. */
  fieldsAt(keys: readonly Key[]): Field[] | undefined {
    const name = looseName(keys);
    const match = this.#exact.get(formatPath(keys)) ?? this.#loose.get(name);
    // ASP.NET may prefix the path with the name of the action's parameter. The prefix is dropped
    // only if two or more keys follow, because a single key could belong to any object.
    const afterParameter = keys.length > 2 ? this.#loose.get(looseName(keys.slice(1))) : undefined;
    const aliased = this.#aliases.get(name);
    return match ?? afterParameter ?? (aliased?.length === 1 ? aliased : undefined);
  }

  /**
   * Returns the fields with this path, or else those with the nearest path above it. For example,
   * `tags[1]` finds the checkboxes named `tags`.
   */
  nearestFields(given: readonly Key[], tagged?: boolean): Field[] {
    const direct = this.fieldsAt(given);
    if (direct) return direct;
    const keys = tagged ? this.#withoutVariantNames(given) : given;
    for (let length = keys.length; length > 0; length--) {
      const found = this.fieldsAt(keys.slice(0, length));
      if (found) return found;
    }
    return [];
  }

  #add(field: Field): void {
    const { keys } = field;
    append(this.#exact, formatPath(keys), field);
    append(this.#loose, looseName(keys), field);
    keys.forEach((_, index) => this.#prefixes.add(looseName(keys.slice(0, index + 1))));
    // Rails names a field `user[email]`, but reports its error under `email`.
    const withoutRoot = typeof keys[1] === 'string' ? keys.slice(1) : undefined;
    for (const alias of [
      withoutRoot,
      associationOf(keys),
      withoutRoot && associationOf(withoutRoot),
    ]) {
      if (alias) append(this.#aliases, looseName(alias), field);
    }
  }

  /** Removes the names of union variants, which Pydantic puts into a path. */
  #withoutVariantNames(keys: readonly Key[]): Key[] {
    // A variant may have the name of one of its fields, as in `card.expiry` beside a field `card`.
    if (this.fieldsAt(keys.slice(0, 1)) && this.fieldsAt(keys.slice(1))) return keys.slice(1);
    const kept: Key[] = [];
    let wasVariantName = false;
    for (const key of keys) {
      const path = [...kept, key];
      const isKnown = this.#prefixes.has(looseName(path)) || !!this.fieldsAt(path);
      const mayBeVariantName = typeof key === 'string' || kept.length === 0;
      wasVariantName = !wasVariantName && mayBeVariantName && !isKnown;
      if (!wasVariantName) kept.push(key);
    }
    return kept;
  }
}
