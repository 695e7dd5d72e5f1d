// The day that `today` stands for, in a limit or in a condition.
import { floorToStep, toDecimal } from '../number/decimal-math.js';
import type { FieldType } from '../field-type.js';

const MS_PER_MINUTE = 60_000;

/** The offsets of the last and the first time zone to reach a day, in minutes ahead of UTC. */
const OUTERMOST_OFFSETS = { min: -12 * 60, max: 14 * 60 };

const dayAtOffset = (minutes: number): string =>
  new Date(Date.now() + minutes * MS_PER_MINUTE).toISOString().slice(0, 10);

export const localToday = (): string => dayAtOffset(-new Date(Date.now()).getTimezoneOffset());

/** A server does not know the user's time zone, so it allows each day that is today somewhere. */
const todayAs = (limit: 'min' | 'max'): string =>
  'document' in globalThis ? localToday() : dayAtOffset(OUTERMOST_OFFSETS[limit]);

/** Whether the steps fall on the same values, whichever day or month they are counted from. */
function dividesEvenly(length: string, step: unknown): boolean {
  const size = toDecimal(`${step as string}`.trim());
  return !size || +size <= 0 || +floorToStep(length, '0', size) === +length;
}

/**
 * Builds a type's `today`. `valueOn` converts a day to a value of the type, and `length` is how
 * far that value moves along the type's number line when it changes.
 */
export function todayLimit(
  valueOn: (day: string, limit: 'min' | 'max') => string,
  length = '1',
): FieldType['today'] {
  // Steps count from `min`. If they moved with the day, a browser and a server could disagree.
  return (limit, step) =>
    limit === 'max' || dividesEvenly(length, step) ? valueOn(todayAs(limit), limit) : undefined;
}
