// Word matching for dates and times. Month names, weekdays and day periods need no tables: a word
// fits a timestamp if `Intl` writes that word for it.
import { memo } from '../../memo.js';
import { localDigits, normalizeCharsWithDigits } from '../characters.js';

export type DateTimeFormats = Intl.DateTimeFormatOptions[];

/** No date or time is longer than this. The limit matters, as parsing may take quadratic time. */
export const MAX_DATE_TEXT_LENGTH = 120;

const ACCENTS_AND_INNER_DOTS = /[\u0300-\u036f]|\p{Join_C}|(?<=[\p{L}\p{M}])\.(?=\p{L})/gu;

const cachedFormat = memo(
  (_key, locale: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options }),
);

export function dateFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return cachedFormat(locale + JSON.stringify(options), locale, options);
}

/**
 * Normalizes text for comparison: upper case, ASCII digits, no accents and no inner dots. So
 * `fevrier` equals `février`, and `p.m.` equals `pm.`.
 */
export function foldText(text: string, locale: string): string {
  if (/^[ -@]*$/.test(text)) return text.trim();
  const upper = normalizeCharsWithDigits(text, localDigits(locale)).toUpperCase();
  return upper.normalize('NFD').replace(ACCENTS_AND_INNER_DOTS, '').trim();
}

export const wordsIn = (folded: string): string[] => folded.match(/[\p{L}\p{M}]+/gu) ?? [];

export const numbersIn = (folded: string): string[] => folded.match(/\d+/g) ?? [];

/** Returns the folded words that `Intl` writes for a timestamp in any of the formats. */
export function wordsFor(locale: string, formats: DateTimeFormats, timestamp: number): string[] {
  const formatted = formats.map((options) => dateFormat(locale, options).format(timestamp));
  return wordsIn(foldText(formatted.join(' '), locale));
}

/**
 * Whether each word is a known word or its abbreviation. The last word may be any prefix, since the
 * user may still be typing it.
 */
export function arePrefixesOfKnownWords(folded: string, known: string[]): boolean {
  const isLast = (word: string): boolean => folded.replace(/\.$/, '').endsWith(word);
  return wordsIn(folded).every((word) =>
    word.length > 2 || isLast(word)
      ? known.some((each) => each.startsWith(word))
      : known.includes(word),
  );
}
