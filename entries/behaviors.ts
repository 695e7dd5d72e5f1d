export { defineMessages, type Messages } from '../src/messages/catalogs.js';
export type { ErrorCode } from '../src/messages/error-codes.js';
export type { FieldError } from '../src/messages/problem.js';
export type {
  Rule,
  RuleContext,
  RuleFailure,
  RuleFunction,
  RuleObject,
  RuleResult,
} from '../src/rules/rule.js';
export { all, any } from '../src/rules/chain.js';
export type { Layer } from '../src/mask/layer.js';
export type { Edit, Entry } from '../src/mask/entry.js';
export type { FieldType, TypeContext } from '../src/types/field-type.js';
export { defineType, type DefineTypeOptions } from '../src/types/registry.js';
export { attach } from './shared/on-demand/attach.js';
export type { AttachedField, AttachOptions } from '../src/field/attach.js';
export { defineBehavior, type DefineBehaviorOptions } from '../src/field/behavior-registry.js';
export { behavior } from '../src/field/behavior.js';
export { command, type Command, type CommandOptions } from '../src/behaviors/command.js';
export {
  connectDial,
  type ConnectDialOptions,
  type DialConnection,
} from '../src/behaviors/dial/connect.js';
export type { DialDevice } from '../src/behaviors/dial/device.js';
export { dial, type DialOptions } from '../src/behaviors/dial.js';
export type {
  Behavior,
  DataChangedDetail,
  EditFilter,
  ErrorsChangedDetail,
  Field,
  FieldOptions,
  InvalidChangedDetail,
} from '../src/field/field.js';
export { keepFocus, type KeepFocusOptions } from '../src/behaviors/keep-focus.js';
export { mask, type Mask } from '../src/behaviors/mask.js';
export type { MaskOptions } from '../src/mask/layer.js';
export { addButton, type ButtonOptions, type FieldButton } from '../src/field/button.js';
export { addPart, type PartPlace } from '../src/field/parts.js';
export * from '../src/behaviors/index.js';
export type { LookupOptions, LookupSource } from '../src/behaviors/lookup.js';
export type { StepperOptions } from '../src/behaviors/stepper.js';
export type { LookupOption } from '../src/behaviors/lookup/options.js';
export { defineFormBehavior, type Form, type FormBehavior } from '../src/form/form-behavior.js';
export type { FormChange } from '../src/form/form-watchers.js';
export { captureEdits, restoreEdits } from '../src/form/edits/index.js';
export type { FormEdits } from '../src/form/edits/edits.js';
export * from '../src/behaviors/form/index.js';
export type { AutosaveOptions, AutosaveStatus } from '../src/behaviors/form/autosave.js';
export type { DraftOptions } from '../src/behaviors/form/draft.js';
