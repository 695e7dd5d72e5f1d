'use client';
import { ModelForm as ModelFormElement } from '../model-form.js';
import type { SaveDetail } from '../../components/model-form.js';
import { createComponent } from '../../react/component.js';
import { FORM_EVENTS } from '../../react/event-props.js';
import type { FormComponent, Handler } from '../../react/props.js';

export type { Draft } from '../../src/model/path-types.js';
export { sendTo } from '../model-form.js';

interface ModelFormEvents {
  onSave?: Handler<ModelFormElement, SaveDetail>;
  onCancel?: Handler<ModelFormElement, SaveDetail>;
}

export type ModelForm = ModelFormElement;
export const ModelForm: FormComponent<ModelFormElement, ModelFormEvents> = createComponent<object>({
  tag: 'model-form',
  elementClass: ModelFormElement,
  events: { ...FORM_EVENTS, onSave: 'save', onCancel: 'cancel' },
});
