// The source of a masked entry is a mark, what the mask holds, and perhaps a second mark and the
// keys that were typed past its end. Text that does not fit the mask is its own source.
import type { Problem } from '../messages/problem.js';
import { limitProblem } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import { excerpt, holdsSeveral } from '../types/characters.js';
import { toEntry, type Entry } from './entry.js';
import type { MaskLayer } from './layer.js';

const DELIMITER = '\0';

export const fitted = (text: string, content: string): Entry => ({
  text,
  source: DELIMITER + content,
});

export const unfitted = (text: string): Entry => toEntry(text.replaceAll(DELIMITER, ''));

export const fits = ({ source }: Entry): boolean => !source || source[0] === DELIMITER;

const sourcePart = (entry: Entry, at: number): string =>
  fits(entry) ? (entry.source.split(DELIMITER)[at] ?? '') : '';

export const heldIn = (entry: Entry): string => sourcePart(entry, 1);

export const overflowOf = (entry: Entry): string => sourcePart(entry, 2);

/** The same text, with keys that found no room in it. */
export const withOverflow = (entry: Entry, keys: string): Entry =>
  fitted(entry.text, heldIn(entry) + DELIMITER + overflowOf(entry) + keys);

/** Why a mask will not take this text. */
export const refusal = (problem: Problem, text: string): Problem =>
  holdsSeveral(text) ? { ...problem, cause: 'type.several' } : problem;

/** The problem of text that does not fit, or of keys past the end; nothing for any other entry. */
export function misfit(layer: MaskLayer, entry: Entry, spec: Spec): Problem | undefined {
  if (!fits(entry)) {
    return limitProblem(entry.text, spec) ?? refusal(layer.problem(entry, spec), entry.text);
  }
  const overflow = overflowOf(entry);
  if (!overflow) return undefined;
  const problem = layer.problem(entry, spec);
  const text = spec.type.keepsBlank ? '•••' : excerpt(overflow);
  return { ...problem, cause: 'refused', params: { ...problem.params, text } };
}
