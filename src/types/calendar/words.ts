// Month names, weekdays and day periods need no tables: a word fits a moment if Intl writes it for
// that moment.
import { memo } from '../../memo.js';
import { localDigits, plainIn } from '../characters.js';

export type Formats = Intl.DateTimeFormatOptions[];

/** No date or time is this long, and the readers may take quadratic time. */
export const TOO_LONG = 120;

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
 * Plain upper case without accents or inner dots, so that `fevrier` is `février` and `p.m.` is
 * `pm`.
 */
export function fold(text: string, locale: string): string {
  if (/^[ -@]*$/.test(text)) return text.trim();
  const upper = plainIn(text, localDigits(locale)).toUpperCase();
  return upper.normalize('NFD').replace(ACCENTS_AND_INNER_DOTS, '').trim();
}

export const wordsIn = (folded: string): string[] => folded.match(/[\p{L}\p{M}]+/gu) ?? [];

export const numbersIn = (folded: string): string[] => folded.match(/\d+/g) ?? [];

export function wordsFor(locale: string, formats: Formats, timestamp: number): string[] {
  const formatted = formats.map((options) => dateFormat(locale, options).format(timestamp));
  return wordsIn(fold(formatted.join(' '), locale));
}

/** Whether each word is a known one or its abbreviation. The last may be any start of one. */
export function beginWords(folded: string, known: string[]): boolean {
  const isLast = (word: string): boolean => folded.replace(/\.$/, '').endsWith(word);
  return wordsIn(folded).every((word) =>
    word.length > 2 || isLast(word)
      ? known.some((each) => each.startsWith(word))
      : known.includes(word),
  );
}
