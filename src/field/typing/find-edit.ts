import type { Edit } from '../../mask/entry.js';

export type TextRange = [start: number, end: number];

/** Returns the lengths of the common prefix and the common suffix. */
function commonEnds(before: string, after: string): [head: number, tail: number] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [head, tail];
}

/**
 * Finds the edit that turned `before` into `after`. It uses the selection and the caret if they fit
 * the texts, and otherwise assumes the smallest change.
 */
export function findEdit(
  before: string,
  after: string,
  inputType: string,
  selection?: TextRange,
  caret?: number | null,
): Edit {
  const hasPosition = selection && typeof caret === 'number';
  let head = hasPosition ? Math.min(selection[0], caret) : 0;
  let tail = hasPosition ? after.length - caret : Infinity;
  const fits =
    head + tail <= before.length &&
    after.startsWith(before.slice(0, head)) &&
    after.endsWith(before.slice(before.length - tail));
  // Autofill replaces everything, whatever the two texts have in common.
  if (!fits) [head, tail] = /^$|Replacement/.test(inputType) ? [0, 0] : commonEnds(before, after);
  const inserted = after.slice(head, after.length - tail);
  return { start: head, end: before.length - tail, inserted, inputType };
}
