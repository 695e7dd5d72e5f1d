// Applies one typed character to the cells of a mask.
import { isSeparator, isSignificant, matchFixedChar } from './fit-text.js';
import { filledEnd, type CellsWithCaret, type MaskPattern, type PatternFor } from './pattern.js';

export interface KeyOptions {
  /** Lets the key replace a character if the following characters cannot shift to make room. */
  mayOverwrite: boolean;
  /** Lets any separator that is typed early end the current group, as in a date. */
  anySeparator?: boolean;
}

const GROUP_SEPARATOR = /[.,:/]/;

/**
 * Shifts the characters from `slot` on one slot to the right, if they all fit there. Returns
 * whether `slot` may now be written.
 */
function openGap(pattern: MaskPattern, cells: string[], slot: number): boolean {
  let end = slot;
  for (; cells[end]; end++) if (!pattern.accepts(end + 1, cells[end]!)) return false;
  for (; end > slot; end--) cells[end] = cells[end - 1]!;
  return true;
}

/** Returns the fixed letters and digits before the caret in an empty mask, and otherwise ''. */
function typedPrefix({ fixed }: MaskPattern, { cells, caret }: CellsWithCaret): string {
  return filledEnd(cells) > 0 ? '' : fixed.slice(0, caret).filter(isSignificant).join('');
}

/** Puts keys that looked like the fixed prefix into the first slots: 29 in the mask 2099. */
function putInFirstSlots(pattern: MaskPattern, keys: string): CellsWithCaret | undefined {
  const cells = keys.split('').map((key, slot) => pattern.toAcceptedCase(slot, key));
  return cells.every(Boolean) ? { cells, caret: pattern.caretBefore(cells.length) } : undefined;
}

/**
 * Moves the caret past a fixed character that the user typed. Returns undefined if `char` does not
 * count as a fixed character here.
 */
function typeFixedChar(
  pattern: MaskPattern,
  old: CellsWithCaret,
  char: string,
): CellsWithCaret | undefined {
  const filledCount = filledEnd(old.cells);
  const passed = matchFixedChar(pattern, old.caret, char);
  // In the mask 99/2099, a 2 typed after 08 goes into a slot. If the user meant the fixed 2, the
  // keys will overflow the mask, and are then fitted again as one text.
  const fitsNextSlot =
    filledCount > 0 &&
    pattern.slotAt(old.caret) >= filledCount &&
    pattern.toAcceptedCase(filledCount, char);
  if (!passed || (isSignificant(char) && fitsNextSlot)) return undefined;
  const moved = { ...old, caret: old.caret + passed };
  const prefix = typedPrefix(pattern, moved);
  const fillsMask =
    prefix.length === pattern.slots.length && !isSignificant(pattern.fixed[moved.caret] ?? '');
  return (fillsMask && putInFirstSlots(pattern, prefix)) || moved;
}

/**
 * Returns the position of the separator that ends the last started group, or -1 if the user may not
 * type that separator early.
 */
function groupSeparatorPosition(
  pattern: MaskPattern,
  filledCount: number,
  anyMark?: boolean,
): number {
  const from = pattern.caretBefore(filledCount);
  const separatorAt =
    filledCount > 0 ? pattern.fixed.findIndex((each, at) => each && at >= from) : -1;
  return anyMark || GROUP_SEPARATOR.test(pattern.fixed[separatorAt] ?? '') ? separatorAt : -1;
}

/** Returns the cells and caret after typing `char`, or undefined if the mask refuses it. */
export function typeKey(
  patternFor: PatternFor,
  old: CellsWithCaret,
  char: string,
  { mayOverwrite, anySeparator }: KeyOptions,
): CellsWithCaret | undefined {
  const before = patternFor(old.cells.join(''));
  const passed = typeFixedChar(before, old, char);
  if (passed) return passed;

  const { fixed } = before;
  const filledCount = filledEnd(old.cells);
  // The caret is inside a fixed prefix. After the + of +1, a 4 starts another country's code. That
  // key is refused, because no slot accepts the +.
  const inPrefix =
    filledCount === 0 &&
    isSignificant(fixed[old.caret - 1] ?? '') &&
    isSignificant(fixed[old.caret] ?? '');
  if (inPrefix) return putInFirstSlots(before, typedPrefix(before, old) + char);

  // A separator typed early, as in 1/2/2024, ends its group and leaves a visible gap.
  const separatorAt = groupSeparatorPosition(before, filledCount, anySeparator);
  const endsGroup =
    separatorAt >= 0 &&
    (char === fixed[separatorAt] || (anySeparator && isSeparator(before, char)));
  if (endsGroup && old.caret === before.caretBefore(filledCount)) {
    return { ...old, caret: separatorAt + 1 };
  }
  const atCaret = before.slotAt(old.caret);
  const isPastSeparator =
    separatorAt >= 0 && old.caret > separatorAt && atCaret === before.slotAt(separatorAt);

  const slot = isPastSeparator ? atCaret : Math.min(atCaret, filledCount);
  const cells = [...old.cells];
  const pattern = patternFor([...cells.slice(0, slot), char, ...cells.slice(slot)].join(''));
  const acceptedChar = pattern.toAcceptedCase(slot, char);
  if (acceptedChar) {
    if (!openGap(pattern, cells, slot) && !mayOverwrite) return undefined;
    cells[slot] = acceptedChar;
    return { cells: Array.from(cells, (each) => each ?? ''), caret: pattern.caretBefore(slot + 1) };
  }
  const betweenGroups = fixed[old.caret] || fixed[old.caret - 1];
  return isSeparator(before, char) && (betweenGroups || char === ' ') ? old : undefined;
}
