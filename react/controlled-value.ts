// Applies a text field's `value` prop. The first value is the field's baseline. A later value may
// be the app's answer to an edit: the edited value, handed back as it was or changed.
import type { ValidatedInput } from '../components/validated-input.js';
import { afterListeners } from '../src/dom/event-order.js';
import { asText } from '../src/state/field/entry-value.js';

const MAX_UNANSWERED_EDITS = 200;

const lettersAndDigits = (text: string): string =>
  text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/**
 * Returns the caret's position in the rewritten text. The caret stays put if the text before it is
 * the same apart from case. Otherwise the caret keeps its distance from the end.
 */
function caretAfterRewrite(after: string, before: string, caret: number): number {
  const start = (text: string): string => text.slice(0, caret).toLowerCase();
  if (start(after) === start(before)) return caret;
  return Math.max(after.length - (before.length - caret), 0);
}

/** The props through which an app hears of edits. Without them, it cannot refuse one. */
export interface EditHandlers {
  onInput?: unknown;
  onChange?: unknown;
}

export class ControlledValue {
  handlers: EditHandlers = {};
  readonly #element: ValidatedInput;
  #propValue?: string;
  #isNumber = false;
  #hasBaseline = false;
  #lastEdit?: Event;
  /** The values of the edits that the app has not answered, oldest first. */
  #unansweredEdits: string[] = [];
  #appAnswersSynchronously = false;
  #appAnswersLate = false;
  /** The user has finished an edit that the app has not answered. */
  #awaitsAnswer = false;

  constructor(element: ValidatedInput) {
    this.#element = element;
    element.addEventListener('input', (event) => this.#recordEdit(event));
    for (const type of ['change', 'focusout']) {
      element.addEventListener(type, (event) => this.#finishEdit(event));
    }
    element.field.watch(() => {
      if (this.#wasReset) queueMicrotask(() => this.#wasReset && this.#write(this.#propValue!));
    });
  }

  applyProp(prop: unknown): void {
    const value = prop === undefined ? undefined : asText(prop);
    if (value === this.#propValue) return;
    this.#propValue = value;
    this.#isNumber = typeof prop === 'number';
    if (value === undefined) return;
    if (this.#hasBaseline) this.#applyLaterValue(value);
    else this.#applyFirstValue(value);
  }

  #applyFirstValue(value: string): void {
    const element = this.#element;
    this.#hasBaseline = true;
    if (!element.hasAttribute('value')) element.defaultValue = value;
    else if (element.defaultValue !== value) this.#write(value);
  }

  #applyLaterValue(value: string): void {
    const isSynchronous = !!this.#lastEdit?.eventPhase;
    this.#appAnswersSynchronously ||= isSynchronous && this.#unansweredEdits.length === 1;
    this.#appAnswersLate ||= !isSynchronous && this.#unansweredEdits.length > 0;
    this.#awaitsAnswer = false;

    // A store may answer an edit after the user has typed more, and may have reformatted the value.
    const edits = this.#unansweredEdits;
    const exactIndex = edits.indexOf(value);
    const answeredIndex =
      exactIndex >= 0 ? exactIndex : edits.map(lettersAndDigits).indexOf(lettersAndDigits(value));
    this.#unansweredEdits = answeredIndex < 0 ? [] : edits.slice(answeredIndex + 1);
    const isEchoOrStale = exactIndex >= 0 || (!isSynchronous && this.#unansweredEdits.length > 0);
    if (isEchoOrStale || (isSynchronous && this.#isHalfTyped)) return;
    this.#unansweredEdits = [];
    this.#write(value, isSynchronous || answeredIndex >= 0);
  }

  /**
   * True while the user is part-way through a value that the prop must not overwrite. For example,
   * an app that stores a number answers "1.0" with 1, and "-" with 0.
   */
  get #isHalfTyped(): boolean {
    const { value, field } = this.#element;
    const isSameNumber = this.#isNumber && Number(value) === Number(this.#propValue);
    return isSameNumber || field.state.status.unparseable;
  }

  /** Whether a reset has put the baseline in place of the prop. Bound data outranks the prop. */
  get #wasReset(): boolean {
    const { state } = this.#element.field;
    const isAtBaseline = state.assignedValue === state.baseline && !state.boundType;
    return isAtBaseline && this.#propValue !== undefined && !state.holdsValue(this.#propValue);
  }

  /**
   * Until an app has answered once, a refused key looks like one that a slow store has yet to
   * answer. The prop then wins when the edit is finished.
   */
  #finishEdit(event: Event): void {
    const { onInput, onChange } = this.handlers;
    this.#awaitsAnswer ||= this.#unansweredEdits.length > 0;
    this.#unansweredEdits = [];
    if (this.#appAnswersLate || !(onInput ?? onChange)) return;
    const revert = (): void => {
      if (this.#awaitsAnswer) this.#restoreProp();
      this.#awaitsAnswer = false;
    };
    // The app may store the value when the user leaves. Enter submits before the app could render.
    if (event.type === 'focusout') afterListeners(event, () => queueMicrotask(revert));
    else if (!onChange && this.#element.matches(':focus-within')) revert();
  }

  #recordEdit(event: Event): void {
    if (this.#propValue === undefined) return;
    this.#lastEdit = event;
    this.#unansweredEdits = [
      ...this.#unansweredEdits.slice(-MAX_UNANSWERED_EDITS),
      this.#element.value,
    ];
    if (this.#appAnswersSynchronously) setTimeout(() => this.#revertRefusedEdit());
  }

  /**
   * Restores the prop's value. If a synchronous app left the prop unchanged, it refused the edit.
   */
  #revertRefusedEdit(): void {
    if (this.#unansweredEdits.length > 0) this.#restoreProp();
  }

  #restoreProp(): void {
    const propValue = this.#propValue;
    if (propValue === undefined || this.#element.invalid || this.#isHalfTyped) return;
    this.#unansweredEdits = [];
    this.#write(propValue, true);
  }

  #write(value: string, isAnswer = false): void {
    const element = this.#element;
    const { field, text, selectionEnd } = element;
    if (field.state.holdsValue(value)) return;
    if (isAnswer) field.control.typing.rewrite(() => (element.value = value));
    else element.value = value;
    if (selectionEnd === null || !element.matches(':focus-within')) return;
    const caret = caretAfterRewrite(element.text, text, selectionEnd);
    element.setSelectionRange(caret, caret);
  }
}
