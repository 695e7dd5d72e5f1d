'use client';
import { FormSteps as StepsElement } from '../form-steps.js';
import type { StepChangedDetail } from '../../components/form-steps.js';
import { createComponent } from '../../react/component.js';
import type { Handler, PropsOf } from '../../react/props.js';

interface StepEvents {
  onStepChanged?: Handler<StepsElement, StepChangedDetail>;
}

export type FormSteps = StepsElement;
export const FormSteps = createComponent<PropsOf<StepsElement, StepEvents>>({
  tag: 'form-steps',
  elementClass: StepsElement,
  events: { onStepChanged: 'step-changed' },
  waitsFor: 'mount',
});
