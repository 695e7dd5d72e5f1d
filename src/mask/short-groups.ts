import type { Cells, MaskPattern } from './pattern.js';

/**
 * Returns the text without the unfilled end of each group: `1_/2_/2024` becomes `1/2/2024`. Returns
 * undefined if a group is empty or has a gap before a filled slot.
 */
export function textWithShortGroups(pattern: MaskPattern, cells: Cells): string | undefined {
  const { slots, fixed } = pattern;
  const chars = pattern.text(cells).split('');
  for (const [slot, at] of slots.entries()) {
    if (cells[slot] || at >= chars.length) continue;
    const beginsGroup = fixed[at - 1] !== '';
    const isHole = fixed[at + 1] === '' && cells[slot + 1];
    if (beginsGroup || isHole) return undefined;
    chars[at] = '';
  }
  return chars.join('');
}
