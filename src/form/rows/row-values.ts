// Fills a new row with its values, in a form that has no `data` to do so.
import { fieldOf } from '../../field/field-of.js';
import { getAt, parsePath } from '../../model/path.js';
import { asText } from '../../state/field/entry-value.js';
import { withDescendants, fieldsOfRow } from './row-controls.js';
import type { StampedRow } from './stamped-rows.js';

function setControl(control: HTMLInputElement, value: unknown): void {
  if (!/^(radio|checkbox)$/.test(control.type)) control.value = asText(value);
  else control.checked = value === true || [value].flat().map(asText).includes(control.value);
}

/** A field keeps its default if `values` has no value for it. */
export function fillRow({ elements, path }: StampedRow, values: unknown): void {
  // An element that is not defined yet picks up its `value` property when it is upgraded.
  const awaitsUpgrade = (each: Element): boolean => each.matches('[name]:not(:defined)');
  const notUpgraded = (withDescendants(elements).filter(awaitsUpgrade) as HTMLInputElement[]).map(
    (each): [string, HTMLInputElement[]] => [each.getAttribute('name')!.slice(path.length), [each]],
  );
  for (const [name, controls] of [...fieldsOfRow(elements, path), ...notUpgraded]) {
    const value = getAt(values, parsePath(name));
    const field = fieldOf(controls[0])?.state;
    if (value === undefined) continue;
    if (field) field.load(field.serialize(value));
    else controls.forEach((control) => setControl(control, value));
  }
}
