// Encodes the `source` of a masked entry. Text that fits the mask has the source `\0content`, or
// `\0content\0overflow` if the user typed keys past the end. For text that does not fit, the source
// is the text itself.
import type { Problem } from '../messages/problem.js';
import { textLimitProblem } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import { excerpt, hasSeveralLinesOrCells } from '../types/characters.js';
import { toEntry, type Entry } from './entry.js';
import type { MaskLayer } from './layer.js';

const DELIMITER = '\0';

export const fittedEntry = (text: string, content: string): Entry => ({
  text,
  source: DELIMITER + content,
});

export const unfittedEntry = (text: string): Entry => toEntry(text.replaceAll(DELIMITER, ''));

export const fitsMask = ({ source }: Entry): boolean => !source || source[0] === DELIMITER;

const sourcePart = (entry: Entry, at: number): string =>
  fitsMask(entry) ? (entry.source.split(DELIMITER)[at] ?? '') : '';

export const maskContentOf = (entry: Entry): string => sourcePart(entry, 1);

export const overflowOf = (entry: Entry): string => sourcePart(entry, 2);

/** Returns the entry with `keys` added to its overflow. The visible text does not change. */
export const withOverflow = (entry: Entry, keys: string): Entry =>
  fittedEntry(entry.text, maskContentOf(entry) + DELIMITER + overflowOf(entry) + keys);

/**
 * Returns the problem for refused text, with its own cause if the text has several lines or cells.
 */
export const refusedTextProblem = (problem: Problem, text: string): Problem =>
  hasSeveralLinesOrCells(text) ? { ...problem, cause: 'type.several' } : problem;

/** Returns the problem of an entry that does not fit or has overflow, and otherwise undefined. */
export function misfitProblem(layer: MaskLayer, entry: Entry, spec: Spec): Problem | undefined {
  if (!fitsMask(entry)) {
    return (
      textLimitProblem(entry.text, spec) ??
      refusedTextProblem(layer.problem(entry, spec), entry.text)
    );
  }
  const overflow = overflowOf(entry);
  if (!overflow) return undefined;
  const problem = layer.problem(entry, spec);
  const text = spec.type.keepsBlank ? '•••' : excerpt(overflow);
  return { ...problem, cause: 'refused', params: { ...problem.params, text } };
}
