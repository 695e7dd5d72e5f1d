import './setup/all-behaviors.js';
import './setup/all-types.js';
import './setup/form-behaviors.js';
import './setup/load-languages.js';

export * from './behaviors.js';
export * from './model.js';
// The fields come first, because browsers match restored states to forms in the order of upgrade.
export { ValidatedInput } from './validated-input.js';
export { MaskedInput } from './masked-input.js';
export { ValidatedField } from './validated-field.js';
export { sendTo, ValidatedForm } from './validated-form.js';
export { ValidationSummary } from './validation-summary.js';
export { ModelForm } from './model-form.js';
export { FieldList } from './field-list.js';
export { FormSteps } from './form-steps.js';
export { ValidatedAnswers } from './validated-answers.js';
export { defineElements } from './register.js';
export { defineControl, type ControlDefinition } from '../src/field/controls/control-registry.js';
export type { ControlMaker } from '../components/model-form/custom-controls.js';
export type { SaveDetail } from '../components/model-form.js';
export type { StepChangedDetail } from '../components/form-steps.js';
export type { RevealFieldDetail } from '../src/form/error-focus.js';
export type { SavedDetail, SaveFailedDetail, Send, SendContext } from '../src/form/send.js';
export type { Change } from '../src/state/form/changes.js';
export * from './aspnet.js';
