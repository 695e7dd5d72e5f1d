'use client';
import { ValidatedAnswers as AnswersElement } from '../validated-answers.js';
import { createComponent } from '../../react/component.js';
import type { PropsOf } from '../../react/props.js';

export type ValidatedAnswers = AnswersElement;
export const ValidatedAnswers = createComponent<PropsOf<AnswersElement>>({
  tag: 'validated-answers',
  elementClass: AnswersElement,
});
