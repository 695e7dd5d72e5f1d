// Dates and times in their canonical form.
import { trimZeros } from '../number/decimal-math.js';

export const MS_PER_DAY = 86_400_000;

const DATE = /^(?!0000)\d{4}-(?:0[1-9]|1[0-2])-(?!00)\d\d$/;
const TIME = /^((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d(?:\.\d{1,9})?))?$/;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const pad = (number: number | string, length = 2): string =>
  `${number}`.padStart(length, '0');

const isLeapYear = (year: number): boolean =>
  year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export function canonicalDate(value: string): string | undefined {
  if (!DATE.test(value)) return undefined;
  // A fast path, since a model may validate many dates: every month has 28 days.
  const day = (value.charCodeAt(8) - 48) * 10 + value.charCodeAt(9) - 48;
  if (day < 29) return value;
  const month = +value.slice(5, 7);
  const length = month === 2 && isLeapYear(+value.slice(0, 4)) ? 29 : MONTH_LENGTHS[month - 1]!;
  return day <= length ? value : undefined;
}

export function canonicalTime(value: string): string | undefined {
  const [, minutes, seconds = '00'] = TIME.exec(value) ?? [];
  return minutes && `${minutes}:${trimZeros(seconds)}`.replace(/:00$/, '');
}
