// Whole text → cells: a paste, autofill or a value from code.
import type { Cells, Pattern, PatternFor } from './pattern.js';

/** Such a character carries meaning, so it is never skipped as a separator. */
export const isSignificant = (char: string): boolean => /[\p{L}\p{N}+]/u.test(char);

export const isSeparator = (pattern: Pattern, char: string): boolean =>
  /[ ()./,:\\_-]/.test(char) || (!isSignificant(char) && pattern.fixed.includes(char));

/**
 * How far `char` gets through the fixed characters at `position`; 0 if it is not one of the next.
 */
export function passFixed({ fixed }: Pattern, position: number, char: string): number {
  for (let at = position; fixed[at]; at++) {
    if (fixed[at]!.toLowerCase() === char.toLowerCase()) return at + 1 - position;
    if (isSignificant(fixed[at]!)) break;
  }
  return 0;
}

interface FitAttempt {
  cells: string[];
  /** Separators that fell between two neighbouring slots. */
  misplacedSeparators: string;
}

/** Reads `text` from `position` on, as holding either all the fixed letters and digits or none. */
function attemptFit(
  pattern: Pattern,
  text: string,
  position: number,
  includesFixed: boolean,
): FitAttempt | undefined {
  const { slots, fixed } = pattern;
  const attempt: FitAttempt = { cells: [], misplacedSeparators: '' };
  for (const char of text.split('')) {
    const slot = attempt.cells.length;
    const next = slots[slot] ?? fixed.length;
    const fixedMatched = includesFixed ? passFixed(pattern, position, char) : 0;
    const skipsFixed = includesFixed && fixed.slice(position, next).some(isSignificant);
    const acceptedChar = !skipsFixed && pattern.admit(slot, char);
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

/** Reads text that the mask itself could have written, placeholders and all. */
function parseMaskOutput(pattern: Pattern, text: string): Cells | undefined {
  const chars = pattern.slots.map((at) => text[at] ?? '');
  const cells = chars.map((char, slot) => (pattern.accepts(slot, char) ? char : ''));
  return pattern.text(cells) === text ? cells : undefined;
}

// In 1.5 or 1/2/2024 the separators are part of the meaning.
const NUMBER_OR_DATE = /^\d*[.,]\d\d?$|^\d{4}-\d\d-\d\d$|^\d\d?\W\d\d?\W\d{4}$/;

/** Where in the fixed prefix a text may start: at the first slot, or at the start of any word. */
function startPositions({ slots, fixed }: Pattern): number[] {
  const first = slots[0]!;
  const positions = Array.from({ length: first + 1 }, (_, back) => first - back);
  return positions.filter((at) => at === first || !/[\p{L}\p{N}]/u.test(fixed[at - 1] ?? ''));
}

function fitToPattern(pattern: Pattern, given: string): Cells | undefined {
  const written = parseMaskOutput(pattern, given);
  if (written) return written;
  const text = given.trim();
  const takesMinus = passFixed(pattern, 0, '-') > 0 || pattern.accepts(0, '-');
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

/** The cells for all of `text`, with or without fixed characters. Nothing if any would be lost. */
export function fit(patternFor: PatternFor, text: string): Cells | undefined {
  const chars = text.replace(/[^\p{L}\p{N}]/gu, '');
  // A mask that follows its characters is tried on them without each possible fixed prefix.
  const patterns = [0, 1, 2, 3, 4, 5, 6].map((skip) => patternFor(chars.slice(skip)));
  for (const pattern of new Set(patterns)) {
    const cells = fitToPattern(pattern, text);
    if (cells && patternFor(cells.join('')) === pattern) return cells;
  }
  return undefined;
}
