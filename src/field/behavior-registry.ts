import { whenLoaded } from '../dom/loaded.js';
import type { Behavior } from './field.js';

export interface DefineBehaviorOptions {
  /**
   * Lets any other definition of the name win, earlier or later. The built-in behaviors set this.
   */
  fallback?: boolean;
}

const definitions = new Map<string, { make: () => Behavior; fallback?: boolean }>();
const missingNames = new Set<string>();

/** Called after a behavior is defined, for fields that named it before it existed. */
export const behaviorListeners = new Set<() => void>();

/**
 * Registers a behavior under a name, for `behaviors="…"`. `make` runs once for each field. Throws
 * if the name is already taken.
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
  const existing = definitions.get(name.toLowerCase());
  if (existing && (fallback || existing.make === make)) return;
  if (existing && !existing.fallback) throw new Error(`The behavior "${name}" is already defined.`);
  definitions.set(name.toLowerCase(), { make, fallback });
  for (const listener of behaviorListeners) listener();
}

/** Registers each export of an index file in kebab case: `keepFocus` becomes `keep-focus`. */
export function defineBuiltInBehaviors(exported: Record<string, () => Behavior>): void {
  for (const [name, make] of Object.entries(exported)) {
    defineBehavior(name.replace(/[A-Z]/g, '-$&'), make, { fallback: true });
  }
}

/** Returns the factory for a name. Warns once if it is still undefined after the page loads. */
export function behaviorFactoryOf(given: string): (() => Behavior) | undefined {
  const name = given.toLowerCase();
  const existing = definitions.get(name);
  if (existing || missingNames.has(name)) return existing?.make;
  missingNames.add(name);
  whenLoaded(() => {
    if (definitions.has(name)) return;
    const advice = `Import validated-elements/behaviors/${name}.js, or call defineBehavior().`;
    console.warn(`No behavior is named "${name}". ${advice}`);
  });
  return undefined;
}
