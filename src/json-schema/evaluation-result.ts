// The result of validating a value against one node. It holds no path, so it can be cached and
// reused for the same value elsewhere.
import type { Problem } from '../messages/problem.js';
import type { Key } from '../model/path.js';
import type { SchemaNode } from './schema-node.js';

/** A problem, or a function that creates it once the locale for its numbers is known. */
export type LazyProblem = Problem | ((locale: string) => Problem);

export class EvaluationResult {
  readonly node: SchemaNode;
  /** The number of errors in the value and its children. Zero for a valid value. */
  errorCount = 0;
  /** Whether the value has the wrong type. */
  isWrongKind = false;
  /**
   * Whether the value, or one of its direct children, fails an `enum` or `const`. In a union, this
   * suggests that the value belongs to another variant.
   */
  missesTag = false;
  errors?: LazyProblem[];
  /** The failed subschemas, each with its child's key, or with undefined for the same value. */
  inner?: [Key | undefined, EvaluationResult][];
  /** For each union that has failed, the results of its variants. */
  unions?: EvaluationResult[][];
  /** The keys and indexes that a keyword has evaluated. Set only if `unevaluated*` needs them. */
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
    const closest = closestVariantResult(variants);
    this.unions ??= [];
    this.unions.push(variants);
    this.errorCount += closest?.errorCount ?? 1;
    this.isWrongKind ||= closest?.isWrongKind ?? true;
  }
}

const mismatchRank = ({ isWrongKind, missesTag }: EvaluationResult): number =>
  2 * +isWrongKind + +missesTag;

/** Returns the result of the variant that the value was most likely meant for. */
export function closestVariantResult(
  variants: readonly EvaluationResult[],
): EvaluationResult | undefined {
  return variants.toSorted(
    (a, b) => mismatchRank(a) - mismatchRank(b) || a.errorCount - b.errorCount,
  )[0];
}
