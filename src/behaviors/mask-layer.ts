import { fit } from '../mask/fit.js';
import { Pattern, type Cells, type PatternFor } from '../mask/pattern.js';
import { parseMask, parseSlots, type CustomSlots } from '../mask/syntax.js';
import { memo } from '../memo.js';
import type { Problem } from '../messages/problem.js';
import { limitProblem, readText, writeValue, type Reading } from '../rules/judge.js';
import type { Mistake, Spec } from '../rules/spec.js';
import { toEntry, type Entry, type Layer } from '../state/draft.js';
import { FILLER, isBlank, plain } from '../types/characters.js';
import { date } from '../types/date.js';

/** A mask, or a function that picks one for the characters entered. */
export type Mask = string | ((entered: string) => string);

export interface MaskOptions {
  /** Shows in an empty slot; `_` by default. */
  maskPlaceholder?: string;
  /** More slots, such as `5:[1-5],c:[a-c]`. */
  customMask?: CustomSlots;
  /** Makes `value` the characters entered, without the fixed ones. */
  unmask?: boolean;
}

// A source holds the cells themselves, since text cannot tell a placeholder from the same character typed.
// Text that does not fit the mask has no such start, and is shown as it is.
const CELLS = '\0';

const compiled = memo((_key, mask: string, slots: Map<string, RegExp>, placeholder: string) => new Pattern(parseMask(mask, slots), placeholder));

export class MaskLayer implements Layer {
  readonly patternFor: PatternFor;
  readonly blank: string = '';
  readonly inputMode?: string;
  readonly mistake?: Mistake;
  readonly #unmask?: boolean;

  constructor(mask: Mask, { maskPlaceholder, customMask, unmask }: MaskOptions) {
    const placeholder = maskPlaceholder || '_';
    let slots = parseSlots();
    let suspect: [string, unknown] = ['mask-placeholder', placeholder];
    let settings = '';
    this.#unmask = unmask;
    this.patternFor = (entered) => {
      const source = typeof mask === 'function' ? mask(entered) : mask;
      return compiled(`${settings}\0${source}`, source, slots, placeholder);
    };
    try {
      if (placeholder.length > 1) throw new SyntaxError('A placeholder is one character.');
      suspect = ['custom-mask', customMask];
      slots = parseSlots(customMask);
      settings = placeholder + [...slots].join();
      suspect = ['mask', mask];
      const empty = this.patternFor('');
      this.blank = empty.text([]);
      const digitsOnly = empty.slots.every((_, slot) => ![...'aAzZfF -.'].some((char) => empty.accepts(slot, char)) && [...'0123456789'].some((char) => empty.accepts(slot, char)));
      this.inputMode = digitsOnly ? 'numeric' : 'text';
    } catch {
      this.mistake = { attribute: suspect[0], value: suspect[1], code: 'mask' };
    }
  }

  /** Nothing for text that does not fit. */
  cellsOf({ source }: Entry): Cells | undefined {
    return source[0] === CELLS || !source ? source.slice(1).split('').map((char) => (char === FILLER ? '' : char)) : undefined;
  }

  /** An empty mask leaves the input empty, unless the person is typing their way through its prefix. */
  entryOf(cells: Cells, showEmpty?: boolean): Entry {
    const entered = cells.join('');
    return entered || showEmpty
      ? { text: this.patternFor(entered).text(cells), source: CELLS + cells.map((char) => char || FILLER).join('') }
      : toEntry('');
  }

  problem(entered = ''): Problem {
    return { code: 'mask', params: { example: this.mistake ? '' : this.patternFor(entered).text([]).trimEnd() } };
  }

  entered(entry: Entry): string {
    return this.cellsOf(entry)?.join('') ?? entry.text;
  }

  fromText(text: string, spec: Spec): Entry {
    if (isBlank(text)) return toEntry('');
    return this.#fit(text, spec) ?? this.#spell(readText(text, spec).value, spec) ?? toEntry(text.replaceAll(CELLS, ''));
  }

  fromValue(value: string, spec: Spec): Entry {
    return this.#spell(spec.type.canonical?.(value) ?? '', spec) ?? this.fromText(value, spec);
  }

  read(entry: Entry, spec: Spec): Reading {
    const cells = this.cellsOf(entry);
    if (!cells) return { value: '', problem: limitProblem(entry.text, spec) ?? this.problem() };
    const entered = cells.join('');
    if (!entered) return { value: '' };
    if (!this.patternFor(entered).isComplete(cells)) return { value: '', problem: this.problem(entered) };
    const reading = readText(entry.text, spec);
    return this.#unmask && reading.value ? { ...reading, value: entered, canonical: spec.type.line && reading.value } : reading;
  }

  #fit(text: string, spec: Spec): Entry | undefined {
    const cells = this.mistake || limitProblem(text, spec) ? undefined : fit(this.patternFor, plain(text));
    return cells && this.entryOf(cells);
  }

  /** Finds a spelling of a canonical value that fills the mask and reads back as the same value. */
  #spell(value: string, spec: Spec): Entry | undefined {
    if (!value || this.mistake) return undefined;
    const local = plain(writeValue(value, spec));
    const spellings = [
      value,
      local,
      local.replace(/\b\d\b/g, '0$&'),
      `${value}:00`,
      value.replace(/^([\d-]{10})T/, (_, day: string) => `${date.format(day, spec)} `),
      value.replace('T', ' '),
      value.replace('.', '').padStart(this.patternFor('').slots.length, '0'),
    ];
    return spellings.map((text) => this.#fit(text, spec)).find((entry) => entry && readText(entry.text, spec).value === value);
  }
}
