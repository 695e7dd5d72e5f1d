// Handles a paste into a row: a block of cells fills the list, and a single cell loses its quoting.
import { isInside } from '../../dom/tree.js';
import { notifyRejectedText } from '../../field/behavior.js';
import { fieldOf } from '../../field/field-of.js';
import type { LiveField } from '../../field/live-field.js';
import type { Problem } from '../../messages/problem.js';
import { hasTabOrLineBreak } from '../../types/characters.js';
import { copiedCells } from './copied-cells.js';
import { fillBlock } from './fill-block.js';
import { isBlock } from './parse-cells.js';
import { columnsOf } from './paste-columns.js';
import { offerUndo } from './paste-undo.js';
import type { RowList } from './row-list.js';

/** Shows why a paste was refused, for a control whose field cannot show that itself. */
export type ShowPasteProblem = (problem: Problem) => void;

/** Returns the text and the HTML that an event would insert, if the text may have several cells. */
export function pastedContent(event: Event): [text: string, html?: string] | undefined {
  const { clipboardData, dataTransfer, inputType, data } = event as ClipboardEvent & InputEvent;
  const transfer = event.type === 'drop' ? dataTransfer : clipboardData;
  // A phone's keyboard pastes by inserting text.
  const text = inputType === 'insertText' ? data : transfer?.getData('text/plain');
  return text && hasTabOrLineBreak(text) ? [text, transfer?.getData('text/html')] : undefined;
}

/** Handles a `paste`, `drop` or `beforeinput` event in the row at `index`. */
export function pasteBlock(
  event: Event,
  rows: RowList,
  index: number,
  refuse: ShowPasteProblem,
): void {
  const [target] = event.composedPath() as [HTMLElement];
  const [copied, html] = pastedContent(event) ?? [];
  // Lines and tabs are a textarea's own content.
  if (event.defaultPrevented || target.localName === 'textarea' || !copied) return;
  const block = copiedCells(copied, html);
  const columns = columnsOf(rows, index);
  const first = columns.findIndex(({ controls }) =>
    controls.some((each) => isInside(target, each)),
  );
  if (first < 0) return;
  if (!isBlock(block)) return pasteQuotedCell(event, block[0]?.[0] ?? '', copied);

  event.preventDefault();
  const result = fillBlock(rows, index, columns.slice(first), block);
  if ('before' in result) return offerUndo(event.currentTarget!, { rows, target, ...result });
  const field = fieldOf(columns[first]!.controls[0]) as LiveField | undefined;
  if (field && field.host !== field.input) notifyRejectedText(field, 'refused', copied, result);
  else refuse(result);
}

/** `execCommand` is the only way to insert text that keeps the browser's undo. */
function pasteQuotedCell(event: Event, cell: string, copied: string): void {
  const wasQuoted = copied.startsWith('"') && cell.includes('"') && !copied.startsWith(cell);
  if (event.type !== 'paste' || !wasQuoted || hasTabOrLineBreak(cell)) return;
  if (document.execCommand('insertText', false, cell)) event.preventDefault();
}
