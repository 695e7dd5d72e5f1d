import type { Problem } from '../messages/problem.js';
import { exampleFor } from '../rules/example.js';
import { checkConstraints } from '../rules/check-constraints.js';
import { canonicalOf, textLimitProblem, readText, type Reading } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import { FILLER, isBlank, normalizeChars } from '../types/characters.js';
import { withoutTelLabel } from '../types/link.js';
import { takesOnlyDigits } from './compile.js';
import { editCells } from './edit-cells.js';
import { toEntry, type Entry } from './entry.js';
import { fitText } from './fit-text.js';
import type { MaskEdit, MaskLayer, MaskEditResult } from './layer.js';
import type { Cells, MaskPattern, PatternFor } from './pattern.js';
import { sampleTextOf } from './sample.js';
import { textWithShortGroups } from './short-groups.js';
import {
  fitsMask,
  fittedEntry,
  maskContentOf,
  misfitProblem,
  overflowOf,
  unfittedEntry,
} from './entry-source.js';
import { candidateFormats } from './candidate-formats.js';

const nonZeroDigits = (text: string): string => text.replace(/[^1-9]/g, '');

/**
 * Reads the cells from the entry's source. The text would not do: there a placeholder looks the
 * same as that character typed by the user.
 */
function cellsOf(entry: Entry): Cells {
  const chars = maskContentOf(entry).split('');
  return chars.map((char) => (char === FILLER ? '' : char));
}

/** The layer of a mask in the kit's own syntax. */
export class PatternLayer implements MaskLayer {
  readonly blank: string;
  readonly inputMode: string;
  readonly overflow = overflowOf;
  readonly #patternFor: PatternFor;
  readonly #unmask?: boolean;
  #cachedProblem?: { pattern: MaskPattern; spec: Spec; problem: Problem };

  constructor(patternFor: PatternFor, unmask?: boolean) {
    this.#patternFor = patternFor;
    this.#unmask = unmask;
    this.blank = patternFor('').text([]);
    this.inputMode = takesOnlyDigits(patternFor('')) ? 'numeric' : 'text';
  }

  entered(entry: Entry): string {
    return fitsMask(entry) ? cellsOf(entry).join('') : entry.text;
  }

  edit(entry: Entry, change: MaskEdit, { type }: Spec): MaskEditResult | undefined {
    const edited = editCells(this.#patternFor, cellsOf(entry), change, type.line?.temporal);
    if (!edited) return undefined;
    const { cells, caret } = edited;
    return { ...this.#entryOf(cells, !!change.inserted && caret > change.start), caret };
  }

  isPastEnd(entry: Entry, caret: number): boolean {
    return this.#patternOf(entry).isPastEnd({ cells: cellsOf(entry), caret });
  }

  problem(entry: Entry, spec: Spec): Problem {
    const pattern = this.#patternOf(entry);
    if (this.#cachedProblem?.pattern !== pattern || this.#cachedProblem.spec !== spec) {
      this.#cachedProblem = { pattern, spec, problem: this.#problemWithExample(pattern, spec) };
    }
    return this.#cachedProblem.problem;
  }

  fromText(text: string, spec: Spec): Entry {
    if (isBlank(text)) return toEntry('');
    const asGiven = this.#fit(withoutTelLabel(text), spec);
    return asGiven ?? this.#formatToFit(readText(text, spec).value, spec) ?? unfittedEntry(text);
  }

  fromValue(value: string, spec: Spec): Entry {
    if (isBlank(value)) return toEntry('');
    const formatted = (): Entry | undefined => this.#formatToFit(canonicalOf(value, spec), spec);
    const asGiven = this.#fit(value, spec);
    // A slot may change the case of a letter that the user types, but not of the app's value.
    const keepsCase =
      asGiven && cellsOf(asGiven).every((char) => normalizeChars(value).includes(char));
    if (!keepsCase) return formatted() ?? unfittedEntry(value);
    // A canonical date may fit by chance, but would be misread in the locale's order.
    return (spec.type.canonical && formatted()) ?? asGiven;
  }

  read(entry: Entry, spec: Spec): Reading {
    const problem = misfitProblem(this, entry, spec);
    if (problem || !this.entered(entry)) return { value: '', problem };
    const complete = this.#isComplete(entry) ? entry : this.tidy(entry, spec);
    return complete
      ? this.#readComplete(complete, spec)
      : { value: '', problem: this.problem(entry, spec) };
  }

  /** Pads groups that were typed short, as in 1/2/2024, if the field's type can parse the text. */
  tidy(entry: Entry, spec: Spec): Entry | undefined {
    const { line } = spec.type;
    if (!line || this.#isComplete(entry)) return undefined;
    const cells = cellsOf(entry);
    // A number with no gap before its end may just be unfinished, so it is not padded.
    if (!line.temporal && !cells.includes('')) return undefined;
    const short = textWithShortGroups(this.#patternOf(entry), cells);
    if (!short) return undefined;
    const padded = this.#formatToFit(readText(short, spec).value, spec);
    // Padding may add only zeros, so it never guesses the century of a short year.
    return padded && nonZeroDigits(padded.text) === nonZeroDigits(short) ? padded : undefined;
  }

  #patternOf(entry: Entry): MaskPattern {
    return this.#patternFor(cellsOf(entry).join(''));
  }

  /**
   * Returns the entry for the cells. An empty mask gives empty text, unless `showEmpty` is set
   * because the user is typing through the prefix.
   */
  #entryOf(cells: Cells, showEmpty?: boolean): Entry {
    const entered = cells.join('');
    if (!entered && !showEmpty) return toEntry('');
    const content = cells.map((char) => char || FILLER).join('');
    return fittedEntry(this.#patternFor(entered).text(cells), content);
  }

  #isComplete(entry: Entry): boolean {
    return this.#patternOf(entry).isComplete(cellsOf(entry));
  }

  #readComplete(entry: Entry, spec: Spec): Reading {
    const reading = readText(entry.text, spec);
    if (!this.#unmask || !reading.value) return reading;
    return { ...reading, value: this.entered(entry), canonical: spec.type.line && reading.value };
  }

  #problemWithExample(pattern: MaskPattern, spec: Spec): Problem {
    const sample = sampleTextOf(pattern.syntax);
    const candidates = [this.#formatToFit(exampleFor(spec), spec), this.#fit(sample, spec)];
    const passes = (entry?: Entry): boolean =>
      !!entry && checkConstraints(this.#readComplete(entry, spec), spec).length === 0;
    const example = candidates.find(passes)?.text;
    // Give no example rather than an example that the field would refuse.
    const cause = example ? undefined : 'pattern';
    return { code: 'mask', cause, params: { example: example ?? sample } };
  }

  #fit(text: string, spec: Spec): Entry | undefined {
    const cells = textLimitProblem(text, spec)
      ? undefined
      : fitText(this.#patternFor, normalizeChars(text));
    return cells && this.#entryOf(cells);
  }

  /** Formats a canonical value in a way that fills the mask and parses back to the same value. */
  #formatToFit(value: string | undefined, spec: Spec): Entry | undefined {
    if (!value) return undefined;
    for (const text of candidateFormats(value, spec, this.#patternFor('').slots.length)) {
      const entry = this.#fit(text, spec);
      if (entry && this.#isComplete(entry) && readText(entry.text, spec).value === value) {
        return entry;
      }
    }
    return undefined;
  }
}
