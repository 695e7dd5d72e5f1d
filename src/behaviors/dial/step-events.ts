import type { Field } from '../../field/field.js';
import { stepValue } from './step-value.js';

const STEPS_BY_KEY: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

/** Steps the field and cancels the event, unless the field cannot step or the event is handled. */
export function stepOnEvent(
  field: Field,
  event: Event,
  steps?: number,
  stepSize?: number | string,
): void {
  if (!steps || event.defaultPrevented || !field.spec.type.line || field.input.readOnly) return;
  event.preventDefault();
  stepValue(field, steps, stepSize);
}

export function stepOnKeyDown(
  field: Field,
  event: KeyboardEvent,
  stepSize?: number | string,
): void {
  const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
  // In a combobox the arrow keys go through the options.
  const canStep = !event.isComposing && !isShortcut && field.input.role !== 'combobox';
  if (canStep) stepOnEvent(field, event, STEPS_BY_KEY[event.key], stepSize);
}
