import IMask, { type FactoryArg, type Masked, type MaskedDate } from 'imask';
import type { Problem } from '../../messages/problem.js';
import { canonicalOf, textLimitProblem, readText, type Reading } from '../../rules/reading.js';
import type { Spec } from '../../rules/spec.js';
import { hasTabOrLineBreak, isBlank, normalizeChars } from '../../types/characters.js';
import { compareDecimals, toDecimal } from '../../types/number/decimal-math.js';
import { toEntry, type Entry } from '../entry.js';
import type { MaskEdit, MaskLayer, MaskEditResult } from '../layer.js';
import {
  fitsMask,
  fittedEntry,
  maskContentOf,
  misfitProblem,
  overflowOf,
  unfittedEntry,
} from '../entry-source.js';
import { candidateFormats } from '../candidate-formats.js';
import { countLettersAndDigits, keepsAllChars } from './lost-characters.js';

/** imask's `append` flags for typed keys, for text that imask wrote, and for an unmasked value. */
const RAW_INPUT_FLAGS = { input: true, raw: true };
const MASKED_TEXT_FLAGS = { input: true };
const UNMASKED_FLAGS = {};

const DIRECTIONS = { backward: 'LEFT', forward: 'RIGHT' } as const;
const MAX_CACHED_STATES = 500;
const MAX_TEXT_LENGTH = 1000;

/** This problem has no example, since imask cannot tell what a filled mask looks like. */
const MISMATCH: Problem = { code: 'mask', key: 'pattern' };

/**
 * The layer of a mask given as imask's options. One imask `Masked` object serves every entry, so
 * each method first loads its entry into that object.
 */
export class ImaskLayer implements MaskLayer {
  readonly blank: string;
  readonly overflow = overflowOf;
  readonly #masked: Masked;
  readonly #unmask?: boolean;
  /** imask's saved states. Entering a text again instead would close the gaps in that text. */
  readonly #statesByText = new Map<string, Masked['state']>();

  constructor(options: FactoryArg, unmask?: boolean) {
    this.#masked = IMask.createMask(options) as Masked;
    this.#unmask = unmask;
    this.blank = this.#fill('').displayValue;
  }

  entered(entry: Entry): string {
    return fitsMask(entry) ? this.#load(entry).unmaskedValue : entry.text;
  }

  problem(): Problem {
    return MISMATCH;
  }

  isPastEnd(entry: Entry, caret: number): boolean {
    const masked = this.#load(entry);
    const rest = masked.extractInput(caret, undefined, RAW_INPUT_FLAGS);
    return !!masked.rawInputValue && masked.isComplete && !rest;
  }

  edit(entry: Entry, change: MaskEdit): MaskEditResult | undefined {
    const { start, end, inserted, direction } = change;
    if (hasTabOrLineBreak(inserted)) return undefined;
    const masked = this.#load(entry);
    const before = masked.rawInputValue;
    const head = masked.extractInput(0, start, RAW_INPUT_FLAGS);
    const tail = masked.extractInput(end, undefined, RAW_INPUT_FLAGS);
    const imaskDirection = direction ? DIRECTIONS[direction] : 'NONE';
    const details = masked.splice(start, end - start, inserted, imaskDirection, RAW_INPUT_FLAGS);
    const onlyMovesCaret = masked.rawInputValue === before;
    const caret = masked.nearestInputPos(
      start + details.offset,
      onlyMovesCaret ? imaskDirection : 'NONE',
    );

    if (inserted) {
      const isIgnored = !details.inserted && !details.skip && inserted !== ' ';
      const kept = masked.overwrite ? tail.slice(inserted.length) : tail;
      const isLossless = !isIgnored && keepsAllChars(masked.value, inserted, head, kept);
      if (isLossless) return { ...this.#save(true), caret };
      // Without a refused mark, the digits after it would join those before it.
      const isMark = masked instanceof IMask.MaskedNumber && start > 0 && /^[.,٫]$/.test(inserted);
      const text = entry.text.slice(0, start) + inserted + entry.text.slice(end);
      return isMark ? { ...unfittedEntry(text), caret: start + 1 } : undefined;
    }
    // If Backspace or Delete hits a fixed character, imask deletes the nearest entered character.
    const deleted = Math.max(countLettersAndDigits(before) - countLettersAndDigits(head + tail), 1);
    if (countLettersAndDigits(before) - countLettersAndDigits(masked.rawInputValue) <= deleted) {
      return { ...this.#save(), caret };
    }
    // The text after the deletion no longer fits the mask. Keep it for the user to correct.
    return { ...unfittedEntry(entry.text.slice(0, start) + entry.text.slice(end)), caret: start };
  }

  fromText(text: string, spec: Spec): Entry {
    if (isBlank(text)) return toEntry('');
    return (
      this.#fit(text, spec) ??
      this.#formatToFit(readText(text, spec).value, spec) ??
      unfittedEntry(text)
    );
  }

  /** A number is not reformatted between keys, where `1,2` may be the start of `1,250`. */
  fromKeys(text: string, spec: Spec): Entry | undefined {
    if (!(this.#masked instanceof IMask.MaskedNumber)) return undefined;
    const fitted = this.#fit(text, spec);
    return fitted?.text === text ? fitted : unfittedEntry(text);
  }

  fromValue(value: string, spec: Spec): Entry {
    if (isBlank(value)) return toEntry('');
    const canonical = canonicalOf(value, spec);
    const dateMask = canonical && this.#dateMask(spec);
    const formatted = dateMask
      ? this.#fit(dateMask.format(new Date(`${canonical}T00:00`), dateMask), spec)
      : this.#formatToFit(canonical, spec);
    // A canonical number may fit by chance, but would be misread with the mask's own separators.
    return (
      formatted ??
      (spec.type.canonical ? undefined : this.#fit(value, spec)) ??
      unfittedEntry(value)
    );
  }

  read(entry: Entry, spec: Spec): Reading {
    const problem = misfitProblem(this, entry, spec);
    if (problem || !this.#load(entry).rawInputValue) return { value: '', problem };
    const masked = this.#masked;
    const { value, unmaskedValue, isComplete } = masked;
    if (!isComplete || this.#commitChangesNumber()) return { value: '', problem: MISMATCH };
    // A number mask has its own separators, which may differ from the locale's.
    const isNumber = masked instanceof IMask.MaskedNumber && !!spec.type.undecorate;
    const text = isNumber ? spec.type.format!(toDecimal(unmaskedValue) ?? '', spec) : value;
    const reading = readText(this.#isoDate(spec) ?? text, spec);
    if (!this.#unmask || !reading.value) return reading;
    return { ...reading, value: unmaskedValue, canonical: spec.type.line && reading.value };
  }

  /** Finishes an edit as imask does on blur, such as by padding a fraction. */
  tidy(entry: Entry): Entry {
    this.#load(entry).doCommit();
    return this.#save();
  }

  /** A date mask has its own order of day and month, which may differ from the locale's. */
  #dateMask({ type }: Spec): MaskedDate | undefined {
    const masked = this.#masked as unknown;
    return masked instanceof IMask.MaskedDate && type.key === 'type.date' ? masked : undefined;
  }

  #isoDate(spec: Spec): string | undefined {
    const date = this.#dateMask(spec)?.date;
    if (!date) return undefined;
    const localTime = new Date(+date - date.getTimezoneOffset() * 60_000);
    return localTime.toJSON()?.slice(0, 10);
  }

  /** Whether imask would change the number on blur, to bring it into range. */
  #commitChangesNumber(): boolean {
    const masked = this.#masked;
    const before = toDecimal(masked.unmaskedValue);
    masked.doCommit();
    const after = toDecimal(masked.unmaskedValue);
    return before && after ? compareDecimals(before, after) !== 0 : before !== after;
  }

  /** Replaces the text in imask. Unlike imask's own setters, this method does not commit. */
  #fill(text: string, flags: object = MASKED_TEXT_FLAGS): Masked {
    this.#masked.reset();
    this.#masked.append(text, { ...flags }, '');
    return this.#masked;
  }

  #load(entry: Entry): Masked {
    const state = this.#statesByText.get(maskContentOf(entry));
    if (!state) return this.#fill(maskContentOf(entry));
    this.#masked.state = state;
    return this.#masked;
  }

  /**
   * Saves imask's state and returns it as an entry. An empty mask gives empty text, unless
   * `showEmpty` is set because the user is typing through the prefix.
   */
  #save(showEmpty?: boolean): Entry {
    const { value, displayValue, rawInputValue, state } = this.#masked;
    if (!rawInputValue && !showEmpty) return toEntry('');
    if (this.#statesByText.size > MAX_CACHED_STATES) this.#statesByText.clear();
    this.#statesByText.set(value, state);
    return fittedEntry(displayValue, value);
  }

  #fit(given: string, spec: Spec): Entry | undefined {
    const text = normalizeChars(given).trim();
    if (text.length > MAX_TEXT_LENGTH || textLimitProblem(text, spec) || hasTabOrLineBreak(text)) {
      return undefined;
    }
    return keepsAllChars(this.#fill(text).value, text) ? this.#save() : undefined;
  }

  /** Formats a canonical value in a way that fits the mask and parses back to the same value. */
  #formatToFit(value: string, spec: Spec): Entry | undefined {
    if (!value || value.length > MAX_TEXT_LENGTH) return undefined;
    for (const text of candidateFormats(value, spec, 0)) {
      for (const flags of [UNMASKED_FLAGS, MASKED_TEXT_FLAGS]) {
        this.#fill(text, flags);
        const entry = this.#save();
        const { value: read, canonical = read } = this.read(entry, spec);
        if (canonical === value) return entry;
      }
    }
    return undefined;
  }
}
