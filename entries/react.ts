'use client';
import type { ReactElement } from 'react';
import './setup/all-behaviors.js';
import './setup/all-types.js';
import './setup/load-languages.js';
// The fields come first, because browsers match restored states to forms in the order of upgrade.
import { ValidatedInput as InputElement } from './validated-input.js';
import { MaskedInput as MaskedElement } from './masked-input.js';
import { ValidatedField as WrapperElement } from './validated-field.js';
import { ValidatedForm as FormElement } from './validated-form.js';
import { ValidationSummary as SummaryElement } from './validation-summary.js';
import { ModelForm as ModelFormElement } from './model-form.js';
import { FieldList as ListElement } from './field-list.js';
import { FormSteps as StepsElement } from './form-steps.js';
import type { StepChangedDetail } from '../components/form-steps.js';
import type { SaveDetail } from '../components/model-form.js';
import { createComponent } from '../react/component.js';
import type { FieldProps, FormProps, Handler, PropsOf, TextFieldProps } from '../react/props.js';
import { withRowTemplates } from '../react/row-template.js';
import type { StandardSchema } from '../src/model/standard-schema.js';

export type { Draft } from '../react/props.js';
export { RowTemplate } from '../react/row-template.js';
export { defineControl, type ControlDefinition } from '../src/field/controls/control-registry.js';

const VALIDITY_EVENTS = { onInvalidChanged: 'invalid-changed', onErrorsChanged: 'errors-changed' };

const FORM_EVENTS = {
  ...VALIDITY_EVENTS,
  onDataChanged: 'data-changed',
  onSaved: 'saved',
  onSaveFailed: 'save-failed',
  onRevealField: 'reveal-field',
};

/** React 18 does not call `onChange` for a custom element, so the component listens itself. */
const TEXT_EVENTS = { ...VALIDITY_EVENTS, onChange: 'change' };

type Schema = StandardSchema | undefined;

/** A form component. The type of the data that `send` gets comes from `model`, or else `data`. */
type FormComponent<Element, More = object> = <
  Model extends Schema = undefined,
  Data = Record<string, unknown>,
>(
  props: PropsOf<Element, FormProps<Element, Model, Data> & More>,
) => ReactElement;

interface ModelFormEvents {
  onSave?: Handler<ModelFormElement, SaveDetail>;
  onCancel?: Handler<ModelFormElement, SaveDetail>;
}

interface StepEvents {
  onStepChanged?: Handler<StepsElement, StepChangedDetail>;
}

export type ValidatedInput = InputElement;
export const ValidatedInput = createComponent<PropsOf<InputElement, TextFieldProps<InputElement>>>({
  tag: 'validated-input',
  elementClass: InputElement,
  events: TEXT_EVENTS,
});

export type MaskedInput = MaskedElement;
export const MaskedInput = createComponent<PropsOf<MaskedElement, TextFieldProps<MaskedElement>>>({
  tag: 'masked-input',
  elementClass: MaskedElement,
  events: TEXT_EVENTS,
});

export type ValidatedField = WrapperElement;
export const ValidatedField = createComponent<PropsOf<WrapperElement, FieldProps<WrapperElement>>>({
  tag: 'validated-field',
  elementClass: WrapperElement,
  events: VALIDITY_EVENTS,
  waitsFor: 'hydration',
});

export type ValidatedForm = FormElement;
export const ValidatedForm: FormComponent<FormElement> = createComponent<object>({
  tag: 'validated-form',
  elementClass: FormElement,
  events: FORM_EVENTS,
  waitsFor: 'hydration',
});

export type ValidationSummary = SummaryElement;
export const ValidationSummary = createComponent<PropsOf<SummaryElement>>({
  tag: 'validation-summary',
  elementClass: SummaryElement,
});

export type ModelForm = ModelFormElement;
export const ModelForm: FormComponent<ModelFormElement, ModelFormEvents> = createComponent<object>({
  tag: 'model-form',
  elementClass: ModelFormElement,
  events: { ...FORM_EVENTS, onSave: 'save', onCancel: 'cancel' },
});

export type FormSteps = StepsElement;
export const FormSteps = createComponent<PropsOf<StepsElement, StepEvents>>({
  tag: 'form-steps',
  elementClass: StepsElement,
  events: { onStepChanged: 'step-changed' },
  waitsFor: 'mount',
});

export type FieldList = ListElement;
export const FieldList = createComponent<PropsOf<ListElement>>({
  tag: 'field-list',
  elementClass: ListElement,
  waitsFor: 'mount',
  mapChildren: withRowTemplates,
});
