import { languageLoader, type Messages } from '../messages/catalogs.js';
import { normalizeLocale } from '../messages/locale.js';
import type { FieldError } from '../messages/problem.js';
import type { Rule } from '../rules/rule.js';
import { addOns, logMissingImport, missingAddOnProblem, type Spelling } from './add-ons.js';
import type { Conditional, Definition, Exactness, Infer } from './definition.js';
import { isPathInto, isPost } from './detect-post.js';
import { ObjectDefinition, type Extras, type Fields, type ObjectOptions } from './object.js';
import { isContainer, parsePath, type Container } from './path.js';
import { runRules } from './run-rules.js';
import { ValidationRun } from './validation-run.js';
import { MessageCache } from './message-cache.js';
import type { JsonSchemaConverter, StandardResult, StandardSchema } from './standard-schema.js';

export interface ValidateOptions {
  /** The locale of the messages, and of numbers and dates in a form post; English by default. */
  locale?: string;
  /** Passed to every rule as `context.services`. */
  services?: unknown;
  /** Passed to every rule as `context.signal`. */
  signal?: AbortSignal;
  /** Overrides messages for this call. */
  messages?: Messages;
  /**
   * How a form post writes numbers and dates: `canonical` as the elements submit them, or `text` as
   * the user typed them. By default both are accepted, and a number that could be read in two ways
   * is an error.
   */
  spelling?: Spelling;
}

/** The result of validating data against a model. */
export type Validation<Value> = { errors: FieldError[]; warnings: FieldError[] } & (
  | { valid: true; value: Value }
  /** `value` holds as much of the data as could be read. */
  | { valid: false; value: unknown }
);

/** The object type that a set of field definitions describes. */
export type InferFields<Of extends Fields> = { -readonly [Name in keyof Of]: Infer<Of[Name]> } & {};

type Additions<Value> =
  { [Name in keyof Value]?: Definition | readonly Rule<NonNullable<Value[Name]>>[] } | Fields;

type Extended<Value, More> = {
  [Name in keyof Value | keyof More]: Name extends keyof More
    ? More[Name] extends Definition
      ? Infer<More[Name]>
      : Value[Name & keyof Value]
    : Value[Name & keyof Value];
} & {};

function toStandardResult<Value>({
  valid,
  value,
  errors,
}: Validation<Value>): StandardResult<Value> {
  if (valid) return { value };
  return { issues: errors.map(({ message, path }) => ({ message, path: parsePath(path) })) };
}

/** Asking `instanceof` would bring the code for lists into every bundle. */
const isContainerDefinition = (field: Definition): boolean => 'item' in field || 'fields' in field;

/** The fields and rules of a record. A model validates data in a browser or on a server. */
export class Model<Value = Record<string, unknown>>
  extends ObjectDefinition<Value>
  implements StandardSchema<Value>
{
  readonly #messageCache = new MessageCache();
  /** The keys of the lists and groups. Empty for a JSON Schema, whose keys are never paths. */
  readonly #containerKeys = Object.keys(this.options.schemaInfo ? {} : this.fields).filter((key) =>
    isContainerDefinition(this.fields[key]!),
  );

  /** The Standard Schema interface, through which other libraries can use the model. */
  get '~standard'(): StandardSchema<Value>['~standard'] & {
    readonly jsonSchema: JsonSchemaConverter;
    readonly types?: { input: Value; output: Value };
  } {
    const convert: JsonSchemaConverter['input'] = ({ target }) => {
      if (!addOns.toJsonSchema) throw new Error(logMissingImport('Writing a JSON Schema'));
      return addOns.toJsonSchema(this, { target });
    };
    return {
      version: 1,
      vendor: 'validated-elements',
      validate: (input, options) => {
        const result = this.#validate(input, options?.libraryOptions ?? {}, true);
        return result instanceof Promise ? result.then(toStandardResult) : toStandardResult(result);
      },
      jsonSchema: { input: convert, output: convert },
    };
  }

  /** @internal */
  override with(options: Partial<ObjectOptions & Extras & Exactness>): Model<Value> {
    return new Model(this.fields, { ...this.options, ...options });
  }

  /**
   * Validates an object, a `FormData` or `URLSearchParams`. An asynchronous rule gives an error
   * here: use `validateAsync` instead.
   */
  validate(input: unknown, options: ValidateOptions = {}): Validation<Value> {
    return this.#validate(input, options, false) as Validation<Value>;
  }

  /** Like `validate`, but waits for asynchronous rules, and loads the messages for `locale`. */
  async validateAsync(input: unknown, options: ValidateOptions = {}): Promise<Validation<Value>> {
    if (options.locale) await languageLoader.load?.(options.locale);
    return this.#validate(input, options, true);
  }

  /**
   * Returns a new model with more fields and rules. An array of rules in place of a definition is
   * added to the rules of the existing field.
   * @example const Stored = Signup.extend({ email: [notRegistered] }, { rules: [withinQuota] });
   */
  extend<const More extends Additions<Value>>(
    fields: More,
    options: ObjectOptions<Value> = {},
  ): Model<Extended<Value, More>> {
    const additions = Object.entries(fields as Record<string, Definition | Rule[]>);
    const more = additions.map(
      ([name, addition]) => [name, this.#extendField(name, addition)] as const,
    );
    const rules = [...(this.options.rules ?? []), ...(options.rules ?? [])];
    return new Model(
      { ...this.fields, ...Object.fromEntries(more) },
      { ...this.options, ...options, rules: rules.length > 0 ? rules : undefined },
    );
  }

  #extendField(name: string, addition: Definition | Rule[]): Definition {
    if (!Array.isArray(addition)) return addition;
    const field = Object.hasOwn(this.fields, name) ? this.fields[name] : undefined;
    if (!field) throw new TypeError(`The model has no field "${name}" to add rules to.`);
    return field.with({ rules: [...(field.options.rules ?? []), ...addition] });
  }

  #validate(
    input: unknown,
    options: ValidateOptions,
    async: boolean,
  ): Validation<Value> | Promise<Validation<Value>> {
    const { locale, services, signal, spelling } = options;
    const usable = typeof locale === 'string' && normalizeLocale(locale);
    const run = new ValidationRun(usable || 'en');
    let data: unknown = null;
    try {
      const isPosted = isPost(input) || this.#isFlattenedPost(input);
      data = isPosted ? this.#readPosted(input as Container, run, spelling) : this.read(input, run);
    } catch {
      // A getter in the data threw, or a flattened post was too large or had uneven columns.
      run.fail({ code: 'type' }, {});
    }
    const pendingRules =
      run.deferredRules.length > 0 && runRules(run, { data, services, signal, async });
    if (!pendingRules) return this.#toResult(data, run, options.messages);
    return pendingRules.then(() => this.#toResult(data, run, options.messages));
  }

  /** Whether the input is a form post that a framework has turned into an object keyed by path. */
  #isFlattenedPost(input: unknown): boolean {
    if (!isContainer(input)) return false;
    for (const containerKey of this.#containerKeys) {
      if (input[containerKey]) continue;
      const isPath = (name: string): boolean =>
        isPathInto(name, containerKey) && !Object.hasOwn(this.fields, name);
      if (Object.keys(input).some(isPath)) return true;
    }
    return false;
  }

  #readPosted(input: Container, run: ValidationRun, spelling?: Spelling): unknown {
    if (addOns.readPost) return addOns.readPost(this, input, run, spelling);
    return run.fail(missingAddOnProblem('type', 'Reading a form post'), {});
  }

  #toResult(
    value: unknown,
    { problems, locale }: ValidationRun,
    given?: Messages,
  ): Validation<Value> {
    const errors: FieldError[] = [];
    const warnings: FieldError[] = [];
    const own = this.options.messages;
    const messages = own && given ? { ...own, ...given } : (given ?? own);
    for (const each of problems) {
      const { problem, path } = each;
      const list = problem.warning ? warnings : errors;
      list.push({
        path,
        code: problem.code,
        message: this.#messageCache.messageFor(each, locale, messages),
      });
    }
    return { valid: errors.length === 0, value, errors, warnings } as Validation<Value>;
  }
}

/**
 * Composes fields into a model, whose TypeScript type is inferred.
 * @example const Guest = model({ name: text({ required: true }), age: integer({ min: 0 }) });
 */
export function model<Of extends Fields>(
  fields: Of,
  options: ObjectOptions<InferFields<Of>> & Conditional,
): Model<InferFields<Of> | null>;
export function model<Of extends Fields, Optional extends boolean = false>(
  fields: Of,
  options?: ObjectOptions<InferFields<Of>> & { optional?: Optional },
): Model<Optional extends true ? InferFields<Of> | null : InferFields<Of>>;
export function model(fields: Fields, options: ObjectOptions = {}): Model<unknown> {
  return new Model(fields, options);
}
