// A server's spelling of a path → the fields that it means.
import { append } from '../append.js';
import { formatPath, type Key } from '../model/path.js';

/**
 * The same for every spelling of a path: `Lines[0].UnitPrice`, `lines.0.unit_price`,
 * `lines_attributes[0][unit-price]`.
 */
const looseName = (keys: readonly Key[]): string =>
  keys.map((key) => `${key}`.toLowerCase().replace(/_attributes$|[_\s-]/g, '')).join('.');

/** Rails reports `author_id` as `author`, and `tag_ids` as `tags`. */
function associationOf(keys: readonly Key[]): Key[] | undefined {
  const [, name, plural] = /^(.+)(?:_id|Id)(s?)$/.exec(`${keys.at(-1)}`) ?? [];
  return name ? keys.with(-1, name + plural) : undefined;
}

export class Matcher<Field extends { keys: readonly Key[] }> {
  readonly #exact = new Map<string, Field[]>();
  readonly #loose = new Map<string, Field[]>();
  /** Other names that a field may go by. One counts only if no two fields share it. */
  readonly #aliases = new Map<string, Field[]>();
  /** The path of each field, and of each group and row above one. */
  readonly #prefixes = new Set<string>();

  constructor(fields: Iterable<Field>) {
    for (const field of fields) {
      if (field.keys.length > 0) this.#add(field);
    }
  }

  /** The fields that are named by this very path. */
  at(keys: readonly Key[]): Field[] | undefined {
    const name = looseName(keys);
    const match = this.#exact.get(formatPath(keys)) ?? this.#loose.get(name);
    // ASP.NET may start with its parameter's name. A lone key after it could be any object's.
    const afterParameter = keys.length > 2 ? this.#loose.get(looseName(keys.slice(1))) : undefined;
    const aliased = this.#aliases.get(name);
    return match ?? afterParameter ?? (aliased?.length === 1 ? aliased : undefined);
  }

  /** Those at the path, or else the one that holds it, as checkboxes hold `tags[1]`. */
  around(given: readonly Key[], tagged?: boolean): Field[] {
    const direct = this.at(given);
    if (direct) return direct;
    const keys = tagged ? this.#withoutVariantNames(given) : given;
    for (let length = keys.length; length > 0; length--) {
      const found = this.at(keys.slice(0, length));
      if (found) return found;
    }
    return [];
  }

  #add(field: Field): void {
    const { keys } = field;
    append(this.#exact, formatPath(keys), field);
    append(this.#loose, looseName(keys), field);
    keys.forEach((_, index) => this.#prefixes.add(looseName(keys.slice(0, index + 1))));
    // Rails names a field user[email] and its error email.
    const withoutRoot = typeof keys[1] === 'string' ? keys.slice(1) : undefined;
    for (const alias of [
      withoutRoot,
      associationOf(keys),
      withoutRoot && associationOf(withoutRoot),
    ]) {
      if (alias) append(this.#aliases, looseName(alias), field);
    }
  }

  /** Pydantic puts the name of a union's variant into the path. At the top, that is a class's. */
  #withoutVariantNames(keys: readonly Key[]): Key[] {
    const kept: Key[] = [];
    let wasVariantName = false;
    for (const key of keys) {
      const mayBeVariantName = typeof key === 'string' && (kept.length > 0 || /^[A-Z]/.test(key));
      wasVariantName =
        !wasVariantName && mayBeVariantName && !this.#prefixes.has(looseName([...kept, key]));
      if (!wasVariantName) kept.push(key);
    }
    return kept;
  }
}
