// A node's verdict on a value. Each shared node judges each value once, so time grows with the
// data.
import { jsonKey } from '../model/json.js';
import { DEPTH_LIMIT, isContainer, type Container } from '../model/path.js';
import { UnreadableValue } from '../model/read-input.js';
import { checkList, checkObject, checkUnevaluated, has } from './collections.js';
import { allows, alwaysApplied, isNumeric, typeOf, type SchemaNode } from './node.js';
import { EvaluationResult } from './evaluation-result.js';
import { checkNumber, checkText, encodingOf, wrongType } from './scalars.js';

export class TooDeep extends RangeError {}

type ResultCache = Map<SchemaNode, Map<unknown, EvaluationResult>>;

export class Evaluation {
  /** Outcomes that know which keys were seen are kept apart from those that do not. */
  readonly #keptWithKeys: ResultCache = new Map();
  readonly #kept: ResultCache = new Map();
  #depth = 0;

  evaluate(node: SchemaNode, value: unknown, tracksKeys = false): EvaluationResult {
    if (!node.isShared) return this.#judgeAfresh(node, value, tracksKeys);
    const kept = tracksKeys ? this.#keptWithKeys : this.#kept;
    const byValue = kept.get(node) ?? new Map<unknown, EvaluationResult>();
    kept.set(node, byValue);
    if (!byValue.has(value)) byValue.set(value, this.#judgeAfresh(node, value, tracksKeys));
    return byValue.get(value)!;
  }

  readonly #descend = (node: SchemaNode, value: unknown): EvaluationResult => {
    if (++this.#depth > DEPTH_LIMIT) throw new TooDeep();
    const outcome = this.evaluate(node, value);
    this.#depth--;
    return outcome;
  };

  #judgeAfresh(node: SchemaNode, value: unknown, tracksKeys: boolean): EvaluationResult {
    const outcome = new EvaluationResult(node);
    const type = typeOf(value);
    const isUpload = type === 'object' && encodingOf(node) === 'binary' && value instanceof Blob;
    if (isUpload || (value === null && node.nullable)) return outcome;
    if (value instanceof UnreadableValue || (node.types && !allows(node.types, type))) {
      outcome.addError(value instanceof UnreadableValue ? value.problem : wrongType(node));
      return Object.assign(outcome, { isWrongKind: true });
    }
    if (node.values && !node.values.has(jsonKey(value))) {
      outcome.addError({ code: 'type', key: 'type.choice' });
      return Object.assign(outcome, { missesTag: true });
    }

    const hasRest = !!(node.unevaluatedItems ?? node.unevaluatedProperties);
    if ((tracksKeys || hasRest) && isContainer(value)) outcome.seen = new Set();
    if (typeof value === 'string') checkText(node, value, outcome);
    else if (isNumeric(type)) checkNumber(node, value as number, outcome);
    else if (Array.isArray(value)) checkList(node, value, outcome, this.#descend);
    else if (isContainer(value)) checkObject(node, value, outcome, this.#descend);
    this.#applyInPlace(node, value, outcome);
    if (hasRest && isContainer(value)) checkUnevaluated(node, value, outcome, this.#descend);
    return outcome;
  }

  #applyInPlace(node: SchemaNode, value: unknown, outcome: EvaluationResult): void {
    for (const each of alwaysApplied(node)) this.#apply(each, value, outcome);
    if (node.anyOf) this.#applyUnion(node.anyOf, value, outcome, Infinity);
    if (node.oneOf) this.#applyUnion(node.oneOf, value, outcome, 1);
    if (node.not && this.evaluate(node.not, value).errorCount === 0)
      outcome.addError({ code: 'custom' });
    if (node.if) {
      const branch =
        this.#try(node.if, value, outcome).errorCount === 0 ? node.ifTrue : node.ifFalse;
      if (branch) this.#apply(branch, value, outcome);
    }
    for (const [key, dependent] of node.dependentSchemas ?? []) {
      if (typeOf(value) === 'object' && has(value as Container, key)) {
        this.#apply(dependent, value, outcome);
      }
    }
  }

  /** A key that fails here is not also reported as one that nothing has looked at. */
  #apply(node: SchemaNode, value: unknown, outcome: EvaluationResult): void {
    const inner = this.evaluate(node, value, !!outcome.seen);
    inner.seen?.forEach((key) => outcome.seen?.add(key));
    outcome.include(inner);
  }

  /** The keys that it has seen count only if it passes. */
  #try(node: SchemaNode, value: unknown, outcome: EvaluationResult): EvaluationResult {
    const inner = this.evaluate(node, value, !!outcome.seen);
    if (inner.errorCount === 0) inner.seen?.forEach((key) => outcome.seen?.add(key));
    return inner;
  }

  #applyUnion(
    variants: SchemaNode[],
    value: unknown,
    outcome: EvaluationResult,
    most: number,
  ): void {
    const failed: EvaluationResult[] = [];
    for (const variant of variants) {
      const tried = this.#try(variant, value, outcome);
      if (tried.errorCount > 0) failed.push(tried);
      else if (most > 1 && !outcome.seen) return;
    }
    const passed = variants.length - failed.length;
    if (passed === 0) outcome.failUnion(failed);
    if (passed > most) outcome.addError({ code: 'type' });
  }
}

/** Data that is too deep passes nothing. */
export function evaluate(node: SchemaNode, value: unknown): EvaluationResult {
  try {
    return new Evaluation().evaluate(node, value);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    return Object.assign(new EvaluationResult(node), { faults: 1, isWrongKind: true });
  }
}

export const passes = (node: SchemaNode, value: unknown): boolean =>
  evaluate(node, value).errorCount === 0;
