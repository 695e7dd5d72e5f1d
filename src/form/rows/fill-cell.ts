// Works out how to enter one pasted cell into a control.
import { isNativeControl } from '../../dom/properties.js';
import { localeAt } from '../../dom/tree.js';
import { checkedPropertyOf, controlTypeOf, optionsOf } from '../../field/controls/control-type.js';
import { takesText } from '../../field/controls/detect-controls.js';
import { fieldOf, isKitInput } from '../../field/field-of.js';
import type { LiveField } from '../../field/live-field.js';
import { translate } from '../../messages/format-message.js';
import { parseYesNo } from '../../model/yes-no.js';
import { readText } from '../../rules/reading.js';
import { specOf } from '../../rules/spec.js';
import { number } from '../../types/number.js';
import { getFieldType } from '../../types/registry.js';
import { enterText } from './control-content.js';
import { fireInputAndChange, type FieldControls } from './row-controls.js';

export type Fill = () => void;

const CHECK_MARK = /^[x✓✔]$/i;

function fillWith(control: HTMLInputElement, values: Partial<HTMLInputElement>): Fill {
  return () => {
    Object.assign(control, values);
    fireInputAndChange(control);
  };
}

/** Reads yes and no in the page's language and in English. An empty cell is a no. */
export function parseChecked(text: string, control: Element): boolean | undefined {
  const locale = localeAt(control);
  const isWord = (key: 'ui.yes' | 'ui.true' | 'ui.no' | 'ui.false'): boolean =>
    translate(key, locale).toLocaleLowerCase(locale) === text.toLocaleLowerCase(locale);
  if (CHECK_MARK.test(text) || isWord('ui.yes') || isWord('ui.true')) return true;
  return !text || isWord('ui.no') || isWord('ui.false') ? false : parseYesNo(text);
}

/**
 * Finds an enabled choice by its label, or else by its value. Another letter case counts only if no
 * choice is spelled exactly so, and only one choice fits.
 */
function findChoice<Choice extends { value: string; disabled: boolean }>(
  choices: Choice[],
  text: string,
  labelOf: (choice: Choice) => string | undefined,
): Choice | undefined {
  const usable = choices.filter(({ disabled }) => !disabled);
  for (const fold of [(given: string) => given, (given: string) => given.toLowerCase()]) {
    for (const textOf of [labelOf, ({ value }: Choice) => value]) {
      const found = usable.filter((each) => fold(textOf(each)?.trim() ?? '\0') === fold(text));
      if (found[0]) {
        return found.every(({ value }) => value === found[0]!.value) ? found[0] : undefined;
      }
    }
  }
  return undefined;
}

/** Returns the value for an input that reads no locale. Returns '' for unreadable text. */
function inputValueOf(control: HTMLInputElement, text: string): string {
  const inputType = controlTypeOf(control);
  const isNumber = /^(number|range)$/.test(inputType);
  const type = isNumber ? number : getFieldType(inputType.replace('-local', ''));
  const value = type ? readText(text, specOf({ type }, localeAt(control))).value : text;
  // The input drops or corrects a value that it cannot hold, so try the value on another one.
  const { min, max, step } = control;
  const probe = Object.assign(document.createElement('input'), { type: inputType, min, max, step });
  probe.value = value;
  return probe.value === value ? value : '';
}

/** Another library's element takes its value through its field, which knows how to write it. */
function fillValue(control: HTMLInputElement, value: string): Fill {
  const state = isNativeControl(control) ? undefined : fieldOf(control)?.state;
  if (!state) return fillWith(control, { value });
  return () => {
    state.load(value && state.serialize(value));
    fireInputAndChange(control);
  };
}

function fillChoice(controls: FieldControls, text: string): Fill | undefined {
  const control = controls[0]!;
  const type = controlTypeOf(control);
  const property = checkedPropertyOf(control) as 'checked';
  if (type === 'radio') {
    const checked = controls.find((each) => each[property]);
    const chosen = findChoice(controls, text, ({ labels }) => labels?.[0]?.textContent);
    if (chosen) return fillWith(chosen, { [property]: true });
    return text ? undefined : fillWith(checked ?? control, { [property]: false });
  }
  if (type === 'checkbox') {
    const checked = controls.length === 1 ? parseChecked(text, control) : undefined;
    return checked === undefined ? undefined : fillWith(control, { [property]: checked });
  }
  if (type.startsWith('select')) {
    const labelOf = (option: Element & { label?: string }): string =>
      option.label || option.textContent;
    const chosen = findChoice(optionsOf(control), text, labelOf);
    const takesBlank = !text && !isNativeControl(control);
    return chosen || takesBlank ? fillValue(control, chosen?.value ?? '') : undefined;
  }
  // The kit cannot tell what kind of value an element of the app's own takes.
  if (type === 'file' || type === 'defined') return undefined;
  const value = inputValueOf(control, text);
  return value || !text ? fillValue(control, value) : undefined;
}

/**
 * Returns a function that enters the cell into the control. Returns undefined if the control can
 * neither hold the text nor show it with an error.
 */
export function prepareFill(controls: FieldControls, cell: string): Fill | undefined {
  const control = controls[0]!;
  if (!isKitInput(control) && !takesText(control)) return fillChoice(controls, cell.trim());
  const field = fieldOf(control) as LiveField | undefined;
  const losesBreaks =
    cell.includes('\n') && !isKitInput(control) && controlTypeOf(control) !== 'textarea';
  if (losesBreaks) return undefined;
  return field ? () => enterText(field, cell) : fillWith(control, { value: cell });
}
