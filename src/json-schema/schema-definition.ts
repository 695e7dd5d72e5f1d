import { Definition, type DefinitionOptions, type Exactness } from '../model/definition.js';
import type { ShapeMemory } from '../model/schema-info.js';
import { isMissing } from '../model/path.js';
import type { ValidationRun } from '../model/validation-run.js';
import { checkFor, passes } from './evaluate.js';
import { Evaluation, isFailure, TooDeepError, type Check } from './evaluation.js';
import { withAlwaysApplied, cacheKeyOf, type SchemaNode } from './schema-node.js';
import { KnownKeysFilter } from './known-keys-filter.js';
import { reportProblems } from './report-problems.js';
import { annotationsOf, ShapeResolver } from './shape/shape-resolver.js';
import type { DefinitionFactory } from './shape/objects.js';

/**
 * A definition that validates with JSON Schema. What a form renders for it depends on the value.
 */
class SchemaDefinition extends Definition {
  /** The value must pass all of these subschemas. */
  readonly nodes: SchemaNode[];
  readonly #define: DefinitionFactory;
  #checks?: Check[];
  #outline?: KnownKeysFilter;
  #shaper?: ShapeResolver;

  constructor(
    nodes: SchemaNode[],
    options: DefinitionOptions & Exactness,
    define: DefinitionFactory,
  ) {
    super(options);
    this.nodes = nodes;
    this.#define = define;
  }

  with(options: Partial<DefinitionOptions & Exactness>): SchemaDefinition {
    return new SchemaDefinition(this.nodes, { ...this.options, ...options }, this.#define);
  }

  override shapeFor(value: unknown, memory?: ShapeMemory): Definition {
    this.#shaper ??= new ShapeResolver(this.nodes, this.options, this.#define);
    return this.#shaper.shapeFor(value, memory);
  }

  read(input: unknown, run: ValidationRun): unknown {
    const { options } = this;
    const { required, rules } = options;
    const isAbsent = input === undefined && run.keys.length > 0;
    if (isAbsent) return required ? run.fail({ code: 'required' }, options) : undefined;
    try {
      const evaluation = new Evaluation(!!run.prefersVariant);
      this.#checks ??= this.nodes.map(checkFor);
      for (const check of this.#checks) {
        const result = check(input, evaluation, false);
        if (isFailure(result)) reportProblems(result, run);
      }
      this.#outline ??= new KnownKeysFilter(this.nodes);
      const value = this.#outline.copy(input, run.keys.length);
      if (rules && !isMissing(value)) run.defer(rules, value, options, typeof value === 'object');
      return value;
    } catch (error) {
      if (!(error instanceof TooDeepError)) throw error;
      return run.fail({ code: 'limit', key: 'limit.depth' }, options);
    }
  }
}

/** Returns a function that creates and caches the definitions of one schema. */
export function createDefinitionFactory(): DefinitionFactory {
  const cache = new Map<string, Definition>();
  return function define(nodes, required): Definition {
    const id = `${cacheKeyOf(nodes)} ${required}`;
    if (!cache.has(id)) {
      const accepts = (value: unknown): boolean => nodes.every((node) => passes(node, value));
      const schemaInfo = { nullable: accepts(null), allowsEmptyText: accepts('') };
      cache.set(
        id,
        new SchemaDefinition(
          nodes,
          { ...annotationsOf(withAlwaysApplied(...nodes)), required, schemaInfo },
          define,
        ),
      );
    }
    return cache.get(id)!;
  };
}
