// Steps a field's value up or down, for the `dial` and `stepper` behaviors.
import type { Field } from '../../field/field.js';
import type { Spec } from '../../rules/spec.js';
import type { NumberLine } from '../../types/field-type.js';
import {
  calculateExactly,
  compareDecimals,
  floorToStep,
  toDecimal,
  trimZeros,
} from '../../types/number/decimal-math.js';

const DEFAULT_STEP_SIZES: Record<string, number> = {
  'type.time': 60,
  'type.datetime': 60,
  'type.percent': 0.01,
};

const SECONDS_PER_DAY = '86400';

/**
 * The field's `min`, `max` and value, as positions on the type's number line. In a time range that
 * spans midnight, the positions after midnight have a day added.
 */
interface StepRange {
  low?: string;
  high?: string;
  from?: string;
  spansMidnight: boolean;
}

function rangeOf(line: NumberLine, { min, max }: Spec, value: string): StepRange {
  const [low, high, from] = [min, max, value].map((each) =>
    each ? line.position(each) : undefined,
  );
  if (!line.wraps || !low || !high || compareDecimals(low, high) <= 0) {
    return { low, high, from, spansMidnight: false };
  }
  const unwrap = (position: string): string =>
    compareDecimals(position, low) < 0
      ? calculateExactly([position, SECONDS_PER_DAY], (a, b) => a + b)
      : position;
  return { low, high: unwrap(high), from: from && unwrap(from), spansMidnight: true };
}

function positionAfterSteps(
  { low, high, from }: StepRange,
  steps: number,
  size: string,
  grid?: string,
): string {
  const floorToGrid = (position: string): string =>
    grid ? floorToStep(position, low ?? '0', grid) : position;
  const start = floorToGrid(from ?? '0');
  // If the value lies between two steps, rounding it down counts as the first step down.
  const isBetweenSteps = from && compareDecimals(start, from) !== 0;
  const count = BigInt(isBetweenSteps && steps < 0 ? steps + 1 : steps);
  const startsAtLow = !from && low && compareDecimals(low, '0') >= 0;
  const to = startsAtLow
    ? low
    : calculateExactly([start, size], (position, each) => position + each * count);
  const capped = high && compareDecimals(to, high) > 0 ? floorToGrid(high) : to;
  return low && compareDecimals(capped, low) < 0 ? low : capped;
}

/** Returns the field's value after `steps` steps, within its limits, or '' if it cannot move. */
export function valueAfterSteps(field: Field, steps: number, stepSize?: number | string): string {
  const { input, spec, entry } = field;
  const { type, step } = spec;
  const { line } = type;
  // Stepping must not overwrite text that cannot be parsed. The user has to correct that text.
  const isUnreadable = !field.value && entry.text.trim();
  if (!line || input.readOnly || input.disabled || isUnreadable) return '';

  const defaultSize = DEFAULT_STEP_SIZES[type.key ?? ''] ?? 1;
  const size = toDecimal(`${stepSize ?? step ?? defaultSize}`) ?? '1';
  const range = rangeOf(line, spec, field.value);
  const to = positionAfterSteps(range, steps, size, step);
  const reached = line.valueAt(field.value.includes('.') ? to : trimZeros(to));
  const value = type.canonical ? type.canonical(reached) : reached;
  if (!value || (type.typed === Number && Math.abs(+value) >= 2 ** 53)) return '';

  const position = range.spansMidnight ? to : line.position(value);
  const makesNoProgress = range.from && compareDecimals(position, range.from) * steps <= 0;
  return makesNoProgress ? '' : value;
}

/** Steps the field's value as a user's edit. Returns whether the value changed. */
export function stepValue(field: Field, steps: number, stepSize?: number | string): boolean {
  const value = valueAfterSteps(field, steps, stepSize);
  if (value) field.editValue(value);
  return !!value;
}
