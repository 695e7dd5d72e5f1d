import { isBlurred } from '../dom/tree.js';
import { behavior } from '../field/behavior.js';
import type { Behavior, Field } from '../field/field.js';
import { stepOnEvent, stepOnKeyDown } from './dial/step-events.js';

export interface DialOptions {
  /**
   * The size of one step. Defaults to the field's `step`. Without that, the default is a minute for
   * a time, one percent for a percentage, and otherwise 1.
   */
  step?: number | string;
  /** For a Surface Dial: the rotation, in degrees, that makes one step; 10 by default. */
  degreesPerStep?: number;
  /** For a Surface Dial: whether the device gives haptic feedback; true by default. */
  haptics?: boolean;
  /** For a Surface Dial: the badge on the field that the device controls, or `false` for none. */
  icon?: string | Node | false;
}

/** Each input with the `dial` behavior. `connectDial()` looks up the focused input here. */
export const dialsByInput = new WeakMap<object, { field: Field; options: DialOptions }>();

/** Steps a focused field's value with the arrow keys, Page Up, Page Down and the mouse wheel. */
export const dial = (options: DialOptions = {}): Behavior =>
  behavior((field, listen) => {
    listen('keydown', (event) => stepOnKeyDown(field, event, options.step));
    listen('wheel', (event) => {
      // The wheel must still scroll the page over an unfocused field, and zoom with Ctrl.
      if (!isBlurred(field.input) && !event.ctrlKey) {
        stepOnEvent(field, event, -Math.sign(event.deltaY), options.step);
      }
    });
    dialsByInput.set(field.input, { field, options });
    return () => dialsByInput.delete(field.input);
  });
