// A model and its data → the places to draw.
import type { Definition } from '../../src/model/definition.js';
import { ListDefinition } from '../../src/model/list.js';
import { ObjectDefinition } from '../../src/model/object.js';
import {
  canonicalPath,
  childPath,
  DEPTH_LIMIT,
  getKey,
  isHolder,
  isMissing,
  isSafe,
  type Key,
} from '../../src/model/path.js';
import { followKeys } from './map-keys.js';
import { freshMemory, hasSelector, humanize, isLeaf, type Kept, type Place } from './place.js';
import type { Tables } from './tables.js';

/** Past this many places, a group that the data lacks waits behind its Add button. */
const MOST_UNASKED = 300;

export interface PlannerHost {
  readonly tables: Tables;
  /** Filled with the shape of each part of a schema. */
  readonly drawn: Map<string, Definition>;
  hasOwnControl(path: string): boolean;
  rowName(index: number): string;
}

type Spot = Pick<Place, 'definition' | 'keys' | 'path' | 'id' | 'value' | 'label' | 'isEntry'>;

const rowIds = new WeakMap<object, number>();
let lastRowId = 0;

const kindOf = ({ shape }: Place): string | undefined => shape.options.exact?.object?.kind;

export class Planner {
  /** The places whose shape an edit within them may change, by path. */
  readonly dynamic = new Map<string, Place>();
  readonly #host: PlannerHost;
  #kept = new Map<string, Kept>();
  #before = new Map<string, Kept>();
  /** The places around the one that is being planned. */
  readonly #around: Place[] = [];
  #count = 0;

  constructor(host: PlannerHost) {
    this.#host = host;
  }

  plan(definition: Definition, data: unknown): Place {
    this.#before = this.#kept;
    this.#kept = new Map();
    this.#count = 0;
    this.dynamic.clear();
    this.#host.drawn.clear();
    this.#host.tables.startDrawing();
    return this.#place({
      definition,
      keys: [],
      path: '',
      id: '',
      value: data,
      label: definition.options.label ?? '',
    });
  }

  /** Another record has come, or the changes were dropped. */
  forget(): void {
    this.#kept.clear();
  }

  /** Code has changed the data, which may now be of other variants. */
  outdate(): void {
    for (const kept of this.#kept.values()) kept.isStale = true;
  }

  #place(spot: Spot): Place {
    const { definition, keys, path, id, value } = spot;
    const isOfSchema = !!definition.options.exact;
    const kept = isOfSchema ? (this.#before.get(id) ?? freshMemory()) : undefined;
    const hasOwnControl = isOfSchema && this.#host.hasOwnControl(path);
    const shape = definition.shapeFor(value, hasOwnControl ? undefined : kept);
    const isLocked = !isSafe(keys) || (shape.options.readOnly && !isLeaf(shape));
    const place: Place = { ...spot, shape, kept, isLocked, parts: [] };
    this.#count++;
    if (kept) this.#note(place, kept);
    if (isLeaf(shape) || (place.isOnDemand && isMissing(value))) return place;

    this.#around.push(place);
    if (shape instanceof ObjectDefinition) this.#addFields(place, shape);
    if (shape instanceof ListDefinition) this.#addItems(place, shape);
    this.#around.pop();
    return place;
  }

  #note(place: Place, kept: Kept): void {
    const { shape, id, value } = place;
    const path = canonicalPath(place.path);
    kept.isStale = false;
    this.#kept.set(id, kept);
    place.isOnDemand = this.#isOnDemand(place, kept);
    if (place.isOnDemand && isMissing(value)) return;
    kept.isOpen ||= !place.isOnDemand;
    this.#host.drawn.set(path, shape);
    if (shape.options.exact?.isDynamic) this.dynamic.set(path, place);
  }

  #isOnDemand(place: Place, kept: Kept): boolean {
    const { shape, value, keys } = place;
    const isGroup = shape instanceof ObjectDefinition || !!shape.options.exact?.places;
    if (!isGroup || keys.length === 0) return false;
    const { required, exact } = shape.options;
    const isOptional = !required || exact?.nullable;
    if (hasSelector(shape) && isOptional) return true;
    const kind = kindOf(place);
    const isWithinItself = this.#around.some(
      (outer) => outer.shape === shape || (!!kind && kindOf(outer) === kind),
    );
    if (isWithinItself) return true;
    if (kept.isOpen || !isMissing(value)) return false;
    // A field named like an index would make a list of the group.
    const hasNumberedKeys = !!exact?.object?.activeKeys.some((key) => /^\d+$/.test(key));
    const isFarFromData = isOptional && isMissing(this.#around.at(-1)!.value);
    return hasNumberedKeys || isFarFromData || this.#count > MOST_UNASKED;
  }

  #child(
    { keys, path, id, value }: Place,
    key: Key,
    definition: Definition,
    more?: Partial<Spot>,
  ): Place {
    return this.#place({
      definition,
      keys: [...keys, key],
      path: childPath(path, key),
      id: childPath(id, key),
      value: keys.length < DEPTH_LIMIT ? getKey(value, key) : undefined,
      label: definition.options.label ?? humanize(key),
      ...more,
    });
  }

  #addFields(place: Place, { fields, options }: ObjectDefinition): void {
    const object = options.exact?.object;
    place.parts = Object.entries(fields).map(([key, field]) => this.#child(place, key, field));
    if (!object) return;
    const value = isHolder(place.value) ? place.value : {};
    const isEntry = (key: string): boolean =>
      !Object.hasOwn(fields, key) && value[key] !== undefined && !!object.entryFor(key);
    const entries = followKeys(place.kept!, Object.keys(value).filter(isEntry));
    if (entries.length === 0 && !object.takesEntries) return;
    place.entries = entries.map((entry) => {
      const more = { id: `${place.id}#${entry.id}`, label: entry.key, isEntry: true };
      return [
        entry,
        this.#child(place, entry.key, object.entryFor(entry.key, value[entry.key])!, more),
      ];
    });
  }

  #addItems(place: Place, shape: ListDefinition): void {
    const { exact, maxItems = Infinity } = shape.options;
    const fixed = exact?.places ?? [];
    const name = place.label || (shape.item.options.label ?? '');
    place.parts = fixed.map((each, at) =>
      this.#child(place, at, each, { label: each.options.label ?? `${name} ${at + 1}`.trim() }),
    );
    const length = Array.isArray(place.value) ? place.value.length : 0;
    if (fixed.length > 0 && Math.max(maxItems, length) <= fixed.length) return;
    const list = this.#host.tables.rowsOf(place, shape);
    const places = list.view.node
      .rows()
      .slice(fixed.length)
      .map((node, at) => {
        if (!rowIds.has(node)) rowIds.set(node, ++lastRowId);
        const key = rowIds.get(node);
        const label = [name, this.#host.rowName(at)].filter(Boolean).join(', ');
        return this.#child(place, fixed.length + at, shape.item, {
          id: `${place.id}#${key}`,
          label,
        });
      });
    place.rows = { list, places };
  }
}
