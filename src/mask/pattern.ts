import type { MaskSyntax } from './syntax.js';

/** The character in each slot, '' in an empty one. Empty slots at the end may be left out. */
export type Cells = readonly string[];

/** Gives the mask for the characters entered; the same object for the same mask. */
export type PatternFor = (entered: string) => Pattern;

/** Cells after an edit. */
export interface Edited {
  cells: Cells;
  caret: number;
}

/** One past the last filled slot. */
export const filledEnd = (cells: Cells): number => cells.findLastIndex(Boolean) + 1;

/** A mask in the kit's own syntax. It holds no text, so all fields with the same mask share one. */
export class Pattern {
  readonly syntax: MaskSyntax;
  /** The position in the text of each slot. */
  readonly slots: readonly number[];
  /** The character at each fixed position, '' at a slot. */
  readonly fixed: readonly string[];
  readonly #slotTests: readonly RegExp[];
  readonly #placeholder: string;

  constructor(syntax: MaskSyntax, placeholder: string) {
    const { tokens } = syntax;
    this.syntax = syntax;
    this.slots = tokens.flatMap((token, at) => (typeof token === 'string' ? [] : at));
    this.fixed = tokens.map((token) => (typeof token === 'string' ? token : ''));
    this.#slotTests = tokens.filter((token) => typeof token !== 'string');
    this.#placeholder = placeholder;
  }

  accepts(slot: number, char: string): boolean {
    return char.length === 1 && !!this.#slotTests[slot]?.test(char);
  }

  /**
   * The character as the slot takes it, which may be in its other case; '' if the slot does not.
   */
  admit(slot: number, char: string): string {
    const cases = [char, char.toUpperCase(), char.toLowerCase()];
    return cases.find((each) => this.accepts(slot, each)) ?? '';
  }

  holds(cells: Cells): boolean {
    return cells.every((char, slot) => !char || this.accepts(slot, char));
  }

  /** The first slot at or after a position in the text; past the last, the number of slots. */
  slotAt(position: number): number {
    return this.slots.filter((at) => at < position).length;
  }

  /** The position just after the slot before this one. */
  caretBefore(slot: number): number {
    const { slots } = this;
    return slot > 0 ? slots[Math.min(slot, slots.length) - 1]! + 1 : slots[0]!;
  }

  /** An optional tail shows once it holds a character. */
  text(cells: Cells): string {
    const chars = [...this.fixed];
    this.slots.forEach((at, slot) => (chars[at] = cells[slot] || this.#placeholder));
    return chars.slice(0, this.#textLength(cells)).join('');
  }

  isComplete(cells: Cells): boolean {
    const entered = cells.join('').length;
    return entered > 0 && entered === this.slotAt(this.#textLength(cells));
  }

  /** Whether the last slot is filled, and the caret lies behind it. */
  isPastEnd({ cells, caret }: Edited): boolean {
    const { length } = this.slots;
    return filledEnd(cells) === length && this.slotAt(caret) === length;
  }

  #textLength(cells: Cells): number {
    const last = this.slots[filledEnd(cells) - 1] ?? -1;
    return this.syntax.ends.find((end) => end > last)!;
  }
}
