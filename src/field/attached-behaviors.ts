import { entryLoader } from '../entry-loader.js';
import { NONE } from '../state/field/status.js';
import { behaviorRegistry, type BehaviorRegistry } from './behavior-registry.js';
import type { Behavior, FieldOptions } from './field.js';

type BehaviorList<Item = Behavior> = readonly (Item | string)[];

interface Attachable<Target> {
  attach(target: Target): void;
  detach?(target: Target): void;
}

/** Returns the `behaviors` option as a list. A string is split at spaces and commas. */
export function listBehaviors<Item = Behavior>(
  given: string | BehaviorList<Item> | undefined,
): BehaviorList<Item> {
  return typeof given === 'string' ? (given.match(/[^\s,]+/g) ?? NONE) : (given ?? NONE);
}

/** Returns the behaviors that a field's options ask for. */
export function behaviorsFromOptions({
  mode,
  keepFocus,
  dial,
  behaviors,
}: FieldOptions): BehaviorList {
  const modeBehavior = (mode === 'forced' || mode === 'dynamic') && mode;
  const all = [
    modeBehavior,
    keepFocus && 'keep-focus',
    dial && 'dial',
    ...listBehaviors(behaviors),
  ];
  return all.filter((each) => !!each) as BehaviorList;
}

/** Without its lookup, a field would take a label or any other text for a value. */
export const lacksLookup = (wanted: BehaviorList): boolean =>
  wanted.includes('lookup') &&
  !behaviorRegistry.factoryOf('lookup') &&
  !entryLoader.isLoading?.('behaviors/lookup');

/** The behaviors of one field or form. */
export class AttachedBehaviors<Target> {
  readonly #target: Target;
  readonly #registry: BehaviorRegistry<Attachable<Target>>;
  #attached = new Set<Attachable<Target>>();
  readonly #instances = new WeakMap<object, Attachable<Target>>();

  constructor(target: Target, registry: BehaviorRegistry<Attachable<Target>>) {
    this.#target = target;
    this.#registry = registry;
  }

  /** Detaches the behaviors that are not in `wanted`, and attaches the new ones. */
  update(wanted: BehaviorList<Attachable<Target>>): void {
    const before = this.#attached;
    const now = new Set(wanted.flatMap((each) => this.#resolve(each) ?? []));
    this.#attached = now;
    for (const each of before) {
      if (!now.has(each)) each.detach?.(this.#target);
    }
    for (const each of now) {
      if (!before.has(each)) each.attach(this.#target);
    }
  }

  #resolve(wanted: Attachable<Target> | string): Attachable<Target> | undefined {
    if (typeof wanted !== 'string') return wanted;
    const factory = this.#registry.factoryOf(wanted);
    if (factory && !this.#instances.has(factory)) this.#instances.set(factory, factory());
    return factory && this.#instances.get(factory);
  }
}
