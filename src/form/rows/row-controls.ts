import { groupControls, isControl } from '../../field/controls/detect-controls.js';
import { fieldOf, isKitInput } from '../../field/field-of.js';
import type { RowList } from './row-list.js';

/**
 * The controls of one field: a single control, a group of radios or checkboxes, or the wrapper of a
 * date in three boxes.
 */
export type FieldControls = HTMLInputElement[];

/** Returns the elements and all their descendants, in page order. */
export const withDescendants = (elements: readonly Element[]): Element[] =>
  elements.flatMap((element) => [element, ...element.querySelectorAll('*')]);

/** Returns the named controls in these elements. Radios or checkboxes of one name are one item. */
export function controlGroupsIn(elements: readonly Element[], path: string): FieldControls[] {
  const isNamed = (each: Element): boolean => !!each.getAttribute('name')?.startsWith(path);
  const isDateBox = (each: Element): boolean => !!fieldOf(each)?.state.layer?.hasParts;
  const controls = withDescendants(elements).filter(
    (each) => isKitInput(each) || (isControl(each) && !isDateBox(each)),
  );
  return groupControls(controls.filter(isNamed) as FieldControls);
}

/**
 * Returns a row's fields, keyed by name without the row's path: `.qty` for `lines[0].qty`. Of two
 * fields with one name, the one that a condition hides is left out.
 */
export function fieldsOfRow(
  elements: readonly Element[],
  rowPath: string,
): Map<string, FieldControls> {
  const fields = new Map<string, FieldControls>();
  for (const group of controlGroupsIn(elements, rowPath)) {
    const name = group[0]!.getAttribute('name')!.slice(rowPath.length);
    if (!fields.has(name) || !isHiddenByCondition(group)) fields.set(name, group);
  }
  return fields;
}

export const fieldsAt = (rows: RowList, index: number): Map<string, FieldControls> =>
  fieldsOfRow(rows.view.elementsOf(index), rows.pathOf(index));

export const isHiddenByCondition = ([control]: FieldControls): boolean =>
  !!fieldOf(control)?.state.hiddenByCondition;

export const isEditable = (controls: FieldControls): boolean =>
  controls.some(
    (each) => !each.matches(':disabled') && !each.readOnly && !each.closest('[hidden]'),
  );

/** Tells the page of a change, as the browser does after the user has made one. */
export function fireInputAndChange(control: Element): void {
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}
