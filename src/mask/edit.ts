// (cells, selection, edit) → (cells, caret).
import { fit } from './fit.js';
import type { MaskEdit } from './layer.js';
import { filledEnd, type Cells, type Edited, type Pattern, type PatternFor } from './pattern.js';
import { typeKey } from './type-key.js';

/** Moves the run of characters after the empty `slot` one to the left, for as far as they fit. */
function closeGap(pattern: Pattern, cells: string[], slot: number): void {
  for (let at = slot; !cells[at] && cells[at + 1] && pattern.accepts(at, cells[at + 1]!); at++) {
    cells[at] = cells[at + 1]!;
    cells[at + 1] = '';
  }
}

/** The slots that an edit empties. A key that hits no character deletes the nearest instead. */
function slotsToDelete(
  pattern: Pattern,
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

function remove(pattern: Pattern, old: Cells, change: MaskEdit): Edited {
  const { start, direction } = change;
  const [from, to] = slotsToDelete(pattern, old, change);
  const cells = old.map((char, slot) => (slot >= from && slot < to ? '' : char));
  // One step at a time, so that typing the characters again undoes each step.
  for (let slot = to - 1; slot >= from; slot--) closeGap(pattern, cells, slot);
  return { cells, caret: direction === 'backward' ? Math.min(start, pattern.slots[from]!) : start };
}

function fitWholeText(patternFor: PatternFor, text: string): Edited | undefined {
  const cells = fit(patternFor, text);
  return cells && { cells, caret: patternFor(cells.join('')).caretBefore(filledEnd(cells)) };
}

function insert(
  patternFor: PatternFor,
  old: Edited,
  inserted: string,
  anyMark?: boolean,
): Edited | undefined {
  const entered = old.cells.join('');
  const isOneKey = inserted.length === 1;
  if (!entered && !isOneKey) return fitWholeText(patternFor, inserted);
  let typed: Edited | undefined = old;
  for (const char of inserted.split('')) {
    typed &&= typeKey(patternFor, typed, char, { mayOverwrite: isOneKey, anyMark });
  }
  if (typed) return typed;
  // One key too many: some may have been the mask's fixed ones, such as a prefix typed without its
  // +.
  const pattern = patternFor(entered);
  const isFull = entered.length === pattern.slots.length && pattern.isPastEnd(old);
  return isFull && isOneKey ? fitWholeText(patternFor, entered + inserted) : undefined;
}

/** The outcome of an edit; nothing if the mask refuses it. */
export function edit(
  patternFor: PatternFor,
  cells: Cells,
  change: MaskEdit,
  anyMark?: boolean,
): Edited | undefined {
  const before = patternFor(cells.join(''));
  const removed = remove(before, cells, change);
  const after = patternFor(removed.cells.join(''));
  if (after !== before) removed.caret = after.caretBefore(before.slotAt(removed.caret));
  const edited = change.inserted ? insert(patternFor, removed, change.inserted, anyMark) : removed;
  if (!edited || !patternFor(edited.cells.join('')).holds(edited.cells)) return undefined;
  return { cells: edited.cells.slice(0, filledEnd(edited.cells)), caret: edited.caret };
}
