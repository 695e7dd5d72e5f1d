// The result of validating a value against one node. It holds no path, so it can be cached and
// reused for the same value elsewhere.
import type { Problem } from '../messages/problem.js';
import type { Key } from '../model/path.js';
import type { SchemaNode } from './schema-node.js';

/** A problem, or a function that creates it once the locale for its numbers is known. */
export type LazyProblem = Problem | ((locale: string) => Problem);

export const REQUIRED: Problem = { code: 'required' };
export const WRONG_TYPE: Problem = { code: 'type' };
export const NOT_LISTED: Problem = { code: 'type', key: 'type.choice' };
export const NOT_ALLOWED: Problem = { code: 'custom' };

/** Most lists here get one item, and an empty array would reserve room for many at the first. */
export function withItem<Item>(list: Item[] | undefined, item: Item): Item[] {
  list?.push(item);
  return list ?? [item];
}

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
  inner?: { key: Key | undefined; result: EvaluationResult }[];
  /** For each union that has failed, the results of its variants. */
  unions?: EvaluationResult[][];
  /** The keys and indexes that a keyword has evaluated. Set only if `unevaluated*` needs them. */
  seen?: Set<Key>;
  /** Whether an evaluation has cached the result, so that it may be included more than once. */
  isCached = false;

  constructor(node: SchemaNode) {
    this.node = node;
  }

  /** Adds the failed result of a subschema, for this value or for its child under `key`. */
  include(other: EvaluationResult, key?: Key): this {
    this.inner = withItem(this.inner, { key, result: other });
    this.errorCount += other.errorCount;
    if (key === undefined) this.isWrongKind ||= other.isWrongKind;
    if (other.missesTag) {
      this.missesTag ||=
        key === undefined ||
        !!other.node.values ||
        !other.inner?.some((each) => each.key !== undefined);
    }
    return this;
  }

  failUnion(variants: EvaluationResult[]): this {
    const closest = closestVariantResult(variants);
    this.unions = withItem(this.unions, variants);
    this.errorCount += closest?.errorCount ?? 1;
    this.isWrongKind ||= closest?.isWrongKind ?? true;
    return this;
  }
}

/** Adds an error to `given`, or to a new result for `node` if there is none yet. */
export function withError(
  given: EvaluationResult | undefined,
  node: SchemaNode,
  problem: LazyProblem,
): EvaluationResult {
  const result = given ?? new EvaluationResult(node);
  result.errors = withItem(result.errors, problem);
  result.errorCount++;
  return result;
}

/** Like `withError`, for the child under `key`. The error takes its label from `childNode`. */
export const withErrorAt = (
  given: EvaluationResult | undefined,
  node: SchemaNode,
  key: Key,
  problem: LazyProblem,
  childNode = node,
): EvaluationResult =>
  (given ?? new EvaluationResult(node)).include(withError(undefined, childNode, problem), key);

const mismatchRank = ({ isWrongKind, missesTag }: EvaluationResult): number =>
  2 * +isWrongKind + +missesTag;

/** Whether the value has the type and the tags of the variant that it fails. */
export const fitsVariant = (result: EvaluationResult): boolean => mismatchRank(result) === 0;

/** Returns the result of the variant that the value was most likely meant for. */
export function closestVariantResult(
  variants: readonly EvaluationResult[],
): EvaluationResult | undefined {
  let closest = variants[0];
  for (const each of variants) {
    const order =
      mismatchRank(each) - mismatchRank(closest!) || each.errorCount - closest!.errorCount;
    if (order < 0) closest = each;
  }
  return closest;
}
