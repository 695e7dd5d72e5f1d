import { readConditionalFields } from './conditional-fields.js';
import { Definition, type DefinitionOptions, type Exactness } from './definition.js';
import type { ShapeMemory } from './schema-info.js';
import {
  DEPTH_LIMIT,
  formatPath,
  getKey,
  isWithin,
  isContainer,
  isMissing,
  isPlain,
  type Container,
} from './path.js';
import type { ValidationRun } from './validation-run.js';
import type { ValueOptions } from './value.js';

export type Fields = Readonly<Record<string, Definition>>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface ObjectOptions<Value = any> extends DefinitionOptions<Value> {
  /** Lets a nested model be missing or entirely empty. Its value is then `null`. */
  optional?: boolean;
}

export interface Extras {
  /**
   * @internal The JSON Schema definition that validates the whole object. `fields` then mirrors the
   * schema's properties, and may add to them.
   */
  wholeSchema?: Definition;
}

export function isEmpty(value: unknown, depth = 0): boolean {
  if (isMissing(value) || value === '' || value === false) return true;
  if (!isPlain(value) || depth >= DEPTH_LIMIT) return false;
  return Object.values(value).every((each) => isEmpty(each, depth + 1));
}

/** Sets a property, and treats `__proto__` as an ordinary key. */
export function setOwnKey(container: Container, key: string, value: unknown): void {
  if (key !== '__proto__') return void (container[key] = value);
  Object.defineProperty(container, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** Whether a field is not from a JSON Schema, or has been given rules beyond its schema. */
export const isAddedToSchema = ({ options }: Definition): boolean =>
  !options.schemaInfo || !!options.rules;

interface KeyedField {
  key: string;
  field: Definition;
  /** True if the key is also on `Object.prototype`, such as `constructor`. */
  inherited: boolean;
}

function toKeyedField([key, field]: [string, Definition]): KeyedField {
  if (!(field instanceof Definition)) {
    throw new TypeError(`The field "${key}" must be made by text(), list() or the like.`);
  }
  return { key, field, inherited: key in Object.prototype };
}

/** An object with named fields. */
export class ObjectDefinition<Value = unknown> extends Definition<Value, ObjectOptions & Extras> {
  readonly fields: Fields;
  /** The fields that have no `when`. */
  readonly #unconditional: KeyedField[];
  /** The fields that have a `when`. */
  readonly #conditional: KeyedField[];
  /** The fields without a `when` that `wholeSchema` does not validate alone. */
  readonly #addedToSchema: KeyedField[];
  /** Has each key set to null. Copying this object is quicker than adding the keys one by one. */
  readonly #valueTemplate: Container;
  readonly #extendedShapes = new WeakMap<Definition, Definition>();
  readonly #equalsPairs: [string, string][];

  constructor(fields: Fields, options: ObjectOptions & Extras & Exactness) {
    super(options);
    this.fields = fields;
    const entries = Object.entries(fields).map(toKeyedField);
    const hasEveryKey = entries.every(
      ({ field, inherited }) => !field.options.schemaInfo && !inherited,
    );
    this.#unconditional = entries.filter(({ field }) => !field.options.when);
    this.#conditional = entries.filter(({ field }) => field.options.when);
    this.#addedToSchema = this.#unconditional.filter(({ field }) => isAddedToSchema(field));
    this.#valueTemplate = hasEveryKey
      ? Object.fromEntries(entries.map(({ key }) => [key, null]))
      : {};
    this.#equalsPairs = entries.flatMap(({ key, field }) => {
      const { equals } = field.options as ValueOptions;
      return equals ? [[key, equals]] : [];
    });
  }

  /** @internal */
  with(options: Partial<ObjectOptions & Extras & Exactness>): ObjectDefinition<Value> {
    return new ObjectDefinition(this.fields, { ...this.options, ...options });
  }

  /** @internal */
  override shapeFor(value: unknown, memory?: ShapeMemory): Definition {
    const shape = this.options.wholeSchema?.shapeFor(value, memory);
    if (!shape) return this;
    const added = Object.entries(this.fields).filter(([, field]) => isAddedToSchema(field));
    if (!(shape instanceof ObjectDefinition) || added.length === 0) return shape;
    if (!this.#extendedShapes.has(shape)) {
      this.#extendedShapes.set(
        shape,
        new ObjectDefinition({ ...shape.fields, ...Object.fromEntries(added) }, shape.options),
      );
    }
    return this.#extendedShapes.get(shape)!;
  }

  /** @internal */
  read(input: unknown, run: ValidationRun): unknown {
    const { options } = this;
    const { keys } = run;
    if (options.wholeSchema) return this.#readWithSchema(options.wholeSchema, input, run);
    if (keys.length > 0 && this.#isLeftOut(input)) return this.validateMissing(run);
    const isObject = isContainer(input) && !Array.isArray(input);
    // As in a form, a missing group counts as a group of empty fields. A missing record or row is
    // an error.
    const isEmptyGroup = isMissing(input) && typeof keys.at(-1) === 'string';
    if (!isObject && !isEmptyGroup) return run.fail({ code: 'type' }, options);
    if (keys.length >= DEPTH_LIMIT) return run.fail({ code: 'limit', key: 'limit.depth' }, options);

    const value = { ...this.#valueTemplate };
    this.#readFields(input ?? {}, run, this.#unconditional, value);
    if (this.#conditional.length > 0) this.#readConditional(input ?? {}, run, value);
    if (this.#equalsPairs.length > 0) this.#checkEquals(value, run);
    if (options.rules) run.defer(options.rules, value, options, true);
    return value;
  }

  #isLeftOut(input: unknown): boolean {
    return !!this.options.optional && (isMissing(input) || (isContainer(input) && isEmpty(input)));
  }

  #readFields(input: Container, run: ValidationRun, entries: KeyedField[], value: Container): void {
    const { keys } = run;
    const depth = keys.push('') - 1;
    for (const { key, field, inherited } of entries) {
      keys[depth] = key;
      const read = field.read(inherited ? getKey(input, key) : input[key], run);
      if (read === undefined) continue;
      if (inherited) setOwnKey(value, key, read);
      else value[key] = read;
    }
    keys.pop();
  }

  #readConditional(input: Container, run: ValidationRun, value: Container): void {
    const readOther = (key: string): unknown =>
      getKey(Object.hasOwn(this.fields, key) ? value : input, key);
    const keys = (): string[] => Object.keys({ ...this.fields, ...input });
    const activeValues = readConditionalFields(this.#conditional, input, run, readOther, keys);
    for (const { key } of this.#conditional) {
      if (activeValues.get(key) !== undefined) setOwnKey(value, key, activeValues.get(key));
      else if (value[key] !== null) Reflect.deleteProperty(value, key);
    }
  }

  #checkEquals(value: Container, run: ValidationRun): void {
    for (const [key, otherKey] of this.#equalsPairs) {
      if (isMissing(value[key]) || value[key] === value[otherKey]) continue;
      const other = this.fields[otherKey]?.options.label ?? otherKey;
      run.keys.push(key);
      run.fail({ code: 'equals', params: { other } }, this.fields[key]!.options);
      run.keys.pop();
    }
  }

  /**
   * Validates the input against the JSON Schema. A field that was added, or has rules or a `when`,
   * is validated by its own definition instead.
   */
  #readWithSchema(whole: Definition, input: unknown, run: ValidationRun): unknown {
    const { rules, required } = this.options;
    if (input === undefined && run.keys.length > 0) {
      return required ? this.validateMissing(run) : undefined;
    }
    const addedFields = this.#addedToSchema;
    const isExtended =
      addedFields.length + this.#conditional.length > 0 &&
      isContainer(input) &&
      !Array.isArray(input);
    const start = run.problems.length;
    const value = whole.read(input, run);
    if (isExtended && isContainer(value)) {
      const replaced = [...addedFields, ...this.#conditional];
      const paths = replaced.map(({ key }) => formatPath([...run.keys, key]));
      const schemaProblems = run.problems.splice(start);
      run.problems.push(
        ...schemaProblems.filter(({ path }) => !paths.some((each) => isWithin(path, each))),
      );
      this.#readFields(input, run, addedFields, value);
      this.#readConditional(input, run, value);
    }
    if (rules && isContainer(value)) run.defer(rules, value, this.options, true);
    return value;
  }
}
