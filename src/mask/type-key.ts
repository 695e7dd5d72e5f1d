// One character, typed into the cells of a mask.
import { isSeparator, isSignificant, passFixed } from './fit.js';
import { filledEnd, type Edited, type Pattern, type PatternFor } from './pattern.js';

export interface KeyOptions {
  /** Where the characters after it cannot make room, the key replaces one. */
  mayOverwrite: boolean;
  /** Any separator that is typed early ends its group, as in a date. */
  anyMark?: boolean;
}

const GROUP_SEPARATOR = /[.,:/]/;

/**
 * Moves the run of characters at `slot` one to the right if all of it fits, and tells whether the
 * slot is free.
 */
function openGap(pattern: Pattern, cells: string[], slot: number): boolean {
  let end = slot;
  for (; cells[end]; end++) if (!pattern.accepts(end + 1, cells[end]!)) return false;
  for (; end > slot; end--) cells[end] = cells[end - 1]!;
  return true;
}

/** The fixed letters and digits that the person has typed their way through in an empty mask. */
function typedPrefix({ fixed }: Pattern, { cells, caret }: Edited): string {
  return filledEnd(cells) > 0 ? '' : fixed.slice(0, caret).filter(isSignificant).join('');
}

/** Takes keys that looked like the fixed prefix for the first slots instead: 29 in 2099. */
function putInFirstSlots(pattern: Pattern, keys: string): Edited | undefined {
  const cells = keys.split('').map((key, slot) => pattern.admit(slot, key));
  return cells.every(Boolean) ? { cells, caret: pattern.caretBefore(cells.length) } : undefined;
}

/**
 * Moves the caret past a fixed character that was typed. Nothing if `char` is to be read otherwise.
 */
function typeFixedChar(pattern: Pattern, old: Edited, char: string): Edited | undefined {
  const filledCount = filledEnd(old.cells);
  const passed = passFixed(pattern, old.caret, char);
  // The 2 after 08 in 99/2099 goes into a slot. If it was the fixed one, the keys will overflow and
  // be read again.
  const fitsNextSlot =
    filledCount > 0 && pattern.slotAt(old.caret) >= filledCount && pattern.admit(filledCount, char);
  if (!passed || (isSignificant(char) && fitsNextSlot)) return undefined;
  const moved = { ...old, caret: old.caret + passed };
  const prefix = typedPrefix(pattern, moved);
  const fillsMask =
    prefix.length === pattern.slots.length && !isSignificant(pattern.fixed[moved.caret] ?? '');
  return (fillsMask && putInFirstSlots(pattern, prefix)) || moved;
}

/** The position of the mark that ends the last group begun, if it may be typed early; else -1. */
function groupSeparatorPosition(pattern: Pattern, filledCount: number, anyMark?: boolean): number {
  const from = pattern.caretBefore(filledCount);
  const separatorAt =
    filledCount > 0 ? pattern.fixed.findIndex((each, at) => each && at >= from) : -1;
  return anyMark || GROUP_SEPARATOR.test(pattern.fixed[separatorAt] ?? '') ? separatorAt : -1;
}

/** Nothing if the mask refuses the character. */
export function typeKey(
  patternFor: PatternFor,
  old: Edited,
  char: string,
  { mayOverwrite, anyMark }: KeyOptions,
): Edited | undefined {
  const before = patternFor(old.cells.join(''));
  const passed = typeFixedChar(before, old, char);
  if (passed) return passed;

  const { fixed } = before;
  const filledCount = filledEnd(old.cells);
  // After the + of +1, a 4 starts another country's code, and no slot takes the +.
  const inPrefix =
    filledCount === 0 &&
    isSignificant(fixed[old.caret - 1] ?? '') &&
    isSignificant(fixed[old.caret] ?? '');
  if (inPrefix) return putInFirstSlots(before, typedPrefix(before, old) + char);

  // A mark typed early, as in 1/2/2024, ends its group and leaves the gap to be seen.
  const separatorAt = groupSeparatorPosition(before, filledCount, anyMark);
  const endsGroup =
    separatorAt >= 0 && (char === fixed[separatorAt] || (anyMark && isSeparator(before, char)));
  if (endsGroup && old.caret === before.caretBefore(filledCount))
    return { ...old, caret: separatorAt + 1 };
  const atCaret = before.slotAt(old.caret);
  const isPastSeparator =
    separatorAt >= 0 && old.caret > separatorAt && atCaret === before.slotAt(separatorAt);

  const slot = isPastSeparator ? atCaret : Math.min(atCaret, filledCount);
  const cells = [...old.cells];
  const pattern = patternFor([...cells.slice(0, slot), char, ...cells.slice(slot)].join(''));
  const acceptedChar = pattern.admit(slot, char);
  if (acceptedChar) {
    if (!openGap(pattern, cells, slot) && !mayOverwrite) return undefined;
    cells[slot] = acceptedChar;
    return { cells: Array.from(cells, (each) => each ?? ''), caret: pattern.caretBefore(slot + 1) };
  }
  const betweenGroups = fixed[old.caret] || fixed[old.caret - 1];
  return isSeparator(before, char) && (betweenGroups || char === ' ') ? old : undefined;
}
