// What a schema has to say of a value. It names no path, so that it can be kept and used again.
import type { Problem } from '../messages/problem.js';
import type { Key } from '../model/path.js';
import type { SchemaNode } from './node.js';

/** Numbers and examples are written for a locale, which is known only later. */
export type LazyProblem = Problem | ((locale: string) => Problem);

export class EvaluationResult {
  readonly node: SchemaNode;
  /** How much is wrong here and below. Zero for a valid value. */
  errorCount = 0;
  /** It is not even of the right type. */
  isWrongKind = false;
  /**
   * It is none of the listed values or, for an object, has such a key, as another variant would.
   */
  missesTag = false;
  errors?: LazyProblem[];
  /** What has failed: for the value under a key or, without one, for the same value. */
  inner?: [Key | undefined, EvaluationResult][];
  /** For each union that has failed, the outcomes of its variants. */
  unions?: EvaluationResult[][];
  /** The keys and indexes that some keyword has looked at, where `unevaluated…` needs to know. */
  seen?: Set<Key>;

  constructor(node: SchemaNode) {
    this.node = node;
  }

  addError(problem: LazyProblem): void {
    this.errors ??= [];
    this.errors.push(problem);
    this.errorCount++;
  }

  addErrorAt(key: Key, problem: LazyProblem, node = this.node): void {
    const inner = new EvaluationResult(node);
    inner.addError(problem);
    this.include(inner, key);
  }

  include(other: EvaluationResult, key?: Key): void {
    if (other.errorCount === 0) return;
    this.inner ??= [];
    this.inner.push([key, other]);
    this.errorCount += other.errorCount;
    if (key === undefined) this.isWrongKind ||= other.isWrongKind;
    const isTag =
      key === undefined || !!other.node.values || !other.inner?.some(([at]) => at !== undefined);
    this.missesTag ||= other.missesTag && isTag;
  }

  failUnion(variants: EvaluationResult[]): void {
    const closest = closestOf(variants);
    this.unions ??= [];
    this.unions.push(variants);
    this.errorCount += closest?.errorCount ?? 1;
    this.isWrongKind ||= closest?.isWrongKind ?? true;
  }
}

const mismatchRank = ({ isWrongKind, missesTag }: EvaluationResult): number =>
  2 * +isWrongKind + +missesTag;

/** The variant that the value was most likely meant for. */
export function closestOf(variants: readonly EvaluationResult[]): EvaluationResult | undefined {
  return variants.toSorted(
    (a, b) => mismatchRank(a) - mismatchRank(b) || a.errorCount - b.errorCount,
  )[0];
}
