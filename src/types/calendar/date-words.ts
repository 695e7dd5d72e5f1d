// The words that can appear in a date: month names, weekdays and filler words.
import { memo } from '../../memo.js';
import { MS_PER_DAY } from './iso.js';
import { wordsFor, type DateTimeFormats } from './words.js';

export const NUMERIC_DATE_FORMAT = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;

const withMonthNames = (more?: Intl.DateTimeFormatOptions): DateTimeFormats => [
  { ...NUMERIC_DATE_FORMAT, month: 'long', ...more },
  { ...NUMERIC_DATE_FORMAT, month: 'short', ...more },
];

const MONTH_FORMATS: DateTimeFormats = [
  ...withMonthNames(),
  { month: 'long' },
  { month: 'short' },
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { dateStyle: 'short' },
  NUMERIC_DATE_FORMAT,
];

const WEEKDAY_FORMATS: DateTimeFormats = [
  ...withMonthNames({ weekday: 'short' }),
  ...withMonthNames({ weekday: 'long', era: 'short' }),
  { dateStyle: 'full' },
  { weekday: 'long' },
];

/**
 * Words that people write around the parts of a date but `Intl` does not, by language. They are in
 * the form that `foldText` returns.
 */
const FILLER_WORDS: Record<string, string | undefined> = {
  cy: 'AM',
  de: 'AM DEN DER',
  en: 'OF THE',
  es: 'EL DEL',
  fr: 'LE',
  id: 'TANGGAL TGL',
  it: 'IL',
  nl: 'E DE STE',
  pl: 'DNIA R ROKU',
  ru: 'ГО ГОД ГОДА',
  sv: 'DEN',
  uk: 'ГО РОКУ',
  vi: 'NGAY NAM',
  zh: '号 號',
};

const ROMAN_MONTHS = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');
const ROMAN_MONTH_LANGUAGES = /^(cs|hu|it|pl|ru|uk)$/;

/** Returns, for each month from January, the words that can appear in a date of that month. */
export const monthWords = memo((locale): string[][] => {
  const language = locale.split('-')[0]!;
  const fillers = FILLER_WORDS[language]?.split(' ') ?? [];
  return ROMAN_MONTHS.map((numeral, month) => [
    ...wordsFor(locale, MONTH_FORMATS, Date.UTC(2001, month)),
    ...fillers,
    ...(ROMAN_MONTH_LANGUAGES.test(language) ? [numeral] : []),
  ]);
});

/** Returns the words that can appear in the date of one day, including its month and weekday. */
export const dayWords = (locale: string, timestamp: number): string[] => [
  ...monthWords(locale)[new Date(timestamp).getUTCMonth()]!,
  ...wordsFor(locale, WEEKDAY_FORMATS, timestamp),
];

/** Returns the words that can appear in any date, in the locale and in English. */
export const dateWords = memo((locale): string[] =>
  [locale, 'en'].flatMap((each) => [
    ...monthWords(each).flat(),
    ...[0, 1, 2, 3, 4, 5, 6].flatMap((day) => wordsFor(each, WEEKDAY_FORMATS, day * MS_PER_DAY)),
  ]),
);

/** Scores how well the words match the names: 2 for each exact word, 1 for each abbreviation. */
export function matchScore(words: string[], names: string[]): number {
  const abbreviates = (word: string): boolean =>
    word.length > 2 && names.some((name) => name.startsWith(word));
  return words.reduce((sum, word) => sum + (names.includes(word) ? 2 : +abbreviates(word)), 0);
}

/** Returns the month (1 to 12) that the words name, in the locale's language or else in English. */
export function monthFromName(words: string[], locale: string): number | undefined {
  for (const language of [locale, 'en']) {
    const fitsAll = (names: string[]): boolean =>
      words.every((word) => matchScore([word], names) > 0);
    const scores = monthWords(language).map((names) =>
      fitsAll(names) ? matchScore(words, names) : 0,
    );
    const best = Math.max(...scores);
    if (best > 0 && scores.indexOf(best) === scores.lastIndexOf(best)) {
      return scores.indexOf(best) + 1;
    }
  }
  return undefined;
}
