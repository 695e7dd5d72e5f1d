import type { Wording } from '../messages/problem.js';
import type { Rule } from '../rules/rule.js';
import type { SchemaInfo, ShapeMemory } from './schema-info.js';
import type { ValidationRun } from './validation-run.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface DefinitionOptions<Value = any> extends Wording {
  /** Help text that a form shows with the field. */
  hint?: string;
  required?: boolean;
  /** The app's own validation rules for this value. */
  rules?: readonly Rule<Value>[];
  /** The value that `<model-form>` gives this field in a new record or row. */
  initial?: unknown;
  readOnly?: boolean;
  /** A heading under which `<model-form>` groups the fields that share it. The data is not nested. */
  section?: string;
  /** How many columns of a `<model-form>` the field takes, where there is room. */
  span?: 1 | 2 | 'full';
  /**
   * The field is shown and validated only while this returns true. `data` is the object that
   * contains the field.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  when?: (data: any) => unknown;
}

/** The options of a definition that has a `when`. Its value is `null` while it is hidden. */
export type Conditional = Required<Pick<DefinitionOptions, 'when'>>;

/**
 * Marks a definition that comes from JSON Schema. There, `required` means that the key must be
 * present, and `null` and blank text are values like any other.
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

  /**
   * @internal Vue puts no proxy around an object that has its own tag. A method that is called
   * through a proxy cannot reach private fields.
   */
  get [Symbol.toStringTag](): string {
    return 'Definition';
  }

  /** @internal Returns a copy with some options replaced. */
  abstract with(options: Partial<Options & Exactness>): Definition<Value, Options>;

  /** @internal Returns as much of the value as can be read, and reports its problems to `run`. */
  abstract read(input: unknown, run: ValidationRun): unknown;

  /** @internal Returns the definition to render. Only for a JSON Schema does the value matter. */
  shapeFor(_value: unknown, _memory?: ShapeMemory): Definition {
    return this;
  }

  /** @internal Validates a missing value, which is an error if the field is required. */
  protected validateMissing(run: ValidationRun): null {
    return this.options.required ? run.fail({ code: 'required' }, this.options) : null;
  }
}

/** The TypeScript type of a model's or a definition's value. */
export type Infer<Of> = Of extends { readonly inferred?: infer Value } ? Value : never;
