'use client';
import { ValidationSummary as SummaryElement } from '../validation-summary.js';
import { createComponent } from '../../react/component.js';
import type { PropsOf } from '../../react/props.js';

export type ValidationSummary = SummaryElement;
export const ValidationSummary = createComponent<PropsOf<SummaryElement>>({
  tag: 'validation-summary',
  elementClass: SummaryElement,
});
