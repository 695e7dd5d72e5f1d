import { sameEntry, type Entry } from '../../mask/entry.js';

export interface Step {
  entry: Entry;
  caret: number;
}

const MAX_STEPS = 200;

/** What a field has held, for undo and redo. It knows nothing from before a value that code set. */
export class History {
  #steps: Step[] = [];
  #index = 0;
  /** The kind of edit that made the last step, while more of that kind may join it. */
  #lastGroup?: string;

  /** Edits of one `run`, such as keys typed in a row, are undone together. */
  record(before: Step, after: Step, group?: string): void {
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

  /** The field has respelled its text, which is no step of the person's. */
  amend(before: Entry, after: Entry): void {
    this.#lastGroup = undefined;
    if (!this.#isCurrent(before) || sameEntry(before, after)) return;
    this.#steps[this.#index] = { entry: after, caret: after.text.length };
  }

  /** One step back or forth. Nothing at either end. */
  move(current: Entry, direction: -1 | 1): Step | undefined {
    const step = this.#isCurrent(current) ? this.#steps[this.#index + direction] : undefined;
    if (step) this.#index += direction;
    this.#lastGroup = undefined;
    return step;
  }

  #isCurrent(entry: Entry): boolean {
    return sameEntry(this.#steps[this.#index]?.entry, entry);
  }
}
