// Finds an example for an error message that the field itself would accept.
import { floorToStep, toDecimal, trimZeros } from '../types/number/decimal-math.js';
import type { Spec } from './spec.js';

/** Returns the highest value, at or below `value`, that the step and the scale allow. */
function roundDownToStep(value: string, { type: { line }, min, step, scale }: Spec): string {
  const size = step ?? (scale === undefined ? undefined : toDecimal(`1e-${scale}`));
  if (!line || !size) return value;
  const start = step && min ? line.position(min) : '0';
  return line.valueAt(trimZeros(floorToStep(line.position(value), start, size)));
}

export const passesConstraints = (value: string, { constraints }: Spec): boolean =>
  constraints.every(({ check }) => !check(value, value));

/**
 * Returns the type's example if it passes, else a value near the limits that does, or undefined.
 */
export function exampleFor(spec: Spec): string | undefined {
  const { type, min, max } = spec;
  const { example } = type;
  if (!example || passesConstraints(example, spec)) return example;
  // Prefer the example's day in another year: 31 December shows the order of day and month, which
  // `min` or `max` may not.
  const years = /^\d{4}-/.test(example) ? [parseInt(max!) - 1, parseInt(min!)] : [];
  const inYears = years.map((year) => type.canonical?.(year + example.slice(4)));
  return [example, ...inYears, max, min]
    .flatMap((value) => (value ? roundDownToStep(value, spec) : []))
    .find((value) => passesConstraints(value, spec));
}
