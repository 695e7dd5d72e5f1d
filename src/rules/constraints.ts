// The rules that attributes switch on.
import type { ErrorCode } from '../messages/error-codes.js';
import type { Problem } from '../messages/problem.js';
import { codePoints } from '../types/characters.js';
import { calculate, compare, floorToStep, scaleOf, trimZeros } from '../types/number/exact.js';
import type { FieldType, NumberLine, TypeContext } from '../types/field-type.js';
import type { Pattern } from './pattern.js';

/** A field's type and limits, in checked and canonical form. */
export interface Limits extends TypeContext {
  readonly type: FieldType;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly step?: string;
  readonly pattern?: Pattern;
}

export interface Constraint {
  readonly code: ErrorCode;
  /**
   * `value` is what the form submits, and `canonical` what the type read. They differ only under
   * `unmask`.
   */
  readonly check: (value: string, canonical: string) => Problem | false;
}

const MISMATCH: Problem = { code: 'pattern' };
const OUTER_SPACE: Problem = { code: 'pattern', cause: 'pattern.space' };

function patternProblem(pattern: Pattern, value: string): Problem | false {
  if (pattern.matches(value)) return false;
  const trimmed = value.trim();
  return trimmed !== value && pattern.matches(trimmed) ? OUTER_SPACE : MISMATCH;
}

export const formatValue = (value: string, limits: Limits): string =>
  limits.type.format?.(value, limits) ?? value;

/** `min` and `max` as positions on a type's number line. */
class Range {
  readonly low?: string;
  readonly high?: string;
  /** As on a clock, what lies outside the two is allowed. */
  readonly wraps: boolean;

  constructor(line: NumberLine, { min, max }: Limits) {
    const low = min && line.position(min);
    const high = max && line.position(max);
    this.low = low;
    this.high = high;
    this.wraps = !!line.wraps && !!low && !!high && compare(low, high) > 0;
  }

  breaks(code: 'min' | 'max', at: string): boolean {
    const isBelow = !!this.low && (code === 'min' || this.wraps) && compare(at, this.low) < 0;
    const isAbove = !!this.high && (code === 'max' || this.wraps) && compare(at, this.high) > 0;
    return this.wraps ? isBelow && isAbove : isBelow || isAbove;
  }

  /** Of the two steps around a position, the one to suggest. */
  nearest(at: string, under: string, over: string): string {
    if (!this.wraps && this.breaks('max', over)) return under;
    if (!this.wraps && this.breaks('min', under)) return over;
    const lead = calculate([at, under, over], (here, low, high) => high - here - (here - low));
    return lead.startsWith('-') ? over : under;
  }
}

function bound(code: 'min' | 'max', line: NumberLine, limits: Limits): Constraint {
  const range = new Range(line, limits);
  const key = line.temporal ? (`${code}.time` as const) : code;
  let problem: Problem | undefined;
  return {
    code,
    check(_, value) {
      if (!range.breaks(code, line.position(value))) return false;
      problem ??= { code, key, params: { [code]: formatValue(limits[code]!, limits) } };
      return problem;
    },
  };
}

function stepped(step: string, line: NumberLine, limits: Limits): Constraint {
  const range = new Range(line, limits);
  return {
    code: 'step',
    check(_, value) {
      const at = line.position(value);
      const under = floorToStep(at, range.low || '0', step);
      if (compare(at, under) === 0) return false;
      const over = calculate([under, step], (a, b) => a + b);
      const found = line.valueAt(trimZeros(range.nearest(at, under, over)));
      const nearest = limits.type.canonical?.(found) ? formatValue(found, limits) : found;
      return { code: 'step', params: { step, nearest } };
    },
  };
}

function counted(
  code: ErrorCode,
  count: number,
  breaks: (value: string, canonical: string) => boolean,
): Constraint {
  const problem = { code, params: { count, [code]: count } };
  return { code, check: (value, canonical) => breaks(value, canonical) && problem };
}

// A code point takes one or two units, so most texts need no counting.
const atLeast = (least: number): Constraint =>
  counted('minlength', least, (value) => value.length < 2 * least && codePoints(value) < least);

const atMost = (most: number): Constraint =>
  counted('maxlength', most, (value) => value.length > most && codePoints(value) > most);

const scaled = (scale: number): Constraint =>
  counted('scale', scale, (_, canonical) => scaleOf(canonical) > scale);

export function constraintsOf(limits: Limits): Constraint[] {
  const { type, min, max, step, minLength, maxLength, scale, pattern } = limits;
  const { line } = type;
  const list: Constraint[] = [];
  if (line && min) list.push(bound('min', line, limits));
  if (line && max) list.push(bound('max', line, limits));
  if (line && step) list.push(stepped(step, line, limits));
  if (minLength !== undefined) list.push(atLeast(minLength));
  if (maxLength !== undefined) list.push(atMost(maxLength));
  if (scale !== undefined) list.push(scaled(scale));
  if (pattern) list.push({ code: 'pattern', check: (value) => patternProblem(pattern, value) });
  return list;
}
