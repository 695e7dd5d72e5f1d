import { whenLoaded } from '../dom/loaded.js';
import type { Behavior } from './field.js';

export interface DefineBehaviorOptions {
  /**
   * Gives way to another definition of the name, earlier or later, as the built-in behaviors do.
   */
  fallback?: boolean;
}

const definitions = new Map<string, { make: () => Behavior; fallback?: boolean }>();
const missed = new Set<string>();

/** Called after a behavior is defined, for fields that named it before it existed. */
export const behaviorListeners = new Set<() => void>();

/**
 * Names a behavior, for `behaviors="…"`. `make` runs once for each field. A name can be taken once.
 * @example defineBehavior('fine-dial', () => dial({ step: '0.01' }));
 */
export function defineBehavior(
  name: string,
  make: () => Behavior,
  { fallback }: DefineBehaviorOptions = {},
): void {
  if (!/^[^\s,]+$/.test(name ?? '') || typeof make !== 'function') {
    throw new TypeError(
      'defineBehavior() needs a name of one word, and a function that makes the behavior.',
    );
  }
  const known = definitions.get(name.toLowerCase());
  if (known && (fallback || known.make === make)) return;
  if (known && !known.fallback) throw new Error(`The behavior "${name}" is already defined.`);
  definitions.set(name.toLowerCase(), { make, fallback });
  for (const listener of behaviorListeners) listener();
}

/** Takes the exports of an index file. `keepFocus` gets the name `keep-focus`. */
export function defineBuiltInBehaviors(exported: Record<string, () => Behavior>): void {
  for (const [name, make] of Object.entries(exported)) {
    defineBehavior(name.replace(/[A-Z]/g, '-$&'), make, { fallback: true });
  }
}

/** Warns once of a name that is still undefined when the page has loaded. */
export function makerOf(given: string): (() => Behavior) | undefined {
  const name = given.toLowerCase();
  const known = definitions.get(name);
  if (known || missed.has(name)) return known?.make;
  missed.add(name);
  whenLoaded(() => {
    if (definitions.has(name)) return;
    const remedy = `Import validated-elements/behaviors/${name}.js, or call defineBehavior().`;
    console.warn(`No behavior is named "${name}". ${remedy}`);
  });
  return undefined;
}
