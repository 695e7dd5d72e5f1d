// Works out how to enter one pasted cell into a control.
import { isKitInput, isTextControl } from '../../field/controls/detect-controls.js';
import { fieldOf } from '../../field/field-of.js';
import type { LiveField } from '../../field/live-field.js';
import type { FieldControls } from './row-controls.js';

export type Fill = () => void;

const CHECKED_TEXT = /^(true|yes|y|x|on|1|✓|✔)$/i;
const UNCHECKED_TEXT = /^(false|no|n|off|0|)$/i;

function fillWith(control: HTMLInputElement, values: Partial<HTMLInputElement>): Fill {
  return () => {
    Object.assign(control, values);
    control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    control.dispatchEvent(new Event('change', { bubbles: true }));
  };
}

/** Finds an enabled choice by its label, or else by its value, ignoring letter case. */
function findChoice<Choice extends { value: string; disabled: boolean }>(
  choices: Choice[],
  text: string,
  labelOf: (choice: Choice) => string | undefined,
): Choice | undefined {
  const usable = choices.filter(({ disabled }) => !disabled);
  const isText = (given?: string): boolean => given?.trim().toLowerCase() === text.toLowerCase();
  return usable.find((each) => isText(labelOf(each))) ?? usable.find(({ value }) => isText(value));
}

function fillChoice(controls: FieldControls, text: string): Fill | undefined {
  const control = controls[0]!;
  if (control.type === 'radio') {
    const chosen = findChoice(controls, text, ({ labels }) => labels?.[0]?.textContent);
    if (chosen) return fillWith(chosen, { checked: true });
    return text
      ? undefined
      : fillWith(controls.find(({ checked }) => checked) ?? control, { checked: false });
  }
  if (control.type === 'checkbox') {
    const isYesOrNo =
      controls.length === 1 && (CHECKED_TEXT.test(text) || UNCHECKED_TEXT.test(text));
    return isYesOrNo ? fillWith(control, { checked: CHECKED_TEXT.test(text) }) : undefined;
  }
  if (control instanceof HTMLSelectElement) {
    const chosen = findChoice([...control.options], text, ({ label }) => label);
    return chosen && fillWith(control, { value: chosen.value });
  }
  if (control.type === 'file') return undefined;

  // A date or number input drops a value that it cannot parse, so try the text on a clone.
  const probe = Object.assign(control.cloneNode() as HTMLInputElement, { value: text });
  return probe.value === text ? fillWith(control, { value: text }) : undefined;
}

/**
 * Returns a function that enters the cell into the control. Returns undefined if the control can
 * neither hold the text nor show it with an error.
 */
export function prepareFill(controls: FieldControls, cell: string): Fill | undefined {
  const control = controls[0]!;
  if (!isKitInput(control) && !isTextControl(control)) return fillChoice(controls, cell.trim());
  const field = fieldOf(control) as LiveField | undefined;
  const losesBreaks = cell.includes('\n') && control.localName === 'input';
  if (losesBreaks) return undefined;
  return field ? () => field.edit(cell) : fillWith(control, { value: cell });
}
