// What the person does to the shape of a schema's data: by a button, a selector, or a condition.
import type { LiveForm } from '../../src/form/live-form.js';
import type { Definition } from '../../src/model/definition.js';
import type { Selector } from '../../src/model/exact.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { getAt, getKey, isMissing, isPlain, type Holder, type Key } from '../../src/model/path.js';
import type { Write } from '../../src/state/form/plugin.js';
import { initialOf } from './initial.js';
import { constantOf, type Place } from './place.js';

const activeKeysOf = (shape: Definition): string[] => shape.options.exact?.object?.activeKeys ?? [];

const fieldOf = (shape: Definition, key: Key): Definition | undefined =>
  shape instanceof ObjectDefinition && Object.hasOwn(shape.fields, key)
    ? shape.fields[key]
    : undefined;

const nameOfVariant = ({ options }: Definition): string =>
  `\0${options.exact!.selectors!.map(({ chosen }) => chosen).join()}`;

const isConstant = (field?: Definition): boolean =>
  !!field && !!constantOf(field.shapeFor(undefined));

/** What an object keeps when it changes its variant: all that is not the old variant's own. */
function carriedOver(value: unknown, from: Definition, to: Definition): Holder {
  const [old, next] = [from, to].map(({ options }) => options.exact?.object);
  if (!old || !next || !isPlain(value)) return {};
  const tags = from.options.exact!.selectors!.map(({ tag }) => tag?.[0]);
  function stays(key: string): boolean {
    if (tags.includes(key)) return false;
    if (!fieldOf(from, key)) return !old!.takesEntries || next!.takesEntries;
    return (
      fieldOf(from, key) === fieldOf(to, key) ||
      (old!.commonKeys.includes(key) && !isConstant(fieldOf(to, key)))
    );
  }
  return Object.fromEntries(Object.entries(value).filter(([key]) => stays(key)));
}

export interface EditsHost {
  readonly form: LiveForm;
  focusWithin(path: string): void;
  /** The value may be one that a condition asks for. */
  wrote(keys: readonly Key[]): void;
  /** Plans and draws at once. */
  redraw(): void;
}

export class Edits {
  readonly #host: EditsHost;

  constructor(host: EditsHost) {
    this.#host = host;
  }

  valueAt({ keys }: Place): unknown {
    return getAt(this.#host.form.state.binding.data, keys);
  }

  set({ keys }: Place, value: unknown): void {
    this.#write([[keys, value]]);
    this.#host.wrote(keys);
  }

  open(place: Place): void {
    this.set(place, initialOf(place.shape) ?? {});
    this.#host.focusWithin(place.path);
  }

  close(place: Place): void {
    const { required, exact } = place.shape.options;
    const { record } = this.#host.form.state;
    const baseline = record.baseline.valueAt(record.root.at(place.keys));
    this.set(place, exact!.nullable && (required || baseline === null) ? null : undefined);
    this.#host.focusWithin(place.path);
  }

  /** With -1, no variant is chosen. */
  pick(place: Place, { union }: Selector, chosen: number): void {
    const { definition, shape, keys } = place;
    const kept = place.kept!;
    const value = this.valueAt(place);
    if (!isMissing(value)) kept.putAside.set(nameOfVariant(shape), structuredClone(value));
    if (chosen < 0) return this.close(place);

    kept.picks.set(union, chosen);
    const next = definition.shapeFor(undefined, kept);
    // A default is for the union as a whole, and may be of another variant.
    const start =
      kept.putAside.get(nameOfVariant(next)) ?? initialOf(next.with({ initial: undefined }));
    const carried = carriedOver(value, shape, next);
    const isObject = next instanceof ObjectDefinition;
    const keepsPlace = typeof keys.at(-1) === 'number' || place.isEntry;
    this.set(
      place,
      isObject ? { ...(start as object), ...carried } : (start ?? (keepsPlace ? null : undefined)),
    );
  }

  /** After an edit within a place, takes away the values of the fields that go with it. */
  follow(place: Place): boolean {
    const writes: Write[] = [];
    if (!this.#compare(place, place.definition, writes)) return false;
    if (writes.length > 0) this.#write(writes);
    else this.#host.redraw();
    return true;
  }

  #write(writes: readonly Write[]): void {
    const { binding, record } = this.#host.form.sync();
    binding.write(writes.map(([keys, value]) => [record.root.at(keys), value]));
  }

  /** Tells whether the shape has changed. */
  #compare(place: Place, definition: Definition, writes: Write[]): boolean {
    const { kept, keys, parts } = place;
    if (!kept) return false;
    const value = this.valueAt(place);
    const shape = definition.shapeFor(value, kept);
    if (shape === place.shape) return false;
    const [before, now] = [activeKeysOf(place.shape), activeKeysOf(shape)];

    for (const key of before.filter(
      (each) => !now.includes(each) && getKey(value, each) !== undefined,
    )) {
      kept.putAside.set(key, getKey(value, key));
      writes.push([[...keys, key], undefined]);
    }
    for (const key of now.filter((each) => !before.includes(each) && kept.putAside.has(each))) {
      if (getKey(value, key) === undefined) writes.push([[...keys, key], kept.putAside.get(key)]);
      kept.putAside.delete(key);
    }
    for (const part of parts) {
      const key = part.keys.at(-1)!;
      const field = now.includes(`${key}`) && fieldOf(shape, key);
      if (field) this.#compare(part, field, writes);
    }
    return true;
  }
}
