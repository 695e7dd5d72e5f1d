export { defineMessages, type Messages } from '../messages/catalogs.js';
export { loadLanguage } from '../messages/languages.js';
export type { ErrorCode, FieldError } from '../messages/problem.js';
export { all, any } from '../rules/chain.js';
export type { Rule, RuleContext, RuleFailure, RuleFunction, RuleObject, RuleResult } from '../rules/rule.js';
export type { FieldType, TypeContext } from '../types/field-type.js';
export { defineType } from '../types/registry.js';
export {
  boolean, card, choice, date, datetime, decimal, email, iban, integer, letters, list, number, ofType, password, tel, text, time, url,
} from './builders.js';
export type { ChoiceOptions } from './choice.js';
export { field, modelOf } from './decorators.js';
export type { Definition, DefinitionOptions, Infer } from './definition.js';
export { fromJsonSchema } from './from-json-schema.js';
export type { ListOptions } from './list.js';
export { model, type Model, type ValidateOptions, type Validation } from './model.js';
export type { ObjectOptions } from './object.js';
export { toProblem, type ProblemDetails } from './problem.js';
export type { StandardSchema } from './standard.js';
export { toJsonSchema, type Loss, type ToJsonSchemaOptions } from './to-json-schema.js';
export type { ValueOptions } from './value.js';
