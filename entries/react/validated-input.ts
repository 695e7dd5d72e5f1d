'use client';
import { ValidatedInput as InputElement } from '../validated-input.js';
import { createComponent } from '../../react/component.js';
import { TEXT_EVENTS } from '../../react/event-props.js';
import type { PropsOf, TextFieldProps } from '../../react/props.js';

export type ValidatedInput = InputElement;
export const ValidatedInput = createComponent<PropsOf<InputElement, TextFieldProps<InputElement>>>({
  tag: 'validated-input',
  elementClass: InputElement,
  events: TEXT_EVENTS,
});
