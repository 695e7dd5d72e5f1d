import { groupControls, isControl, isKitInput } from '../../field/controls/detect-controls.js';
import type { RowList } from './row-list.js';

/** The controls of one field: a single control, or a group of radios or checkboxes. */
export type FieldControls = HTMLInputElement[];

/** Returns the elements and all their descendants, in page order. */
export const withDescendants = (elements: readonly Element[]): Element[] =>
  elements.flatMap((element) => [element, ...element.querySelectorAll('*')]);

/** Returns a row's fields, keyed by name without the row's path: `.qty` for `lines[0].qty`. */
export function fieldsOfRow(
  elements: readonly Element[],
  rowPath: string,
): Map<string, FieldControls> {
  const isNamed = (each: Element): boolean => !!each.getAttribute('name')?.startsWith(rowPath);
  const controls = withDescendants(elements).filter((each) => isKitInput(each) || isControl(each));
  const groups = groupControls(controls.filter(isNamed) as FieldControls);
  return new Map(
    groups.map((group) => [group[0]!.getAttribute('name')!.slice(rowPath.length), group]),
  );
}

const isEditable = (control: HTMLInputElement): boolean =>
  !control.matches(':disabled') && !control.readOnly && !control.closest('[hidden]');

export function editableFields(rows: RowList, index: number): Map<string, FieldControls> {
  const fields = fieldsOfRow(rows.view.elementsOf(index), rows.pathOf(index));
  return new Map([...fields].filter(([, controls]) => controls.some(isEditable)));
}
