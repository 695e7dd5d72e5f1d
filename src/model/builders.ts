// The functions that make a model's fields.
import type { FieldType } from '../types/field-type.js';
import { BooleanDefinition, ChoiceDefinition, type ChoiceOptions } from './choice.js';
import type { Definition, DefinitionOptions } from './definition.js';
import { FileDefinition, type FileOptions } from './file.js';
import { ListDefinition, type ListOptions } from './list.js';
import { ValueDefinition, type ValueOptions } from './value.js';

type Maybe<Value, Required> = Required extends true ? Value : Value | null;

export type Builder<Value> = <Required extends boolean = false>(
  options?: Omit<ValueOptions<Value>, 'type'> & { required?: Required },
) => Definition<Maybe<Value, Required>, ValueOptions>;

/**
 * Returns a builder like `text()` or `date()` for a custom type.
 * @example const hex = ofType('hex');
 */
export const ofType =
  <Value = string>(type: string | FieldType): Builder<Value> =>
  (options) =>
    new ValueDefinition({ ...options, type });

export const text = ofType('text');
export const password = ofType('password');
export const letters = ofType('letters');
export const email = ofType('email');
export const tel = ofType('tel');
export const url = ofType('url');
export const integer = ofType<number>('integer');
export const number = ofType<number>('number');
export const decimal = ofType('decimal');
export const date = ofType('date');
export const time = ofType('time');
export const datetime = ofType('datetime');
export const percent = ofType('percent');
export const month = ofType('month');
/** A phone number. Requires `import 'validated-elements/types/phone.js'`. */
export const phone = ofType('phone');
export const card = ofType('card');
export const iban = ofType('iban');

/** A boolean. With `required`, the value must be true. */
export const boolean = (options: DefinitionOptions<boolean> = {}): Definition<boolean> =>
  new BooleanDefinition(options);

/** One of the given values. */
export const choice = <
  const Value extends string | number | boolean,
  Required extends boolean = false,
>(
  values: readonly Value[],
  options: ChoiceOptions<NoInfer<Value>> & { required?: Required } = {},
): Definition<Maybe<Value, Required>, ChoiceOptions> => new ChoiceDefinition(values, options);

/** A list of items. A missing list counts as empty, and `required` demands at least one item. */
export const list = <Item>(
  item: { readonly inferred?: Item } & Definition,
  options: ListOptions<NoInfer<Item>> = {},
): Definition<Item[], ListOptions> => new ListDefinition<Item>(item, options);

/** An uploaded file. For several, use `list(file())`. */
export const file = <Required extends boolean = false>(
  options: FileOptions & { required?: Required } = {},
): Definition<Maybe<File, Required>, FileOptions> => new FileDefinition(options);
