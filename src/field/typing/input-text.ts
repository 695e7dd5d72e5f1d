import type { Entry } from '../../mask/entry.js';
import type { TextControl } from '../field.js';
import type { TextRange } from './find-edit.js';
import { markBreaks, unmarkBreaks } from './line-breaks.js';

/** A word that is being composed, as with an IME or on Android, in a field that has filters. */
export interface Composition {
  /** The entry and the selection from before the composition. */
  readonly entry: Entry;
  readonly selection?: TextRange;
  /** The value that the last `input` event told the page. */
  reportedValue: string;
}

/** The text in an input, as a field reads and writes it. */
export class InputText {
  /** The input's text and selection must not be changed while this is set. */
  composition?: Composition;
  /** Code has rewritten the text since this flag was last cleared. */
  rewritten = false;
  readonly #input: TextControl;
  /** The text last passed to `show`. */
  #lastShown?: string;
  #lastInputValue: string;
  #hasBreakMarks = false;

  constructor(input: TextControl) {
    this.#input = input;
    this.#lastInputValue = input.value;
  }

  /** The input's text, with line break marks turned back into line breaks. */
  get value(): string {
    const { value } = this.#input;
    return this.#hasBreakMarks ? unmarkBreaks(value) : value;
  }

  /** The text if it changed without an event, as on back navigation. Otherwise undefined. */
  get silentChange(): string | undefined {
    return this.composition || this.#input.value === this.#lastInputValue ? undefined : this.value;
  }

  /** Undefined for an input without a selection API, such as `type="email"`. */
  get selection(): TextRange | undefined {
    const { selectionStart, selectionEnd } = this.#input;
    return selectionStart === null ? undefined : [selectionStart, selectionEnd!];
  }

  /** Returns the text after an event, and records it as seen. */
  read(): string {
    this.#lastInputValue = this.#input.value;
    return this.#hasBreakMarks ? unmarkBreaks(this.#lastInputValue) : this.#lastInputValue;
  }

  /**
   * Writes `text` to the input. Without `force` it skips text that it wrote last time, so as not to
   * overwrite a change that fired no event.
   */
  show(text: string, force?: boolean): void {
    if (this.composition || (text === this.#lastShown && !force)) return;
    const input = this.#input;
    this.#lastShown = text;
    this.#hasBreakMarks = /[\n\r]/.test(text) && input.localName === 'input';
    this.#lastInputValue = input.value;
    const displayText = this.#hasBreakMarks ? markBreaks(text) : text;
    if (this.#lastInputValue === displayText) return;
    // The prototype's setter bypasses React's value tracking, which would hide the edit.
    Reflect.set(Object.getPrototypeOf(input) as object, 'value', displayText, input);
    this.#lastInputValue = input.value;
    this.rewritten = true;
  }

  select(start: number, end: number): void {
    if (!this.composition && this.selection) this.#input.setSelectionRange(start, end);
  }

  /** Call when code replaces the text. */
  reset(): void {
    this.#lastShown = undefined;
    this.composition = undefined;
    this.rewritten = true;
  }
}
