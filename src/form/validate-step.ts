// Validates one step of a form before the user leaves it.
import { isControl } from '../field/controls/detect-controls.js';
import { fieldOf, isKitInput } from '../field/field-of.js';
import { formAt } from './form-at.js';

/** Validates a step that has no `LiveForm` around it, control by control. */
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

/** Shows the step's errors and focuses the first. Resolves to true if the step is valid. */
export async function validateStep(step: Element): Promise<boolean> {
  const form = formAt(step);
  if (!form) return validateEachControl(step);
  const isValid = await form.validate(step);
  if (!isValid && step.assignedSlot) form.focusErrors(step);
  return isValid;
}
