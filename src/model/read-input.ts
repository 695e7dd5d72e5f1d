// Parses one value of a model's input. Unlike text that a user types, it is never read in a locale.
import type { Problem } from '../messages/problem.js';
import { exampleFor } from '../rules/example.js';
import { textLimitProblem, readValue, typeProblem, type Reading } from '../rules/reading.js';
import type { Spec } from '../rules/spec.js';
import { toDecimal } from '../types/number/decimal-math.js';

/** Replaces posted text that could not be parsed, so that the validation can report why. */
export class UnreadableValue {
  readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }
}

const unreadable = (problem: Problem): Reading => ({ value: '', problem });

function readNumber(input: number, spec: Spec): Reading {
  const { type } = spec;
  const isSafe = Number.isSafeInteger(input);
  const value = isSafe ? `${input}` : toDecimal(`${input}`);
  const isInteger = type.key === 'type.integer';
  if (!value || (isInteger && !Number.isInteger(input))) return unreadable(typeProblem(spec));
  // A number with this many digits may already have been rounded when the JSON was parsed.
  const mayBeRounded = isInteger ? !isSafe : !type.typed && +input.toPrecision(15) !== input;
  return mayBeRounded ? unreadable(typeProblem(spec, { key: 'type.digits' })) : { value };
}

function readCanonical(input: string, spec: Spec): Reading {
  const value = spec.type.canonical!(input);
  if (value) return { value };
  const example = exampleFor(spec) ?? spec.type.example;
  return unreadable(typeProblem(spec, { params: { example } }));
}

export function readInput(input: unknown, spec: Spec): Reading {
  const { type } = spec;
  if (input instanceof UnreadableValue) return unreadable(input.problem);
  const isNumeric = !!type.undecorate;
  const takesOnlyNumbers = type.typed === Number;
  if (typeof input === 'number' && isNumeric) return readNumber(input, spec);
  if (typeof input !== 'string' || takesOnlyNumbers) return unreadable(typeProblem(spec));
  const tooLong = textLimitProblem(input, spec);
  if (tooLong) return unreadable(tooLong);
  if (type.canonical) return readCanonical(input, spec);
  return readValue(input, spec);
}
