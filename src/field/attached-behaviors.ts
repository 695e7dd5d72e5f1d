import { entryLoader } from '../entry-loader.js';
import { NONE } from '../state/field/status.js';
import { behaviorFactoryOf } from './behavior-registry.js';
import type { Behavior, Field, FieldOptions } from './field.js';

type BehaviorList = readonly (Behavior | string)[];

/** Returns the `behaviors` option as a list. A string is split at spaces and commas. */
export function listBehaviors(given: FieldOptions['behaviors']): BehaviorList {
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
  !behaviorFactoryOf('lookup') &&
  !entryLoader.isLoading?.('behaviors/lookup');

/** The behaviors of one field. */
export class AttachedBehaviors {
  readonly #field: Field;
  #attached = new Set<Behavior>();
  readonly #instances = new WeakMap<() => Behavior, Behavior>();

  constructor(field: Field) {
    this.#field = field;
  }

  /** Detaches the behaviors that are not in `wanted`, and attaches the new ones. */
  update(wanted: BehaviorList): void {
    const before = this.#attached;
    const now = new Set(wanted.flatMap((each) => this.#resolve(each) ?? []));
    this.#attached = now;
    for (const each of before) {
      if (!now.has(each)) each.detach?.(this.#field);
    }
    for (const each of now) {
      if (!before.has(each)) each.attach(this.#field);
    }
  }

  #resolve(wanted: Behavior | string): Behavior | undefined {
    if (typeof wanted !== 'string') return wanted;
    const factory = behaviorFactoryOf(wanted);
    if (factory && !this.#instances.has(factory)) this.#instances.set(factory, factory());
    return factory && this.#instances.get(factory);
  }
}
