import { announce } from '../dom/announce.js';
import { isBlurred } from '../dom/tree.js';
import { behavior } from '../field/behavior.js';
import { addButton, type FieldButton } from '../field/button.js';
import type { Behavior, Field } from '../field/field.js';
import { stepOnKeyDown } from './dial/step-events.js';
import { stepValue, valueAfterSteps } from './dial/step-value.js';
import { translateForField } from './shared/translate.js';

export interface StepperOptions {
  /** The size of one step, with the same default as in `dial()`. */
  step?: number | string;
}

const BUTTONS = [
  { part: 'step-down', key: 'ui.decrease', icon: 'M6 12h12', steps: -1 },
  { part: 'step-up', key: 'ui.increase', icon: 'M6 12h12M12 6v12', steps: 1 },
] as const;

function addStepButton(
  field: Field,
  { part, key, icon, steps }: (typeof BUTTONS)[number],
  stepSize?: number | string,
): FieldButton {
  return addButton(field, {
    part,
    icon,
    label: () => translateForField(field, key),
    press() {
      if (stepValue(field, steps, stepSize) && isBlurred(field.input)) {
        announce(field.host, field.text);
      }
    },
    update(button) {
      // The buttons need no tab stop, because keyboard users have the arrow keys.
      button.tabIndex = -1;
      // With `disabled`, a screen reader would lose its position when the value reaches a limit.
      button.ariaDisabled = valueAfterSteps(field, steps, stepSize) ? null : 'true';
    },
  });
}

/**
 * Adds minus and plus buttons that step a number, date or time. The arrow keys step it too. Steps
 * use exact decimal arithmetic and stay within `min` and `max`.
 */
export const stepper = ({ step }: StepperOptions = {}): Behavior =>
  behavior((field, listen) => {
    const buttons = BUTTONS.map((each) => addStepButton(field, each, step));
    listen('keydown', (event) => stepOnKeyDown(field, event, step));
    return () => buttons.forEach(({ remove }) => remove());
  });
