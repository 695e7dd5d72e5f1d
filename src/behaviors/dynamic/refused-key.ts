import type { Field } from '../../field/field.js';
import { applyEdit, type Edit, type Entry } from '../../mask/entry.js';
import type { Problem } from '../../messages/problem.js';

/** A digit, sign, separator or exponent. Without it, the digits around it mean something else. */
const SIGNIFICANT_KEY = /^[\p{Nd}\s.,'’٫٬:/eE−-]$/u;

const hasDigit = (text: string): boolean => /\p{Nd}/u.test(text);

type Replacement = Entry & { caret: number };

/**
 * Watches a number, date or time after a significant key has been refused. A user who types more
 * digits has not seen that, so `50.5` could become 5.5. The text then has no value until the user
 * corrects it.
 */
export class RefusedKey {
  readonly #field: Field;
  /** The key's problem, with the text and the selection at which the next key would go on. */
  #last?: { problem: Problem; text: string; start: number; end: number };

  constructor(field: Field) {
    this.#field = field;
  }

  /** Call with each edit that is refused. */
  remember(edit: Edit, problem: Problem): void {
    const { entry, spec } = this.#field;
    const { start, end, inserted, inputType } = edit;
    const isSignificant = inputType === 'insertText' && SIGNIFICANT_KEY.test(inserted);
    const isLeadingSpace = start === 0 && !inserted.trim();
    if (!spec.type.line || !isSignificant || isLeadingSpace || this.#problemAt(edit)) return;
    const params = { ...problem.params, text: inserted };
    this.#last = {
      problem: { ...problem, cause: 'refused', params },
      text: entry.text,
      start,
      end,
    };
  }

  /** For a refused edit, returns the unchanged text with a problem, if it must have one. */
  afterRefused(edit: Edit): Replacement | undefined {
    const { entry } = this.#field;
    const problem = entry.text && hasDigit(edit.inserted) && this.#problemAt(edit);
    return problem ? { ...entry, problem, caret: edit.end } : undefined;
  }

  /** For an allowed edit, returns its result if the user is typing on after a refused key. */
  afterAllowed(edit: Edit): Replacement | undefined {
    const { entry } = this.#field;
    const problem = this.#problemAt(edit);
    const next = applyEdit(entry, edit);
    const caret = edit.start + edit.inserted.length;
    this.#last = problem && { problem, text: next.text, start: caret, end: caret };
    if (!problem) return undefined;
    return { ...next, caret, ...((entry.problem ?? hasDigit(edit.inserted)) && { problem }) };
  }

  /** Returns the problem if the edit goes on after the refused key. Any other edit corrects it. */
  #problemAt({ start, end, inserted }: Edit): Problem | undefined {
    const { text, problem } = this.#field.entry;
    const last = this.#last;
    if (!inserted) return undefined;
    if (text === last?.text && start === last.start && end === last.end) return last.problem;
    // An undo may have brought back an entry with a problem.
    return start === text.length ? problem : undefined;
  }
}
