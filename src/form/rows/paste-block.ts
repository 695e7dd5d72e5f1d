// Pastes a block of spreadsheet cells into a list, across and down: either every cell or none.
import { isInside } from '../../dom/tree.js';
import { notifyRejectedText } from '../../field/behavior.js';
import { fieldOf } from '../../field/field-of.js';
import type { LiveField } from '../../field/live-field.js';
import type { Problem } from '../../messages/problem.js';
import { isBlock, parseCells } from './parse-cells.js';
import { prepareFill, type Fill } from './fill-cell.js';
import { editableFields } from './row-controls.js';
import type { RowList } from './row-list.js';

/** A page could not render more new rows than this in reasonable time. */
const MAX_ADDED_ROWS = 10_000;

const DOES_NOT_FIT: Problem = { code: 'limit', key: 'limit.cells' };

interface PasteStart {
  index: number;
  /** The names of the focused field and of the fields after it in the row. */
  columns: string[];
}

/** Returns undefined if any cell cannot be entered into a field. */
function planFills(
  rows: RowList,
  { index, columns }: PasteStart,
  block: string[][],
): Fill[] | undefined {
  const fills: Fill[] = [];
  for (const [rowOffset, cells] of block.entries()) {
    const fields = editableFields(rows, index + rowOffset);
    for (const [columnOffset, cell] of cells.entries()) {
      const controls = fields.get(columns[columnOffset]!);
      const fill = controls && prepareFill(controls, cell);
      if (fill) fills.push(fill);
      else if (controls || cell.trim()) return undefined;
    }
  }
  return fills;
}

/** Enters the block, adding rows as needed. Returns a problem if the block does not fit. */
function fillBlock(rows: RowList, start: PasteStart, block: string[][]): Problem | undefined {
  const { length, view } = rows;
  const count = Math.min(view.max, length + MAX_ADDED_ROWS);
  const missing = start.index + block.length - length;
  if (length + missing > count && missing > 0) {
    return { code: 'maxlength', key: 'maxlength.items', params: { count } };
  }
  const isTooWide = block.some((cells) => cells.slice(start.columns.length).join('').trim());
  if (isTooWide) return DOES_NOT_FIT;

  if (missing > 0) rows.add(Array.from({ length: missing }));
  const fills = planFills(rows, start, block);
  if (!fills && missing > 0) rows.remove(length, missing);
  const fillAll = (): void => fills?.forEach((fill) => fill());
  if (view.form) view.form.state.scope.scheduler.batch(fillAll);
  else fillAll();
  return fills ? undefined : DOES_NOT_FIT;
}

/** Shows why a paste was refused, for a control whose field cannot show that itself. */
export type ShowPasteProblem = (problem: Problem) => void;

export function pasteBlock(
  event: ClipboardEvent,
  rows: RowList,
  index: number,
  refuse: ShowPasteProblem,
): void {
  const [target] = event.composedPath() as [Element];
  const copied = event.clipboardData?.getData('text/plain') ?? '';
  // Lines and tabs are a textarea's own content.
  if (event.defaultPrevented || target.localName === 'textarea' || !/[\t\n\r]/.test(copied)) return;
  const block = parseCells(copied);
  // The fields of a nested list do not count as columns.
  const fields = [...editableFields(rows, index)].filter(([name]) => !/\[\d+]/.test(name));
  const column = fields.findIndex(([, [control]]) => isInside(target, control!));
  if (column < 0 || !isBlock(block)) return;

  event.preventDefault();
  const columns = fields.slice(column).map(([name]) => name);
  const problem = fillBlock(rows, { index, columns }, block);
  if (!problem) return;
  const control = fields[column]![1][0]!;
  const field = fieldOf(control) as LiveField | undefined;
  if (field && field.host !== field.input) notifyRejectedText(field, 'refused', copied, problem);
  else refuse(problem);
}
