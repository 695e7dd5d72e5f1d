// The value of a field or a variant that has left the form, kept for when it comes back.
import { sameData, snapshot } from '../../src/model/data.js';
import { isPlain, type Container } from '../../src/model/path.js';
import type { FormNode } from '../../src/state/form/node.js';
import type { Baseline } from '../../src/state/form/record/baseline.js';

const isObject = (value: unknown): value is Container => isPlain(value) && !Array.isArray(value);

/** Merges three ways: each part of `value` that still equals `before` is taken from `after`. */
function rebase(value: unknown, before: unknown, after: unknown): unknown {
  if (sameData(value, before)) return after === undefined ? value : snapshot(after);
  if (!isObject(value) || !isObject(before) || !isObject(after)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, rebase(part, before[key], after[key])]),
  );
}

export class StashedValue {
  readonly value: unknown;
  readonly #baseline: Baseline;
  readonly #original: unknown;

  constructor(node: FormNode, baseline: Baseline) {
    this.value = snapshot(node.value);
    this.#baseline = baseline;
    this.#original = snapshot(baseline.deepValueAt(node));
  }

  /**
   * Returns the value, updated by any refetches since, except in the parts that the user edited.
   */
  refreshed(node: FormNode, baseline: Baseline): unknown {
    // A save since then has stored the record without this value.
    if (baseline !== this.#baseline) return this.value;
    return rebase(this.value, this.#original, baseline.deepValueAt(node));
  }
}
