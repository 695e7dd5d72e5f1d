// What a field holds, and an edit of it.
import { FILLER, PADDING } from '../types/characters.js';

/** What is in a field. */
export interface Entry {
  /** What the input holds. */
  text: string;
  /**
   * What is read. It differs where the field wrote part of the text, such as group marks or a mask.
   */
  source: string;
}

/** A range of the text and what takes its place. */
export interface Edit {
  start: number;
  end: number;
  inserted: string;
  /** As on an `InputEvent`; '' for autofill. */
  inputType: string;
}

export const toEntry = (text: string): Entry => ({ text, source: text });

export const sameEntry = (a: Entry | undefined, b: Entry): boolean =>
  a?.source === b.source && a.text === b.text;

export function applyEdit({ text, source }: Entry, { start, end, inserted }: Edit): Entry {
  const splice = (from: string): string => from.slice(0, start) + inserted + from.slice(end);
  // Added cents stay out of the value for as long as only digits before them change.
  const onlyDigits = !/\D/.test(source.slice(start, end).replaceAll(FILLER, '') + inserted);
  const keepsPadding = onlyDigits && end <= source.indexOf(PADDING);
  const sourceToEdit = keepsPadding
    ? source
    : source.replaceAll(PADDING, (_, at: number) => text[at]!);
  return { text: splice(text), source: splice(sourceToEdit) };
}
