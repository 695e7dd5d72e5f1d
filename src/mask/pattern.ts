import type { MaskSyntax } from './syntax.js';

/** The character in each slot, or '' if the slot is empty. Trailing empty slots may be omitted. */
export type Cells = readonly string[];

/** Returns the pattern for the characters entered. The same mask always gives the same object. */
export type PatternFor = (entered: string) => MaskPattern;

/** The cells and the caret after an edit. */
export interface CellsWithCaret {
  cells: Cells;
  caret: number;
}

/** Returns the index after the last filled slot. */
export const filledEnd = (cells: Cells): number => cells.findLastIndex(Boolean) + 1;

/**
 * A compiled mask in the kit's own syntax. A slot is a position that the user fills; every other
 * position has a fixed character. A pattern holds no text, so fields with the same mask share it.
 */
export class MaskPattern {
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

  /** Returns `char` in the letter case that the slot accepts, or '' if the slot accepts neither. */
  toAcceptedCase(slot: number, char: string): string {
    const cases = [char, char.toUpperCase(), char.toLowerCase()];
    return cases.find((each) => this.accepts(slot, each)) ?? '';
  }

  acceptsAll(cells: Cells): boolean {
    return cells.every((char, slot) => !char || this.accepts(slot, char));
  }

  /** Returns the first slot at or after a text position, or the slot count if there is none. */
  slotAt(position: number): number {
    return this.slots.filter((at) => at < position).length;
  }

  /** Returns the caret position just after the previous slot. For slot 0, returns its position. */
  caretBefore(slot: number): number {
    const { slots } = this;
    return slot > 0 ? slots[Math.min(slot, slots.length) - 1]! + 1 : slots[0]!;
  }

  /** Formats the cells as text. An optional tail is included only if it holds a character. */
  text(cells: Cells): string {
    const chars = [...this.fixed];
    this.slots.forEach((at, slot) => (chars[at] = cells[slot] || this.#placeholder));
    return chars.slice(0, this.#textLength(cells)).join('');
  }

  isComplete(cells: Cells): boolean {
    const entered = cells.join('').length;
    return entered > 0 && entered === this.slotAt(this.#textLength(cells));
  }

  /** Whether the last slot is filled and the caret is after that slot. */
  isPastEnd({ cells, caret }: CellsWithCaret): boolean {
    const { length } = this.slots;
    return filledEnd(cells) === length && this.slotAt(caret) === length;
  }

  #textLength(cells: Cells): number {
    const last = this.slots[filledEnd(cells) - 1] ?? -1;
    return this.syntax.ends.find((end) => end > last)!;
  }
}
