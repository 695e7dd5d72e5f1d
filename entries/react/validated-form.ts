'use client';
import { ValidatedForm as FormElement } from '../validated-form.js';
import { createComponent } from '../../react/component.js';
import { FORM_EVENTS } from '../../react/event-props.js';
import type { FormComponent } from '../../react/props.js';

export type { Draft } from '../../src/model/path-types.js';
export { sendTo } from '../validated-form.js';

export type ValidatedForm = FormElement;
export const ValidatedForm: FormComponent<FormElement> = createComponent<object>({
  tag: 'validated-form',
  elementClass: FormElement,
  events: FORM_EVENTS,
  waitsFor: 'hydration',
});
