import '../setup/check-messages.js';
import '../setup/symbol-metadata.js';

export { defineMessages, type Messages } from '../../src/messages/catalogs.js';
export { loadLanguage } from '../../src/messages/languages.js';
export type { ErrorCode } from '../../src/messages/error-codes.js';
export type { FieldError } from '../../src/messages/problem.js';
export { all, any } from '../../src/rules/chain.js';
export type {
  Rule,
  RuleContext,
  RuleFailure,
  RuleFunction,
  RuleObject,
  RuleResult,
} from '../../src/rules/rule.js';
export type { FieldType, TypeContext } from '../../src/types/field-type.js';
export { defineType, type DefineTypeOptions } from '../../src/types/registry.js';
export {
  boolean,
  card,
  choice,
  date,
  datetime,
  decimal,
  email,
  file,
  iban,
  integer,
  letters,
  list,
  month,
  number,
  ofType,
  password,
  percent,
  phone,
  tel,
  text,
  time,
  url,
} from '../../src/model/builders.js';
export type { ChoiceOptions } from '../../src/model/choice.js';
export { field, modelOf } from '../../src/model/decorators.js';
export type { Definition, DefinitionOptions, Infer } from '../../src/model/definition.js';
export type { FileOptions } from '../../src/model/file.js';
export type { ListOptions } from '../../src/model/list.js';
export { model, type Model, type ValidateOptions, type Validation } from '../../src/model/model.js';
export type { ObjectOptions } from '../../src/model/object.js';
export { toProblem, type ProblemDetails } from '../../src/server/problem-details.js';
export type { StandardSchema } from '../../src/model/standard-schema.js';
export type { ValueOptions } from '../../src/model/value.js';
