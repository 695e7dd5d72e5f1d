// Whether a step of a form may be left.
import { isControl, isKitInput } from '../field/controls/detect-controls.js';
import { fieldOf } from '../field/field-of.js';
import { formAt } from './form-of.js';

/** In a plain form each field speaks for itself. */
async function validateEachControl(step: Element): Promise<boolean> {
  const all = [...step.querySelectorAll('*')].filter((each) => isKitInput(each) || isControl(each));
  await Promise.all(all.flatMap((control) => fieldOf(control)?.state.validate() ?? []));
  const invalid = (all as HTMLInputElement[]).find(
    (control) => control.checkValidity?.() === false,
  );
  if (fieldOf(invalid)) invalid!.focus();
  else invalid?.reportValidity();
  return !invalid;
}

/** Shows the step's errors, and takes the person to the first. */
export async function checkStep(step: Element): Promise<boolean> {
  const form = formAt(step);
  if (!form) return validateEachControl(step);
  const isValid = await form.validate(step);
  if (!isValid && step.assignedSlot) form.focusErrors(step);
  return isValid;
}
