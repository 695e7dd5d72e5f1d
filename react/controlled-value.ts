// A text field's `value` prop: the baseline at first, and then the app's answer to each edit.
import type { ValidatedInput } from '../components/validated-input.js';
import { asText } from '../src/state/field/entry-value.js';

const MOST_UNANSWERED = 200;

const gistOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** It stays where the text before it does, and otherwise keeps its distance from the end. */
function caretIn(after: string, before: string, caret: number): number {
  const start = (text: string): string => text.slice(0, caret).toLowerCase();
  if (start(after) === start(before)) return caret;
  return Math.max(after.length - (before.length - caret), 0);
}

export class ControlledValue {
  readonly #element: ValidatedInput;
  /** The latest value of the prop. */
  #given?: string;
  #isNumber = false;
  #hasBaseline = false;
  #lastEdit?: Event;
  /** The values of the edits that the app has not answered, oldest first. */
  #unanswered: string[] = [];
  #answersAtOnce = false;

  constructor(element: ValidatedInput) {
    this.#element = element;
    element.addEventListener('input', (event) => this.#noteEdit(event));
    for (const type of ['change', 'focusout']) {
      element.addEventListener(type, () => (this.#unanswered = []));
    }
  }

  take(prop: unknown): void {
    const value = prop === undefined ? undefined : asText(prop);
    if (value === this.#given) return;
    this.#given = value;
    this.#isNumber = typeof prop === 'number';
    if (value === undefined) return;
    if (this.#hasBaseline) this.#follow(value);
    else this.#begin(value);
  }

  #begin(value: string): void {
    const element = this.#element;
    this.#hasBaseline = true;
    if (!element.hasAttribute('value')) element.defaultValue = value;
    else if (element.defaultValue !== value) this.#write(value);
  }

  #follow(value: string): void {
    const isAtOnce = !!this.#lastEdit?.eventPhase;
    this.#answersAtOnce ||= isAtOnce && this.#unanswered.length === 1;

    // A store may answer an edit that the person has already typed past, and may have tidied it.
    const edits = this.#unanswered;
    const exact = edits.indexOf(value);
    const answered = exact >= 0 ? exact : edits.map(gistOf).indexOf(gistOf(value));
    this.#unanswered = answered < 0 ? [] : edits.slice(answered + 1);
    const isOutdated = exact >= 0 || (!isAtOnce && this.#unanswered.length > 0);
    if (isOutdated || (isAtOnce && this.#isHalfTyped)) return;
    this.#unanswered = [];
    this.#write(value, isAtOnce || answered >= 0);
  }

  /** An app that keeps a number answers "1.0" with 1, and "-" with 0. */
  get #isHalfTyped(): boolean {
    const { value, field } = this.#element;
    const isSameNumber = this.#isNumber && Number(value) === Number(this.#given);
    return isSameNumber || field.state.status.unreadable;
  }

  #noteEdit(event: Event): void {
    if (this.#given === undefined) return;
    this.#lastEdit = event;
    this.#unanswered = [...this.#unanswered.slice(-MOST_UNANSWERED), this.#element.value];
    if (this.#answersAtOnce) setTimeout(() => this.#undoRefused());
  }

  /** An app that answers at once, and has left the prop as it was, has refused the edit. */
  #undoRefused(): void {
    const given = this.#given;
    if (given === undefined || this.#unanswered.length === 0) return;
    if (this.#element.invalid || this.#isHalfTyped) return;
    this.#unanswered = [];
    this.#write(given, true);
  }

  #write(value: string, isAnswer = false): void {
    const element = this.#element;
    const { field, text, selectionEnd } = element;
    if (field.state.holdsValue(value)) return;
    if (isAnswer) field.control.typing.rewrite(() => (element.value = value));
    else element.value = value;
    if (selectionEnd === null || !element.matches(':focus-within')) return;
    const caret = caretIn(element.text, text, selectionEnd);
    element.setSelectionRange(caret, caret);
  }
}
