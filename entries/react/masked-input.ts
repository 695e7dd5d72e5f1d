'use client';
import { MaskedInput as MaskedElement } from '../masked-input.js';
import { createComponent } from '../../react/component.js';
import { TEXT_EVENTS } from '../../react/event-props.js';
import type { PropsOf, TextFieldProps } from '../../react/props.js';

export type MaskedInput = MaskedElement;
export const MaskedInput = createComponent<PropsOf<MaskedElement, TextFieldProps<MaskedElement>>>({
  tag: 'masked-input',
  elementClass: MaskedElement,
  events: TEXT_EVENTS,
});
