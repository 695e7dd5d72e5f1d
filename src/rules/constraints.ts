// The built-in rules that attributes such as `min`, `step` and `pattern` turn on.
import type { ErrorCode } from '../messages/error-codes.js';
import type { Problem } from '../messages/problem.js';
import { countCodePoints } from '../types/characters.js';
import {
  calculateExactly,
  compareDecimals,
  floorToStep,
  scaleOf,
  trimZeros,
} from '../types/number/decimal-math.js';
import type { FieldType, NumberLine, TypeContext } from '../types/field-type.js';
import type { CompiledPattern } from './pattern.js';

/** A field's type and limits, parsed and in canonical form. */
export interface Limits extends TypeContext {
  readonly type: FieldType;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly step?: string;
  /** @internal The limits that were given as `today`. Their values change at midnight. */
  readonly todayLimits?: readonly ('min' | 'max')[];
  readonly pattern?: CompiledPattern;
}

export interface Constraint {
  readonly code: ErrorCode;
  /**
   * Returns the problem, or false if the value passes. `value` is what the form submits, and
   * `canonical` is what the type parsed. They differ only with `unmask`.
   */
  readonly check: (value: string, canonical: string) => Problem | false;
}

const MISMATCH: Problem = { code: 'pattern' };
const OUTER_SPACE: Problem = { code: 'pattern', cause: 'pattern.space' };

function patternProblem(pattern: CompiledPattern, value: string): Problem | false {
  if (pattern.matches(value)) return false;
  const trimmed = value.trim();
  return trimmed !== value && pattern.matches(trimmed) ? OUTER_SPACE : MISMATCH;
}

export const formatValue = (value: string, limits: Limits): string =>
  limits.type.format?.(value, limits) ?? value;

/** `min` and `max` as positions on a type's number line. */
class Bounds {
  readonly low?: string;
  readonly high?: string;
  /** `min` is above `max`, and the range wraps around, such as 22:00 to 06:00. */
  readonly wraps: boolean;

  constructor(line: NumberLine, { min, max }: Limits) {
    const low = min && line.position(min);
    const high = max && line.position(max);
    this.low = low;
    this.high = high;
    this.wraps = !!line.wraps && !!low && !!high && compareDecimals(low, high) > 0;
  }

  violates(code: 'min' | 'max', position: string): boolean {
    const isBelow =
      !!this.low && (code === 'min' || this.wraps) && compareDecimals(position, this.low) < 0;
    const isAbove =
      !!this.high && (code === 'max' || this.wraps) && compareDecimals(position, this.high) > 0;
    return this.wraps ? isBelow && isAbove : isBelow || isAbove;
  }

  /** Returns the step to suggest: the nearer of the two, unless it is out of range. */
  nearest(position: string, stepBelow: string, stepAbove: string): string {
    if (!this.wraps && this.violates('max', stepAbove)) return stepBelow;
    if (!this.wraps && this.violates('min', stepBelow)) return stepAbove;
    const distanceDifference = calculateExactly(
      [position, stepBelow, stepAbove],
      (here, low, high) => high - here - (here - low),
    );
    return distanceDifference.startsWith('-') ? stepAbove : stepBelow;
  }
}

/** Compares only the days, so that every time of today is within both limits. */
function todayConstraint(code: 'min' | 'max', limits: Limits): Constraint {
  const key = `${code}.${limits.type.key === 'type.month' ? 'month' : 'today'}` as const;
  return {
    code,
    check(_, value) {
      const limit = limits[code]!;
      const [day, today] = [value.slice(0, 10), limit.slice(0, 10)];
      const isBeyond = code === 'min' ? day < today : day > today;
      return isBeyond && { code, key, params: { [code]: formatValue(limit, limits) } };
    },
  };
}

function boundConstraint(code: 'min' | 'max', line: NumberLine, limits: Limits): Constraint {
  if (limits.todayLimits?.includes(code)) return todayConstraint(code, limits);
  const bounds = new Bounds(line, limits);
  const key = line.temporal ? (`${code}.time` as const) : code;
  let problem: Problem | undefined;
  return {
    code,
    check(_, value) {
      if (!bounds.violates(code, line.position(value))) return false;
      problem ??= { code, key, params: { [code]: formatValue(limits[code]!, limits) } };
      return problem;
    },
  };
}

function stepConstraint(step: string, line: NumberLine, limits: Limits): Constraint {
  const bounds = new Bounds(line, limits);
  return {
    code: 'step',
    check(_, value) {
      const position = line.position(value);
      const stepBelow = floorToStep(position, bounds.low || '0', step);
      if (compareDecimals(position, stepBelow) === 0) return false;
      const stepAbove = calculateExactly([stepBelow, step], (a, b) => a + b);
      // A limit of `today` may have moved since `bounds` was made.
      const nearestStep = new Bounds(line, limits).nearest(position, stepBelow, stepAbove);
      const found = line.valueAt(trimZeros(nearestStep));
      const nearest = limits.type.canonical?.(found) ? formatValue(found, limits) : found;
      return { code: 'step', params: { step, nearest } };
    },
  };
}

function countConstraint(
  code: ErrorCode,
  count: number,
  violates: (value: string, canonical: string) => boolean,
): Constraint {
  const problem = { code, params: { count, [code]: count } };
  return { code, check: (value, canonical) => violates(value, canonical) && problem };
}

// A code point takes one or two UTF-16 units, so `length` alone decides for most texts.
const minLengthConstraint = (minLength: number): Constraint =>
  countConstraint(
    'minlength',
    minLength,
    (value) => value.length < 2 * minLength && countCodePoints(value) < minLength,
  );

const maxLengthConstraint = (maxLength: number): Constraint =>
  countConstraint(
    'maxlength',
    maxLength,
    (value) => value.length > maxLength && countCodePoints(value) > maxLength,
  );

const scaleConstraint = (scale: number): Constraint =>
  countConstraint('scale', scale, (_, canonical) => scaleOf(canonical) > scale);

export function constraintsOf(limits: Limits): Constraint[] {
  const { type, min, max, step, minLength, maxLength, scale, pattern } = limits;
  const { line } = type;
  const list: Constraint[] = [];
  if (line && min) list.push(boundConstraint('min', line, limits));
  if (line && max) list.push(boundConstraint('max', line, limits));
  if (line && step) list.push(stepConstraint(step, line, limits));
  if (minLength !== undefined) list.push(minLengthConstraint(minLength));
  if (maxLength !== undefined) list.push(maxLengthConstraint(maxLength));
  if (scale !== undefined) list.push(scaleConstraint(scale));
  if (pattern) list.push({ code: 'pattern', check: (value) => patternProblem(pattern, value) });
  return list;
}
