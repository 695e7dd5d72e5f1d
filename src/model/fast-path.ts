// A fast path that validates the usual input (a number, or canonical text) without a full parse.
import type { Problem } from '../messages/problem.js';
import { checkConstraints } from '../rules/check-constraints.js';
import { TEXT_LIMIT, typeProblem } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import { isBlank } from '../types/characters.js';
import { toDecimal } from '../types/number/decimal-math.js';
import { text } from '../types/text.js';

/**
 * Returns the problems of an input that already is its typed value. Returns undefined for any other
 * input, which needs the full parse.
 */
export type FastPath = (input: unknown) => readonly Problem[] | undefined;

const NO_PROBLEMS: readonly Problem[] = [];

function numberFastPath(spec: Spec): FastPath | undefined {
  const { type, min, max, constraints } = spec;
  const floatsSuffice = [min, max].every((bound) => !bound || toDecimal(`${+bound}`) === bound);
  const hasOnlyBounds = constraints.every(({ code }) => code === 'min' || code === 'max');
  const low = +(min ?? -Infinity);
  const high = +(max ?? Infinity);
  if (!floatsSuffice || !hasOnlyBounds || low > high) return undefined;
  const isValidNumber = type.key === 'type.integer' ? Number.isSafeInteger : Number.isFinite;
  const problemsOf = (input: number): Problem[] =>
    checkConstraints({ value: toDecimal(`${input}`)! }, spec);
  // All numbers beyond one limit have the same problem.
  let below: Problem[] | undefined;
  let above: Problem[] | undefined;
  return (input) => {
    if (typeof input !== 'number' || !isValidNumber(input) || Object.is(input, -0)) {
      return undefined;
    }
    if (input < low) return (below ??= problemsOf(input));
    if (input > high) return (above ??= problemsOf(input));
    return NO_PROBLEMS;
  };
}

/** Returns the function that makes text canonical, or undefined for plain text, which always is. */
function canonicalizerFor(spec: Spec): ((input: string) => unknown) | undefined {
  const { type } = spec;
  if (type === text) return undefined;
  return type.canonical ? (input) => type.canonical!(input) : (input) => type.parse(input, spec);
}

function textFastPath(spec: Spec): FastPath {
  const checks = spec.constraints.map(({ check }) => check);
  const canonical = canonicalizerFor(spec);
  return (input) => {
    if (typeof input !== 'string' || input.length > TEXT_LIMIT) return undefined;
    if (isBlank(input)) return undefined;
    const read = canonical ? canonical(input) : input;
    // As in HTML, an invalid email address or URL is still kept as the value.
    const keepsInvalidText = read === undefined && !!spec.type.keepsValue && !/\s/.test(input);
    if (read !== input && !keepsInvalidText) return undefined;
    let problems = keepsInvalidText ? [typeProblem(spec)] : NO_PROBLEMS;
    for (const check of checks) {
      const problem = check(input, input);
      if (problem) problems = problems === NO_PROBLEMS ? [problem] : [...problems, problem];
    }
    return problems;
  };
}

/** Returns the fast path for a spec, or undefined if the spec allows none. */
export function fastPathFor(spec: Spec): FastPath | undefined {
  const { type } = spec;
  // Skip the app's own types, which may throw or be costly to call twice.
  if (spec.mistakes.length > 0 || !(type === text || type.key)) return undefined;
  if (type.typed === Number) return numberFastPath(spec);
  return type.typed ? undefined : textFastPath(spec);
}
