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

/** The factories of the behaviors for fields, or of those for forms. */
export class BehaviorRegistry<Made> extends Registry<() => Made> {
  readonly #kind: string;
  readonly #definer: string;
  readonly #missingNames = new Set<string>();

  /** Errors name the `kind` of behavior, and the public function that defines one. */
  constructor(kind: string, definer: string) {
    super(kind);
    this.#kind = kind;
    this.#definer = definer;
  }

  override define(name: string, make: () => Made, isFallback?: boolean): void {
    if (!/^[^\s,]+$/.test(name ?? '') || typeof make !== 'function') {
      throw new TypeError(
        `${this.#definer}() needs a name of one word, and a function that makes the behavior.`,
      );
    }
    super.define(name, make, isFallback);
  }

  /** Registers each export of an index file in kebab case: `keepFocus` becomes `keep-focus`. */
  defineBuiltIn(exported: Record<string, () => Made>): void {
    for (const [name, make] of Object.entries(exported)) {
      this.define(name.replace(/[A-Z]/g, '-$&'), make, true);
    }
  }

  /** Returns the factory for a name. Warns once if it is still undefined after the page loads. */
  factoryOf(given: string): (() => Made) | undefined {
    const name = given.toLowerCase();
    const existing = this.get(name);
    if (existing || this.#missingNames.has(name)) return existing;
    if (entryLoader.isLoading?.(`behaviors/${name}`)) return undefined;
    this.#missingNames.add(name);
    whenLoaded(() => {
      if (this.get(name)) return;
      const advice = `Import validated-elements/behaviors/${name}.js, or call ${this.#definer}().`;
      console.warn(`No ${this.#kind} is named "${name}". ${advice}`);
    });
    return undefined;
  }
}

export const behaviorRegistry = new BehaviorRegistry<Behavior>('behavior', 'defineBehavior');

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
  behaviorRegistry.define(name, make, fallback);
}
