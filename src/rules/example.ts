// A value for a message to show, which the field itself would take.
import { floorToStep, toDecimal, trimZeros } from '../types/number/exact.js';
import type { Spec } from './spec.js';

/** The highest value at or below this one that the step and the scale allow. */
function roundDownToStep(value: string, { type: { line }, min, step, scale }: Spec): string {
  const size = step ?? (scale === undefined ? undefined : toDecimal(`1e-${scale}`));
  if (!line || !size) return value;
  const start = step && min ? line.position(min) : '0';
  return line.valueAt(trimZeros(floorToStep(line.position(value), start, size)));
}

export const obeys = (value: string, { constraints }: Spec): boolean =>
  constraints.every(({ check }) => !check(value, value));

/** The type's example, else a value near the limits. Nothing if none of them passes. */
export function exampleFor(spec: Spec): string | undefined {
  const { type, min, max } = spec;
  const { example } = type;
  if (!example || obeys(example, spec)) return example;
  // The last day of a year shows the order of day and month, which a limit may not.
  const years = /^\d{4}-/.test(example) ? [parseInt(max!) - 1, parseInt(min!)] : [];
  const inYears = years.map((year) => type.canonical?.(year + example.slice(4)));
  return [example, ...inYears, max, min]
    .flatMap((value) => (value ? roundDownToStep(value, spec) : []))
    .find((value) => obeys(value, spec));
}
