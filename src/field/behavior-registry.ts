import { whenLoaded } from '../dom/loaded.js';
import { entryLoader } from '../entry-loader.js';
import { Registry } from '../registry.js';
import type { Behavior } from './field.js';

export interface DefineBehaviorOptions {
  /**
   * Lets any other definition of the name win, earlier or later. The built-in behaviors set this.
   */
  fallback?: boolean;
}

export const behaviorRegistry = new Registry<() => Behavior>('behavior');

const missingNames = new Set<string>();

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
  behaviorRegistry.define(name, make, fallback);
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
  const existing = behaviorRegistry.get(name);
  if (existing || missingNames.has(name)) return existing;
  if (entryLoader.isLoading?.(`behaviors/${name}`)) return undefined;
  missingNames.add(name);
  whenLoaded(() => {
    if (behaviorRegistry.get(name)) return;
    const advice = `Import validated-elements/behaviors/${name}.js, or call defineBehavior().`;
    console.warn(`No behavior is named "${name}". ${advice}`);
  });
  return undefined;
}
