// Fits a whole text into the cells of a mask: a paste, autofill or a value from the app.
import type { Cells, MaskPattern, PatternFor } from './pattern.js';

/** Whether `char` is a letter, a digit or +. These are never skipped as separators. */
export const isSignificant = (char: string): boolean => /[\p{L}\p{N}+]/u.test(char);

export const isSeparator = (pattern: MaskPattern, char: string): boolean =>
  /[ ()./,:\\_-]/.test(char) || (!isSignificant(char) && pattern.fixed.includes(char));

/**
 * Matches `char` against the fixed characters from `position` on, skipping only separators. Returns
 * the number of positions to advance, or 0 if there is no match.
 */
export function matchFixedChar({ fixed }: MaskPattern, position: number, char: string): number {
  for (let at = position; fixed[at]; at++) {
    if (fixed[at]!.toLowerCase() === char.toLowerCase()) return at + 1 - position;
    if (isSignificant(fixed[at]!)) break;
  }
  return 0;
}

interface FitAttempt {
  cells: string[];
  /** Separators in the text at places where the mask has two slots side by side. */
  misplacedSeparators: string;
}

/**
 * Fits `text` into the mask from `position` on. `includesFixed` says whether the text contains all
 * of the mask's fixed letters and digits, or none. Returns undefined if a character does not fit.
 */
function attemptFit(
  pattern: MaskPattern,
  text: string,
  position: number,
  includesFixed: boolean,
): FitAttempt | undefined {
  const { slots, fixed } = pattern;
  const attempt: FitAttempt = { cells: [], misplacedSeparators: '' };
  for (const char of text.split('')) {
    const slot = attempt.cells.length;
    const next = slots[slot] ?? fixed.length;
    const fixedMatched = includesFixed ? matchFixedChar(pattern, position, char) : 0;
    const skipsFixed = includesFixed && fixed.slice(position, next).some(isSignificant);
    const acceptedChar = !skipsFixed && pattern.toAcceptedCase(slot, char);
    if (fixedMatched) {
      position += fixedMatched;
    } else if (acceptedChar) {
      attempt.cells.push(acceptedChar);
      position = next + 1;
    } else if (!isSeparator(pattern, char)) {
      return undefined;
    } else if (slot > 0 && slots[slot] === slots[slot - 1]! + 1) {
      attempt.misplacedSeparators += char;
    }
  }
  return attempt;
}

/** Returns the cells if the mask itself could have written `text`, placeholders included. */
function parseMaskOutput(pattern: MaskPattern, text: string): Cells | undefined {
  const chars = pattern.slots.map((at) => text[at] ?? '');
  const cells = chars.map((char, slot) => (pattern.accepts(slot, char) ? char : ''));
  return pattern.text(cells) === text ? cells : undefined;
}

// In 1.5 or 1/2/2024 the separators are part of the meaning.
const NUMBER_OR_DATE = /^\d*[.,]\d\d?$|^\d{4}-\d\d-\d\d$|^\d\d?\W\d\d?\W\d{4}$/;

/** Returns where a text may start in the mask: at the first slot, or at any word of the prefix. */
function startPositions({ slots, fixed }: MaskPattern): number[] {
  const first = slots[0]!;
  const positions = Array.from({ length: first + 1 }, (_, back) => first - back);
  return positions.filter((at) => at === first || !/[\p{L}\p{N}]/u.test(fixed[at - 1] ?? ''));
}

function fitToPattern(pattern: MaskPattern, given: string): Cells | undefined {
  const written = parseMaskOutput(pattern, given);
  if (written) return written;
  const text = given.trim();
  const takesMinus = matchFixedChar(pattern, 0, '-') > 0 || pattern.accepts(0, '-');
  if (/^-\d/.test(text) && !takesMinus) return undefined;

  const attempts = [
    attemptFit(pattern, text, pattern.slots[0]!, false),
    ...startPositions(pattern).map((start) => attemptFit(pattern, text, start, true)),
  ].filter((attempt) => attempt !== undefined);
  const separatorsMatter = NUMBER_OR_DATE.test(text) || /[.,/:\\]/.test(pattern.fixed.join(''));
  const allowed = attempts.filter(
    ({ misplacedSeparators }) => !separatorsMatter || !misplacedSeparators.trim(),
  );
  const rank = ({ cells, misplacedSeparators }: FitAttempt): number =>
    (misplacedSeparators ? 0 : 2) + (pattern.isComplete(cells) ? 1 : 0);
  return allowed.sort((a, b) => rank(b) - rank(a))[0]?.cells;
}

/**
 * Returns the cells for `text`, which may include or omit the mask's fixed characters. Returns
 * undefined if a character would be lost.
 */
export function fitText(patternFor: PatternFor, text: string): Cells | undefined {
  const chars = text.replace(/[^\p{L}\p{N}]/gu, '');
  // A mask function picks its pattern by the characters entered. The text may start with a fixed
  // prefix of unknown length, so try the function with up to six leading characters dropped.
  const patterns = [0, 1, 2, 3, 4, 5, 6].map((skip) => patternFor(chars.slice(skip)));
  for (const pattern of new Set(patterns)) {
    const cells = fitToPattern(pattern, text);
    if (cells && patternFor(cells.join('')) === pattern) return cells;
  }
  return undefined;
}
