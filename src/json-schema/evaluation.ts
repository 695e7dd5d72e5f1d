// The state of one validation against a schema, which every check is given.
import { DEPTH_LIMIT } from '../model/path.js';
import type { EvaluationResult } from './evaluation-result.js';
import type { SchemaNode } from './schema-node.js';

export class TooDeepError extends RangeError {}

/** A valid value has no result, unless the keys that were seen are asked for. */
export type Outcome = EvaluationResult | undefined;

/** Validates a value against one node. With `tracksKeys`, a container's result has `seen`. */
export type Check = (value: unknown, evaluation: Evaluation, tracksKeys: boolean) => Outcome;

/** Returns a node's check, and compiles the check if this is its first use. */
export type CheckFor = (node: SchemaNode) => Check;

/** Validates some of a node's keywords. It adds to `result`, or creates one at the first error. */
export type KeywordCheck<Value = unknown> = (
  value: Value,
  result: Outcome,
  evaluation: Evaluation,
) => Outcome;

export const isFailure = (result: Outcome): result is EvaluationResult =>
  result !== undefined && result.errorCount > 0;

/** A result that took fewer steps is quicker to compute again than to cache. */
const STEPS_WORTH_CACHING = 32;

type ResultCache = Map<Check, Map<unknown, Outcome>>;

export class Evaluation {
  /** Whether a failed union needs the result of each variant, and not only that of the closest. */
  readonly keepsEveryVariant: boolean;
  /** Results that track their `seen` keys are cached apart from results that do not. */
  #caches?: [withoutSeenKeys: ResultCache, withSeenKeys: ResultCache];
  #depth = 0;
  #steps = 0;

  constructor(keepsEveryVariant = false) {
    this.keepsEveryVariant = keepsEveryVariant;
  }

  /** Validates a child value, which counts one level toward the depth limit. */
  descend(check: Check, value: unknown): Outcome {
    if (++this.#depth > DEPTH_LIMIT) throw new TooDeepError();
    this.#steps++;
    const result = check(value, this, false);
    this.#depth--;
    return result;
  }

  /**
   * Runs the check of a node that several places refer to. Costly work is done only once for each
   * value, so nested unions take linear time.
   */
  runShared(check: Check, value: unknown, tracksKeys: boolean): Outcome {
    const start = ++this.#steps;
    const known = this.#caches?.[+tracksKeys]!.get(check);
    if (known?.has(value)) return known.get(value);
    const result = check(value, this, tracksKeys);
    if (this.#steps - start < STEPS_WORTH_CACHING) return result;

    this.#caches ??= [new Map(), new Map()];
    const cache = this.#caches[+tracksKeys]!;
    if (!cache.has(check)) cache.set(check, new Map());
    cache.get(check)!.set(value, result);
    if (result) result.isCached = true;
    return result;
  }
}
