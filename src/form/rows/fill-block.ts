// Enters a block of cells into a list, across and down: either every cell or none.
import { controlTypeOf } from '../../field/controls/control-type.js';
import type { Problem } from '../../messages/problem.js';
import { excerpt } from '../../types/characters.js';
import { parseChecked, prepareFill } from './fill-cell.js';
import { ListCheckpoint } from './list-checkpoint.js';
import { checkHeader, columnsOf, layoutsFor, type Column } from './paste-columns.js';
import { fieldsAt, isEditable, isHiddenByCondition, type FieldControls } from './row-controls.js';
import type { RowList } from './row-list.js';

/** A page could not render more new rows than this in reasonable time. */
const MAX_ADDED_ROWS = 10_000;

/** How many layouts are tried. A schema may bring in new columns each time. */
const MAX_LAYOUTS = 4;

export interface FilledRows {
  indexes: number[];
  before: ListCheckpoint;
}

/** A copied cell, with its place in the block and the row and field that it goes to. */
interface Cell {
  text: string;
  row: number;
  column: number;
  index: number;
  name?: string;
}

/** Why a layout has failed. `columns` is another layout that the rows have suggested. */
interface Misfit {
  problem: Problem;
  columns?: Column[];
}

function misfit({ text, row, column }: Pick<Cell, 'text' | 'row' | 'column'>): Misfit {
  const params = { text: excerpt(text), row: row + 1, column: column + 1 };
  return { problem: { code: 'limit', key: 'limit.cells', cause: 'limit.cell', params } };
}

/** A blank cell, or a no for a checkbox, loses nothing if no field takes it. */
function isEmpty({ text }: Cell, [control]: FieldControls = []): boolean {
  if (control && controlTypeOf(control) === 'checkbox') {
    return parseChecked(text.trim(), control) === false;
  }
  return !text.trim();
}

/** Returns a function that finds a cell's controls. It looks at each row only once. */
function controlFinder(rows: RowList): (cell: Cell) => FieldControls | undefined {
  const byRow = new Map<number, Map<string, FieldControls>>();
  return ({ index, name }) => {
    if (!byRow.has(index)) byRow.set(index, fieldsAt(rows, index));
    return byRow.get(index)!.get(name!);
  };
}

/**
 * Enters the cells. Those whose field shows go first, since they may bring in the fields of the
 * others. Returns the first cell that no field takes.
 */
function enterCells(rows: RowList, cells: Cell[]): Cell | undefined {
  let waiting = cells;
  for (let count = 0; count !== waiting.length;) {
    const find = controlFinder(rows);
    const ready = new Set(waiting.filter((cell) => isEditable(find(cell) ?? [])));
    const fills = [...ready].map((cell) => prepareFill(find(cell)!, cell.text));
    if (fills.includes(undefined)) return [...ready][fills.indexOf(undefined)];
    rows.batch(() => fills.forEach((fill) => fill!()));
    count = waiting.length;
    waiting = waiting.filter((cell) => !ready.has(cell));
  }
  // The block may also have hidden a field after its cell went in.
  const find = controlFinder(rows);
  const left = new Set(waiting);
  return cells.find(
    (cell) =>
      (left.has(cell) || isHiddenByCondition(find(cell) ?? [])) && !isEmpty(cell, find(cell)),
  );
}

/** Finds a cell that has gone past a field which the block has brought in. */
function findSkippedColumn(rows: RowList, cells: Cell[], layout: Column[]): Misfit | undefined {
  const names = layout.map(({ name }) => name);
  const lastInRow = new Map(
    cells.filter(({ text }) => text.trim()).map((cell) => [cell.index, cell]),
  );
  for (const [index, cell] of lastInRow) {
    const all = columnsOf(rows, index);
    const columns = all.slice(all.findIndex(({ name }) => name === names[0]));
    const at = columns.findIndex(({ name }) => name === cell.name);
    const passed = at < 0 ? columns : columns.slice(0, at);
    if (passed.some(({ name, isHidden }) => !isHidden && !names.includes(name))) {
      return { ...misfit(cell), columns };
    }
  }
  return undefined;
}

function tryLayout(
  rows: RowList,
  start: number,
  block: string[][],
  layout: Column[],
): FilledRows | Misfit {
  const header = checkHeader(block[0]!, layout);
  if (header !== undefined && (header >= 0 || block.length === 1)) {
    const column = Math.max(header, 0);
    return misfit({ text: block[0]![column]!, row: 0, column });
  }
  const firstRow = header === undefined ? 0 : 1;
  const indexes = block.slice(firstRow).map((_, offset) => start + offset);
  const cells = indexes.flatMap((index, offset) =>
    block[firstRow + offset]!.map((text, column): Cell => ({
      text,
      row: firstRow + offset,
      column,
      index,
      name: layout[column]?.name,
    })),
  );
  const { length, view } = rows;
  const count = Math.min(view.max, length + MAX_ADDED_ROWS);
  const missing = start + indexes.length - length;
  if (length + missing > count && missing > 0) {
    return { problem: { code: 'maxlength', key: 'maxlength.items', params: { count } } };
  }

  const before = new ListCheckpoint(rows, indexes);
  if (missing > 0) rows.add(Array.from({ length: missing }));
  const refused = enterCells(rows, cells);
  const failure = findSkippedColumn(rows, cells, layout) ?? (refused && misfit(refused));
  if (failure) before.restore();
  return failure ?? { indexes, before };
}

/** Enters the block from row `start` and the first of `columns` on, adding rows as needed. */
export function fillBlock(
  rows: RowList,
  start: number,
  columns: Column[],
  block: string[][],
): FilledRows | Problem {
  const layouts = layoutsFor(columns, block);
  let problem: Problem | undefined;
  for (const layout of layouts) {
    const attempt = (): FilledRows | Misfit => tryLayout(rows, start, block, layout);
    const binding = rows.view.form?.state.binding;
    const result = binding ? binding.tentatively(attempt, (each) => 'before' in each) : attempt();
    if ('before' in result) return result;
    problem = result.problem;
    const hasOtherLayout = layouts.at(-1) !== layout;
    if (result.columns && !hasOtherLayout && layouts.length < MAX_LAYOUTS) {
      layouts.push(result.columns);
    }
  }
  return problem!;
}
