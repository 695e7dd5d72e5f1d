import { groupControls, isControl, isKitInput } from '../../field/controls/detect-controls.js';
import type { RowList } from './row-list.js';

/** One field of a row: a control, or those of a group. */
export type Controls = HTMLInputElement[];

/** The elements and everything in them, in page order. */
export const everythingIn = (elements: readonly Element[]): Element[] =>
  elements.flatMap((element) => [element, ...element.querySelectorAll('*')]);

/** A row's fields, by the rest of their name after the row's: `.qty` for `lines[0].qty`. */
export function fieldsOfRow(elements: readonly Element[], rowPath: string): Map<string, Controls> {
  const isNamed = (each: Element): boolean => !!each.getAttribute('name')?.startsWith(rowPath);
  const controls = everythingIn(elements).filter((each) => isKitInput(each) || isControl(each));
  const groups = groupControls(controls.filter(isNamed) as Controls);
  return new Map(
    groups.map((group) => [group[0]!.getAttribute('name')!.slice(rowPath.length), group]),
  );
}

const isEditable = (control: HTMLInputElement): boolean =>
  !control.matches(':disabled') && !control.readOnly && !control.closest('[hidden]');

export function editableFields(rows: RowList, index: number): Map<string, Controls> {
  const fields = fieldsOfRow(rows.view.elementsOf(index), rows.pathOf(index));
  return new Map([...fields].filter(([, controls]) => controls.some(isEditable)));
}
