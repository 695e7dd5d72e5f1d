// The functions that make a model's fields.
import { card as cardType } from '../types/card.js';
import { date as dateType } from '../types/date.js';
import { datetime as datetimeType } from '../types/datetime.js';
import { decimal as decimalType } from '../types/decimal.js';
import { email as emailType } from '../types/email.js';
import type { FieldType } from '../types/field-type.js';
import { iban as ibanType } from '../types/iban.js';
import { integer as integerType } from '../types/integer.js';
import { letters as lettersType } from '../types/letters.js';
import { month as monthType } from '../types/month.js';
import { number as numberType } from '../types/number.js';
import { percent as percentType } from '../types/percent.js';
import { defineType, type DefineTypeOptions } from '../types/registry.js';
import { tel as telType } from '../types/tel.js';
import { time as timeType } from '../types/time.js';
import { url as urlType } from '../types/url.js';
import { BooleanDefinition, ChoiceDefinition, type ChoiceOptions } from './choice.js';
import type { Conditional, Definition, DefinitionOptions } from './definition.js';
import { FileDefinition, type FileOptions } from './file.js';
import { ListDefinition, type ListOptions } from './list.js';
import { ValueDefinition, type ValueOptions } from './value.js';

type Maybe<Value, Required> = Required extends true ? Value : Value | null;

type BuilderOptions<Value> = Omit<ValueOptions<Value>, 'type'>;

export interface Builder<Value> {
  (options: BuilderOptions<Value> & Conditional): Definition<Value | null, ValueOptions>;
  <Required extends boolean = false>(
    options?: BuilderOptions<Value> & { required?: Required },
  ): Definition<Maybe<Value, Required>, ValueOptions>;
}

/**
 * Returns a builder like `text()` or `date()` for a custom type.
 * @example const hex = ofType('hex');
 */
export const ofType =
  <Value = string>(type: string | FieldType): Builder<Value> =>
  (options?: BuilderOptions<Value>) =>
    new ValueDefinition<never>({ ...options, type });

/**
 * Returns a builder that defines its type when it is called. A bundle then holds only the types of
 * the builders that it uses, and a form's field finds the type by its name.
 */
const builtIn =
  <Value = string>(
    name: string,
    type: FieldType,
    defineOptions?: DefineTypeOptions,
  ): Builder<Value> =>
  (options?: BuilderOptions<Value>) => {
    defineType(name, type, defineOptions);
    return new ValueDefinition<never>({ ...options, type: name });
  };

export const text = /* @__PURE__ */ ofType('text');
export const password = /* @__PURE__ */ ofType('password');
export const letters = /* @__PURE__ */ builtIn('letters', lettersType);
export const email = /* @__PURE__ */ builtIn('email', emailType);
export const tel = /* @__PURE__ */ builtIn('tel', telType);
export const url = /* @__PURE__ */ builtIn('url', urlType);
export const integer = /* @__PURE__ */ builtIn<number>('integer', integerType);
export const number = /* @__PURE__ */ builtIn<number>('number', numberType);
export const decimal = /* @__PURE__ */ builtIn('decimal', decimalType);
export const date = /* @__PURE__ */ builtIn('date', dateType);
export const time = /* @__PURE__ */ builtIn('time', timeType);
export const datetime = /* @__PURE__ */ builtIn('datetime', datetimeType);
export const percent = /* @__PURE__ */ builtIn('percent', percentType, { fallback: true });
export const month = /* @__PURE__ */ builtIn('month', monthType, { fallback: true });
/** A phone number. Requires `import 'validated-elements/types/phone.js'`. */
export const phone = /* @__PURE__ */ ofType('phone');
export const card = /* @__PURE__ */ builtIn('card', cardType);
export const iban = /* @__PURE__ */ builtIn('iban', ibanType);

/** A boolean. With `required`, the value must be true. */
export function boolean(
  options: DefinitionOptions<boolean> & Conditional,
): Definition<boolean | null>;
export function boolean(options?: DefinitionOptions<boolean>): Definition<boolean>;
export function boolean(options: DefinitionOptions<boolean> = {}): Definition {
  return new BooleanDefinition(options);
}

/** One of the given values. */
export function choice<const Value extends string | number | boolean>(
  values: readonly Value[],
  options: ChoiceOptions<NoInfer<Value>> & Conditional,
): Definition<Value | null, ChoiceOptions>;
export function choice<
  const Value extends string | number | boolean,
  Required extends boolean = false,
>(
  values: readonly Value[],
  options?: ChoiceOptions<NoInfer<Value>> & { required?: Required },
): Definition<Maybe<Value, Required>, ChoiceOptions>;
export function choice(
  values: readonly (string | number | boolean)[],
  options: ChoiceOptions = {},
): Definition {
  return new ChoiceDefinition(values, options);
}

/** A list of items. A missing list counts as empty, and `required` demands at least one item. */
export function list<Item>(
  item: { readonly inferred?: Item } & Definition,
  options: ListOptions<NoInfer<Item>> & Conditional,
): Definition<Item[] | null, ListOptions>;
export function list<Item>(
  item: { readonly inferred?: Item } & Definition,
  options?: ListOptions<NoInfer<Item>>,
): Definition<Item[], ListOptions>;
export function list(item: Definition, options: ListOptions = {}): Definition {
  return new ListDefinition(item, options);
}

/** An uploaded file. For several, use `list(file())`. */
export function file(options: FileOptions & Conditional): Definition<File | null, FileOptions>;
export function file<Required extends boolean = false>(
  options?: FileOptions & { required?: Required },
): Definition<Maybe<File, Required>, FileOptions>;
export function file(options: FileOptions = {}): Definition {
  return new FileDefinition(options);
}
