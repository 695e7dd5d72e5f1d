import { sameEntry, type Entry } from '../../mask/entry.js';

export interface UndoStep {
  entry: Entry;
  caret: number;
}

const MAX_STEPS = 200;

/** A field's undo and redo steps. They never reach back past a value that code set. */
export class UndoHistory {
  #steps: UndoStep[] = [];
  #index = 0;
  /** The group of the last step, while more edits can still be merged into that step. */
  #lastGroup?: string;

  /** Adds a step. Consecutive edits of one `group`, such as typed keys, are undone together. */
  record(before: UndoStep, after: UndoStep, group?: string): void {
    const last = this.#steps[this.#index];
    const continuesLastStep = sameEntry(last?.entry, before.entry);
    if (continuesLastStep && group && group === this.#lastGroup && last!.caret === before.caret) {
      this.#steps[this.#index] = after;
      return;
    }
    const earlier = continuesLastStep ? this.#steps.slice(0, this.#index) : [];
    this.#steps = [...earlier.slice(-MAX_STEPS), before, after];
    this.#index = this.#steps.length - 1;
    this.#lastGroup = group;
  }

  /** Replaces the current step after the field has reformatted its text. This adds no step. */
  replaceCurrent(before: Entry, after: Entry): void {
    this.#lastGroup = undefined;
    if (!this.#isCurrent(before) || sameEntry(before, after)) return;
    this.#steps[this.#index] = { entry: after, caret: after.text.length };
  }

  /** Moves one step back or forward. Returns undefined if there is no such step. */
  move(current: Entry, direction: -1 | 1): UndoStep | undefined {
    const step = this.#isCurrent(current) ? this.#steps[this.#index + direction] : undefined;
    if (step) this.#index += direction;
    this.#lastGroup = undefined;
    return step;
  }

  #isCurrent(entry: Entry): boolean {
    return sameEntry(this.#steps[this.#index]?.entry, entry);
  }
}
