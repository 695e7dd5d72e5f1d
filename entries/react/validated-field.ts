'use client';
import { ValidatedField as WrapperElement } from '../validated-field.js';
import { createComponent } from '../../react/component.js';
import { VALIDITY_EVENTS } from '../../react/event-props.js';
import type { FieldProps, PropsOf } from '../../react/props.js';

export { defineControl, type ControlDefinition } from '../validated-field.js';

export type ValidatedField = WrapperElement;
export const ValidatedField = createComponent<PropsOf<WrapperElement, FieldProps<WrapperElement>>>({
  tag: 'validated-field',
  elementClass: WrapperElement,
  events: VALIDITY_EVENTS,
  waitsFor: 'hydration',
});
