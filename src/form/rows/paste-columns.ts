// Decides which of a row's fields the columns of a pasted block belong to.
import { accessibleNameOf } from '../../dom/accessible-name.js';
import { fieldOf } from '../../field/field-of.js';
import { parsePath } from '../../model/path.js';
import { fieldsAt, isEditable, isHiddenByCondition, type FieldControls } from './row-controls.js';
import type { RowList } from './row-list.js';

export interface Column {
  /** The field's name without the row's path. */
  name: string;
  controls: FieldControls;
  /** A condition hides the field in this row. */
  isHidden: boolean;
}

/** Returns the fields of a row that can take a cell. Those of a nested list do not count. */
export function columnsOf(rows: RowList, index: number): Column[] {
  return Array.from(fieldsAt(rows, index), ([name, controls]) => ({
    name,
    controls,
    isHidden: isHiddenByCondition(controls),
  })).filter(
    ({ name, controls, isHidden }) => !/\[\d+]/.test(name) && (isHidden || isEditable(controls)),
  );
}

/**
 * Returns the column layouts that a block may have, the likelier first. A sheet may have a column
 * for a hidden field, or leave it out. A column that is empty all the way down is taken as one.
 */
export function layoutsFor(columns: Column[], block: string[][]): Column[][] {
  const shown = columns.filter(({ isHidden }) => !isHidden);
  const needsAll = block.some((cells) => cells.length > shown.length);
  const fitsAll = columns.every(
    ({ isHidden }, at) => !isHidden || block.every((cells) => !cells[at]?.trim()),
  );
  return needsAll || fitsAll ? [columns] : [shown, columns];
}

const simplify = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Returns what a header may call a column: its label, or the last key of its name. */
function headingsOf({ name, controls: [control] }: Column): string[] {
  const state = fieldOf(control)?.state;
  const labels = [state?.modelOptions?.label, state?.labelText ?? accessibleNameOf(control!)];
  // A table's cell adds its row to the label, after a comma.
  const texts = [...labels, labels[1]?.replace(/,[^,]*$/, ''), parsePath(name).at(-1)];
  return texts.map((text) => simplify(`${text ?? ''}`)).filter((text) => text.length > 1);
}

/**
 * Tells whether a row of cells is a header, which it is if most of them name a column. For a header,
 * returns the index of the first cell that names a column other than its own, or else -1.
 */
export function checkHeader(cells: string[], columns: Column[]): number | undefined {
  const headings = columns.map(headingsOf);
  const named = cells.map((cell) => headings.findIndex((each) => each.includes(simplify(cell))));
  const filledCount = cells.filter((cell) => cell.trim()).length;
  if (named.filter((column) => column >= 0).length * 2 <= filledCount) return undefined;
  return named.findIndex(
    (column, at) => column >= 0 && !headings[at]?.includes(simplify(cells[at]!)),
  );
}
