// A field's content (`Entry`), and an edit of that content (`Edit`).
import type { Problem } from '../messages/problem.js';
import { FILLER, PADDING } from '../types/characters.js';

/** The content of a field: the text that the user sees, and the text that is parsed. */
export interface Entry {
  /** The text in the input. */
  text: string;
  /**
   * The text that is parsed. It differs from `text` where the field wrote some characters itself,
   * such as group separators or a mask's placeholders.
   */
  source: string;
  /** @internal Keeps the entry from having a value, because the text is not what was typed. */
  problem?: Problem;
}

/** Replaces the text from `start` to `end` with `inserted`. */
export interface Edit {
  start: number;
  end: number;
  inserted: string;
  /** As on an `InputEvent`; '' for autofill. */
  inputType: string;
}

export const toEntry = (text: string): Entry => ({ text, source: text });

export const sameEntry = (a: Entry | undefined, b: Entry): boolean =>
  a?.source === b.source && a.text === b.text && a.problem === b.problem;

export function applyEdit({ text, source }: Entry, { start, end, inserted }: Edit): Entry {
  const splice = (from: string): string => from.slice(0, start) + inserted + from.slice(end);
  // Zeros that the field added as padding (the .00 of an amount) stay out of the value while the
  // user changes only digits before them.
  const onlyDigits = !/\D/.test(source.slice(start, end).replaceAll(FILLER, '') + inserted);
  const keepsPadding = onlyDigits && end <= source.indexOf(PADDING);
  const sourceToEdit = keepsPadding
    ? source
    : source.replaceAll(PADDING, (_, at: number) => text[at]!);
  return { text: splice(text), source: splice(sourceToEdit) };
}
