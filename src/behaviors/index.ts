export type { ErrorCode, FieldError } from '../messages/problem.js';
export type { Messages } from '../messages/say.js';
export type { Rule, RuleContext, RuleFailure, RuleFunction, RuleObject, RuleResult } from '../rules/rule.js';
export type { FieldType, TypeContext } from '../types/field-type.js';
export { defineType } from '../types/registry.js';
export { attach, type AttachedField, type AttachOptions } from './attach.js';
export type { Behavior, ErrorsChangedDetail, Field, FieldOptions, InvalidChangedDetail } from './field.js';
export type { Mask, MaskOptions } from './mask-layer.js';
export { mask } from './mask.js';
