import type { Wording } from '../messages/problem.js';
import type { Rule } from '../rules/rule.js';
import type { SchemaInfo, ShapeMemory } from './schema-info.js';
import type { ValidationRun } from './validation-run.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface DefinitionOptions<Value = any> extends Wording {
  hint?: string;
  required?: boolean;
  rules?: readonly Rule<Value>[];
  /** What `<model-form>` starts a new record or row with. */
  initial?: unknown;
  readOnly?: boolean;
  /** It shows and is checked only while this is true of the object that holds it. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  when?: (data: any) => unknown;
}

/**
 * Set on what comes from JSON Schema, where `required` is about the key, and `null` and blank text
 * are values like any other.
 */
export interface Exactness {
  /** @internal */
  schemaInfo?: SchemaInfo<Definition>;
}

/** Describes one value of a model. */
export abstract class Definition<
  Value = unknown,
  Options extends DefinitionOptions = DefinitionOptions,
> {
  /** For type inference only. */
  declare readonly inferred?: Value;
  readonly options: Readonly<Options & Exactness>;

  constructor(options: Options & Exactness) {
    this.options = options;
  }

  /** @internal A copy with some options replaced. */
  abstract with(options: Partial<Options & Exactness>): Definition<Value, Options>;

  /**
   * @internal Returns the value as far as it can be read, and reports to `run` what is wrong with
   * it.
   */
  abstract read(input: unknown, run: ValidationRun): unknown;

  /** @internal The definition to draw for a value. Only one from a schema depends on that. */
  shapeFor(_value: unknown, _memory?: ShapeMemory): Definition {
    return this;
  }

  /** @internal Judges a missing value. */
  protected absent(run: ValidationRun): null {
    return this.options.required ? run.fail({ code: 'required' }, this.options) : null;
  }
}

/** The TypeScript type of a model's or a definition's value. */
export type Infer<Of> = Of extends { readonly inferred?: infer Value } ? Value : never;
