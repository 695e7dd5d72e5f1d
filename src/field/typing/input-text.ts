import type { TextControl } from '../field.js';
import type { Range } from './find-edit.js';
import { markBreaks, unmarkBreaks } from './line-breaks.js';

/** The text in an input, as a field reads and writes it. */
export class InputText {
  /** An IME is at work, and nothing may be rewritten until it is done. */
  composing = false;
  /** Code has rewritten the text since this was last cleared. */
  rewritten = false;
  readonly #input: TextControl;
  /** The text last shown, and what the input made of it. */
  #lastShown?: string;
  #lastInputValue: string;
  #hasBreakMarks = false;

  constructor(input: TextControl) {
    this.#input = input;
    this.#lastInputValue = input.value;
  }

  /** What the input holds, with the line breaks that it shows as marks. */
  get value(): string {
    const { value } = this.#input;
    return this.#hasBreakMarks ? unmarkBreaks(value) : value;
  }

  /** The text, if something has changed it without an event, as a browser does on going back. */
  get foreign(): string | undefined {
    return this.composing || this.#input.value === this.#lastInputValue ? undefined : this.value;
  }

  /** Nothing for an input that has none, such as one of type `email`. */
  get selection(): Range | undefined {
    const { selectionStart, selectionEnd } = this.#input;
    return selectionStart === null ? undefined : [selectionStart, selectionEnd!];
  }

  /** Reads the text that an event has told of. */
  take(): string {
    this.#lastInputValue = this.#input.value;
    return this.#hasBreakMarks ? unmarkBreaks(this.#lastInputValue) : this.#lastInputValue;
  }

  /** Without `force` it waits for new text, so that it never wipes what came without an event. */
  show(text: string, force?: boolean): void {
    if (this.composing || (text === this.#lastShown && !force)) return;
    const input = this.#input;
    this.#lastShown = text;
    this.#hasBreakMarks = /[\n\r]/.test(text) && input.localName === 'input';
    this.#lastInputValue = input.value;
    const displayText = this.#hasBreakMarks ? markBreaks(text) : text;
    if (this.#lastInputValue === displayText) return;
    // The prototype's setter passes by React's record of the value, which would hide the edit.
    Reflect.set(Object.getPrototypeOf(input) as object, 'value', displayText, input);
    this.#lastInputValue = input.value;
    this.rewritten = true;
  }

  /** Code is replacing the text. */
  forget(): void {
    this.#lastShown = undefined;
    this.composing = false;
    this.rewritten = true;
  }
}
