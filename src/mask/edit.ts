// (cells, selection, edit) → (cells, caret).
import { fit, isSeparator, isSignificant, passFixed } from './fit.js';
import { filledEnd, type Cells, type Pattern, type PatternFor } from './pattern.js';

export interface MaskEdit {
  start: number;
  end: number;
  inserted: string;
  /** For a deletion with nothing selected: which way it went. */
  direction?: 'backward' | 'forward';
}

export interface Edited {
  cells: Cells;
  caret: number;
}

const MARK = /[.,:/]/;

/** Moves the run of characters after the empty `slot` one to the left, for as far as they fit. */
function closeGap(pattern: Pattern, cells: string[], slot: number): void {
  for (let at = slot; !cells[at] && cells[at + 1] && pattern.accepts(at, cells[at + 1]!); at++) {
    cells[at] = cells[at + 1]!;
    cells[at + 1] = '';
  }
}

/** Moves the run of characters at `slot` one to the right if all of it fits, and tells whether the slot is free. */
function openGap(pattern: Pattern, cells: string[], slot: number): boolean {
  let end = slot;
  for (; cells[end]; end++) if (!pattern.accepts(end + 1, cells[end]!)) return false;
  for (; end > slot; end--) cells[end] = cells[end - 1]!;
  return true;
}

function remove(pattern: Pattern, old: Cells, { start, end, direction }: MaskEdit): Edited {
  let [from, to] = [pattern.slotAt(start), pattern.slotAt(end)];
  // A key that hit only fixed characters or trailing placeholders deletes the nearest character instead.
  if (direction === 'backward' && (from === to || from >= filledEnd(old))) from = Math.max((to = Math.min(to, filledEnd(old))) - 1, 0);
  if (direction === 'forward' && from === to) to++;
  const cells = old.map((char, slot) => (slot >= from && slot < to ? '' : char));
  // One step at a time, so that typing the characters again undoes each step.
  for (let slot = to - 1; slot >= from; slot--) closeGap(pattern, cells, slot);
  return { cells, caret: direction === 'backward' ? Math.min(start, pattern.slots[from]!) : start };
}

function type(patternFor: PatternFor, old: Edited, char: string, overwrite: boolean): Edited | undefined {
  const before = patternFor(old.cells.join(''));
  const passed = passFixed(before, old.caret, char);
  if (passed) return { ...old, caret: old.caret + passed };

  const { fixed } = before;
  const reach = filledEnd(old.cells);
  // After the + of +1, a 4 starts another country's code.
  if (reach === 0 && isSignificant(fixed[old.caret - 1] ?? '') && isSignificant(fixed[old.caret] ?? '')) return undefined;
  // A mark typed early, as in 1/2/2024, ends its group and leaves the gap to be seen.
  const mark = fixed.findIndex((each, at) => each && at >= before.caretBefore(reach));
  const pastMark = reach > 0 && MARK.test(fixed[mark] ?? '') ? mark + 1 : -1;
  if (char === fixed[pastMark - 1] && old.caret === before.caretBefore(reach)) return { ...old, caret: pastMark };

  const slot = old.caret === pastMark ? before.slotAt(pastMark) : Math.min(before.slotAt(old.caret), reach);
  const cells = [...old.cells];
  const pattern = patternFor([...cells.slice(0, slot), char, ...cells.slice(slot)].join(''));
  if (pattern.accepts(slot, char)) {
    if (!openGap(pattern, cells, slot) && !overwrite) return undefined;
    cells[slot] = char;
    return { cells: Array.from(cells, (each) => each ?? ''), caret: pattern.caretBefore(slot + 1) };
  }
  const betweenGroups = fixed[old.caret] || fixed[old.caret - 1];
  return isSeparator(before, char) && (betweenGroups || char === ' ') ? old : undefined;
}

function whole(patternFor: PatternFor, text: string): Edited | undefined {
  const cells = fit(patternFor, text);
  return cells && { cells, caret: patternFor(cells.join('')).caretBefore(filledEnd(cells)) };
}

function insert(patternFor: PatternFor, old: Edited, inserted: string): Edited | undefined {
  const entered = old.cells.join('');
  if (inserted.length > 1) {
    return entered ? inserted.split('').reduce<Edited | undefined>((now, char) => now && type(patternFor, now, char, false), old) : whole(patternFor, inserted);
  }
  const typed = type(patternFor, old, inserted, true);
  // One character too many at the end: the first ones may have been the fixed prefix, typed without its +.
  return typed ?? (patternFor(entered).slotAt(old.caret) >= filledEnd(old.cells) && entered.length === patternFor(entered).slots.length
    ? whole(patternFor, entered + inserted)
    : undefined);
}

/** The outcome of an edit; nothing if the mask refuses it. */
export function edit(patternFor: PatternFor, cells: Cells, change: MaskEdit): Edited | undefined {
  const before = patternFor(cells.join(''));
  const removed = remove(before, cells, change);
  const left = patternFor(removed.cells.join(''));
  if (left !== before) removed.caret = left.caretBefore(before.slotAt(removed.caret));
  const edited = change.inserted ? insert(patternFor, removed, change.inserted) : removed;
  const after = edited && patternFor(edited.cells.join(''));
  return after?.holds(edited!.cells) ? { cells: edited!.cells.slice(0, filledEnd(edited!.cells)), caret: edited!.caret } : undefined;
}
