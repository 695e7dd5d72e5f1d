import { whenLoaded } from '../dom/loaded.js';
import type { Behavior } from './field.js';

export interface DefineBehaviorOptions {
  /**
   * Gives way to another definition of the name, earlier or later, as the built-in behaviors do.
   */
  fallback?: boolean;
}

const definitions = new Map<string, { make: () => Behavior; fallback?: boolean }>();
const missingNames = new Set<string>();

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
  const existing = definitions.get(name.toLowerCase());
  if (existing && (fallback || existing.make === make)) return;
  if (existing && !existing.fallback) throw new Error(`The behavior "${name}" is already defined.`);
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
