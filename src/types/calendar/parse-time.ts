import { memo } from '../../memo.js';
import type { TypeContext } from '../field-type.js';
import { canonicalTime, pad } from './iso.js';
import {
  foldText,
  numbersIn,
  MAX_DATE_TEXT_LENGTH,
  wordsFor,
  wordsIn,
  type DateTimeFormats,
} from './words.js';

export const MS_PER_HOUR = 3_600_000;
export const HOUR_MINUTE_FORMAT = { hour: 'numeric', minute: '2-digit' } as const;

const TIME_FORMATS: DateTimeFormats = [
  HOUR_MINUTE_FORMAT,
  { hour: 'numeric' },
  { timeStyle: 'short' },
  { timeStyle: 'medium' },
];
const STRAY_MARK = /[^\p{L}\p{M}\d :.,٫'’་]/u;

const timeFormats = (hour12: boolean): DateTimeFormats =>
  TIME_FORMATS.map((options) => ({ ...options, hour12 }));

/**
 * Returns, for each of the 24 hours, the words that go with it on a 12-hour clock, in the locale
 * and in English.
 */
const hourWords = memo((locale) =>
  Array.from({ length: 24 }, (_, hour) => [
    ...wordsFor(locale, timeFormats(true), hour * MS_PER_HOUR),
    ...wordsFor(locale, timeFormats(true), (hour + 0.5) * MS_PER_HOUR),
    ...(hour < 12 ? ['A', 'AM', 'M'] : ['P', 'PM', 'M']),
  ]),
);

/** Returns the words of a time that say nothing about AM or PM, such as "h" or "Uhr". */
const neutralWords = memo((locale) => ['H', ...wordsFor(locale, timeFormats(false), 0)]);

export const timeWords = memo((locale) => [...neutralWords(locale), ...hourWords(locale).flat()]);

export const cannotBeTime = (folded: string): boolean =>
  folded.length > MAX_DATE_TEXT_LENGTH || STRAY_MARK.test(folded);

/** Whether the separators fit a single time, unlike those in `9.30 10.30` or `9am 10am`. */
function isSingleTime(folded: string): boolean {
  const [first = '', second = first, third] = folded.match(/(?<=\d)\D+(?=\d)/g) ?? [];
  const repeatsUnit = /\d ?(\p{L}+) ?\d+ ?\1$/u.test(folded);
  if (repeatsUnit || /\b[AP]M?\b/.test(first)) return false;
  const haveUnits = /\p{L}/u.test(first) && /\p{L}/u.test(second);
  // Only a decimal mark may start a fraction of a second: 1:02:03:04 is something else.
  return (second === first || haveUnits) && (!third || /^[.,٫]$/.test(third));
}

/** Returns the hours of the 24-hour day that `hour` can mean next to these words, such as "PM". */
function candidateHours(hour: number, words: string[], locale: string): number[] {
  const periods = words.filter((word) => !neutralWords(locale).includes(word));
  if (periods.length === 0) return [hour];
  const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
  return candidates.filter((each) =>
    periods.every((word) => hourWords(locale)[each]?.includes(word)),
  );
}

export function parseTime(text: string, { locale }: TypeContext): string | undefined {
  const folded = foldText(text, locale).replace(
    /^(\d\d|\d(?=\d\d *\p{L}))(\d\d)(?=\D*$)/u,
    '$1:$2',
  );
  if (cannotBeTime(folded) || !isSingleTime(folded)) return undefined;
  const words = wordsIn(folded);
  const [hour, minute, second = '00', fraction = '0', ...more] = numbersIn(folded);
  const isBareHour = !minute && words.length === 0;
  if (!hour || hour.length > 2 || isBareHour || more.length > 0) return undefined;
  const [only, another] = candidateHours(+hour, words, locale);
  if (only === undefined || another !== undefined) return undefined;
  return canonicalTime(`${pad(only)}:${minute ?? '00'}:${second}.${fraction}`);
}
