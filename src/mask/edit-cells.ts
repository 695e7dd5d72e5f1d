// Applies an insertion or a deletion to the cells of a mask, and works out the new caret.
import { fitText } from './fit-text.js';
import type { MaskEdit } from './layer.js';
import {
  filledEnd,
  type Cells,
  type CellsWithCaret,
  type MaskPattern,
  type PatternFor,
} from './pattern.js';
import { typeKey } from './type-key.js';

/** Shifts the characters after the empty `slot` one slot to the left, as far as they fit. */
function closeGap(pattern: MaskPattern, cells: string[], slot: number): void {
  for (let at = slot; !cells[at] && cells[at + 1] && pattern.accepts(at, cells[at + 1]!); at++) {
    cells[at] = cells[at + 1]!;
    cells[at + 1] = '';
  }
}

/**
 * Returns the range of slots that an edit empties. If Backspace or Delete hits no entered
 * character, the range is the nearest slot in the key's direction.
 */
function slotsToDelete(
  pattern: MaskPattern,
  cells: Cells,
  change: MaskEdit,
): [from: number, to: number] {
  const from = pattern.slotAt(change.start);
  const to = pattern.slotAt(change.end);
  const filledCount = filledEnd(cells);
  if (change.direction === 'backward' && (from === to || from >= filledCount)) {
    const last = Math.min(to, filledCount);
    return [Math.max(last - 1, 0), last];
  }
  return change.direction === 'forward' && from === to ? [from, to + 1] : [from, to];
}

function remove(pattern: MaskPattern, old: Cells, change: MaskEdit): CellsWithCaret {
  const { start, direction } = change;
  const [from, to] = slotsToDelete(pattern, old, change);
  const cells = old.map((char, slot) => (slot >= from && slot < to ? '' : char));
  // Close the gap one slot at a time, so that retyping the characters undoes each step.
  for (let slot = to - 1; slot >= from; slot--) closeGap(pattern, cells, slot);
  return { cells, caret: direction === 'backward' ? Math.min(start, pattern.slots[from]!) : start };
}

function fitWholeText(patternFor: PatternFor, text: string): CellsWithCaret | undefined {
  const cells = fitText(patternFor, text);
  return cells && { cells, caret: patternFor(cells.join('')).caretBefore(filledEnd(cells)) };
}

function insert(
  patternFor: PatternFor,
  old: CellsWithCaret,
  inserted: string,
  anySeparator?: boolean,
): CellsWithCaret | undefined {
  const entered = old.cells.join('');
  const isOneKey = inserted.length === 1;
  if (!entered && !isOneKey) return fitWholeText(patternFor, inserted);
  let typed: CellsWithCaret | undefined = old;
  for (const char of inserted.split('')) {
    typed &&= typeKey(patternFor, typed, char, { mayOverwrite: isOneKey, anySeparator });
  }
  if (typed) return typed;
  // The mask is full, but some earlier keys may have been meant as fixed characters, such as the
  // prefix +1 typed without its +. Fit all the keys again as one text.
  const pattern = patternFor(entered);
  const isFull = entered.length === pattern.slots.length && pattern.isPastEnd(old);
  return isFull && isOneKey ? fitWholeText(patternFor, entered + inserted) : undefined;
}

/** Returns the cells and caret after an edit, or undefined if the mask refuses the edit. */
export function editCells(
  patternFor: PatternFor,
  cells: Cells,
  change: MaskEdit,
  anySeparator?: boolean,
): CellsWithCaret | undefined {
  const before = patternFor(cells.join(''));
  const removed = remove(before, cells, change);
  const after = patternFor(removed.cells.join(''));
  if (after !== before) removed.caret = after.caretBefore(before.slotAt(removed.caret));
  const edited = change.inserted
    ? insert(patternFor, removed, change.inserted, anySeparator)
    : removed;
  if (!edited || !patternFor(edited.cells.join('')).acceptsAll(edited.cells)) return undefined;
  return { cells: edited.cells.slice(0, filledEnd(edited.cells)), caret: edited.caret };
}
