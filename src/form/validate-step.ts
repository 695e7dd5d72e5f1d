// Validates one step of a form before the user leaves it.
import { isInside } from '../dom/tree.js';
import { isControl } from '../field/controls/detect-controls.js';
import { fieldOf, isKitInput } from '../field/field-of.js';
import { liveFieldOf } from '../field/live-field.js';
import { isError } from '../rules/rule.js';
import { formAt } from './form-at.js';
import { sectionOf } from './section.js';

const controlsIn = (step: Element): HTMLInputElement[] =>
  [...step.querySelectorAll<HTMLInputElement>('*')].filter(
    (each) => isKitInput(each) || isControl(each),
  );

const firstInvalidControl = (step: Element): HTMLInputElement | undefined =>
  controlsIn(step).find((control) => control.willValidate && control.validity?.valid === false);

/** Shows the step's errors. Resolves to true if the step is valid. */
export async function validateStep(step: Element): Promise<boolean> {
  const form = formAt(step);
  if (form) return form.validate(step);
  const controls = controlsIn(step);
  await Promise.all(controls.flatMap((control) => fieldOf(control)?.state.validate() ?? []));
  return !controls.some((control) => control.checkValidity?.() === false);
}

/** Resolves to true if the step is valid. Unlike `validateStep`, it shows no error. */
export async function isStepValid(step: Element): Promise<boolean> {
  const form = formAt(step);
  if (!form) {
    const isPending = controlsIn(step).some((control) => fieldOf(control)?.state.status.pending);
    return !isPending && !firstInvalidControl(step);
  }
  const { scope, validity } = form.sync();
  await scope.rulesFinished(sectionOf(scope.members, step).members);
  const section = sectionOf(scope.members, step);
  return (
    !section.members.some((member) => validity.blockingFields.has(member)) &&
    !scope.crossFieldErrors.withoutField.some(
      ({ path, problem }) => isError(problem) && section.holds(path),
    )
  );
}

/** Moves the focus to the errors of a step that shows. A summary takes this as a submit attempt. */
export function reportStepErrors(step: Element): void {
  const form = formAt(step);
  if (!form) {
    const invalid = firstInvalidControl(step);
    if (fieldOf(invalid)) invalid!.focus();
    else invalid?.reportValidity();
    return;
  }
  const { scope, validity } = form.sync();
  validity.isInRefusedStep = (path, field) =>
    field ? isInside(liveFieldOf(field).host, step) : sectionOf(scope.members, step).holds(path);
  form.display.refreshViews();
  form.focusErrors(step);
}

/** Ends the submit attempt that `reportStepErrors` has begun in the form around `steps`. */
export function clearStepErrors(steps: Element): void {
  const form = formAt(steps);
  if (!form) return;
  form.state.validity.isInRefusedStep = undefined;
  form.display.refreshViews();
}
