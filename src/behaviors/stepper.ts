import { announce } from '../dom/announce.js';
import { hasLeft } from '../dom/tree.js';
import { behavior } from '../field/behavior.js';
import { addButton, type FieldButton } from '../field/button.js';
import type { Behavior, Field } from '../field/field.js';
import { stepByKey } from './dial/keys.js';
import { turn, valueAfter } from './dial/turn.js';
import { wordsFor } from './shared/words.js';

export interface StepperOptions {
  /** How far one step goes, as for `dial()`. */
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
    label: () => wordsFor(field, key),
    press() {
      if (turn(field, steps, stepSize) && hasLeft(field.input)) announce(field.host, field.text);
    },
    update(button) {
      // The keyboard has the arrow keys.
      button.tabIndex = -1;
      // Not `disabled`, which would take a screen reader's place away at the limit.
      button.ariaDisabled = valueAfter(field, steps, stepSize) ? null : 'true';
    },
  });
}

/** Buttons, and the arrow keys, that step a number, date or time exactly and within its limits. */
export const stepper = ({ step }: StepperOptions = {}): Behavior =>
  behavior((field, listen) => {
    const buttons = BUTTONS.map((each) => addStepButton(field, each, step));
    listen('keydown', (event) => stepByKey(field, event, step));
    return () => buttons.forEach(({ remove }) => remove());
  });
