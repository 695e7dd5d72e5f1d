import type { Problem } from '../messages/problem.js';
import { checkConstraints } from '../rules/check-constraints.js';
import { TEXT_LIMIT, typeProblem } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import { isBlank } from '../types/characters.js';
import { toDecimal } from '../types/number/exact.js';
import { text } from '../types/text.js';

/**
 * The problems of an input that is its own typed value. Nothing comes back for any other, which
 * needs the full reading.
 */
export type ShortCut = (input: unknown) => readonly Problem[] | undefined;

const NO_PROBLEMS: readonly Problem[] = [];

function numberFastPath(spec: Spec): ShortCut | undefined {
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
    if (typeof input !== 'number' || !isValidNumber(input) || Object.is(input, -0))
      return undefined;
    if (input < low) return (below ??= problemsOf(input));
    if (input > high) return (above ??= problemsOf(input));
    return NO_PROBLEMS;
  };
}

/** Nothing for plain text, which is always canonical. */
function canonicalizerFor(spec: Spec): ((input: string) => unknown) | undefined {
  const { type } = spec;
  if (type === text) return undefined;
  return type.canonical ? (input) => type.canonical!(input) : (input) => type.parse(input, spec);
}

function textFastPath(spec: Spec): ShortCut {
  const checks = spec.constraints.map(({ check }) => check);
  const canonical = canonicalizerFor(spec);
  return (input) => {
    if (typeof input !== 'string' || input.length > TEXT_LIMIT) return undefined;
    if (isBlank(input)) return undefined;
    const read = canonical ? canonical(input) : input;
    // A bad address is its own value too, as in HTML.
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

/** Makes a quick judgement for the usual input, where the spec allows one. */
export function shortCut(spec: Spec): ShortCut | undefined {
  const { type } = spec;
  // A type of the page's own may throw, or be costly to ask twice.
  if (spec.mistakes.length > 0 || !(type === text || type.key)) return undefined;
  if (type.typed === Number) return numberFastPath(spec);
  return type.typed ? undefined : textFastPath(spec);
}
