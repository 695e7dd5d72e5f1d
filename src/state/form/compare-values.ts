// Orders the numbers, dates and times in a condition by their canonical text.
import { canonicalDate, canonicalTime } from '../../types/calendar/iso.js';
import { withoutMidnight } from '../../types/calendar/midnight.js';
import { localToday } from '../../types/calendar/today.js';
import { compareDecimals, toDecimal } from '../../types/number/decimal-math.js';

/** Returns a month as `[month]`, a date as `[month, day]`, and a datetime with its time too. */
function calendarUnits(text: string): string[] | undefined {
  const [, month, day, clock] = /^(\d{4}-\d\d)(?:-(\d\d)(?:[T ](.+))?)?$/.exec(text) ?? [];
  const time = clock && canonicalTime(clock);
  if (!month || !canonicalDate(`${month}-${day ?? '01'}`) || (clock && !time)) return undefined;
  return [month, day, time].filter((unit) => unit !== undefined);
}

const compareTexts = (a: string, b: string): number => +(a > b) - +(a < b);

/** Only the units that both have count, so any time on a day is equal to that day. */
function compareUnits(a: string[], b: string[]): number {
  const count = Math.min(a.length, b.length);
  return compareTexts(a.slice(0, count).join(), b.slice(0, count).join());
}

export const isComparable = (operand: string): boolean =>
  operand === 'today' || !!(toDecimal(operand) ?? canonicalTime(operand) ?? calendarUnits(operand));

/**
 * Returns a negative number if `value` comes before `operand`, zero if they are equal, and else a
 * positive number. Returns NaN if `value` is not of the operand's kind.
 */
export function compareValues(value: string, operand: string): number {
  const [number, limit] = [value, operand].map(toDecimal);
  if (number && limit) return compareDecimals(number, limit);
  const [time, limitTime] = [value, operand].map(canonicalTime);
  if (time && limitTime) return compareTexts(time, limitTime);
  const units = calendarUnits(value) ?? calendarUnits(withoutMidnight(value));
  const limitUnits = calendarUnits(operand === 'today' ? localToday() : operand);
  return units && limitUnits ? compareUnits(units, limitUnits) : NaN;
}
