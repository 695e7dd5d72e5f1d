// Parses a date and a time from one text, in either order.
import { memo } from '../../memo.js';
import { hasSeveralLinesOrCells } from '../characters.js';
import type { ParseResult, TypeContext } from '../field-type.js';
import { parseDate, parseEnteredDate } from './parse-date.js';
import { parseTime } from './parse-time.js';
import { parseEnteredTime } from './informal-time.js';
import {
  foldText,
  MAX_DATE_TEXT_LENGTH,
  wordsFor,
  wordsIn,
  type DateTimeFormats,
} from './words.js';

type Parse = (text: string, context: TypeContext) => ParseResult;

const DATE_TIME_FORMATS: DateTimeFormats = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'short', timeStyle: 'short' },
  { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: 'numeric' },
];

const ZONE = /(?<=:\d\d(?:\.\d+)? ?)(Z|UTC|GMT|[+-]\d\d:?\d\d)$/;

/** Returns the words, such as "at", that the locale only writes when it joins a date and a time. */
export const joiningWords = memo((locale) => {
  const separateWords = wordsFor(locale, [{ dateStyle: 'full' }, { timeStyle: 'short' }], 0);
  // Telugu attaches its joining word to the AM or PM, which must not be dropped.
  return wordsFor(locale, DATE_TIME_FORMATS, 0).filter(
    (word) => !separateWords.includes(word) && !/^[AP]M/.test(word),
  );
});

/** Splits at spaces and commas, at ISO's T, and after the word for a day in East Asia. */
export function splitDateTime(text: string, locale: string): string[] {
  const spaced = foldText(text, locale)
    .replace(/(\d)T(?=\d|$)/, '$1 ')
    .replace(/(\d[日号號](\(.\))?)(?=[^ (])/, '$1 ');
  return spaced.split(/[ ,،]+/);
}

/** Builds a parser that tries each split into a date and a time. Only one result may fit. */
function dateTimeParser(
  parseDay: Parse,
  parseClock: (text: string, day: string, context: TypeContext) => ParseResult,
): Parse {
  return (text, { locale, min, max }) => {
    if (text.length > MAX_DATE_TEXT_LENGTH || hasSeveralLinesOrCells(text)) return undefined;
    const zone = ZONE.exec(text.trim())?.[0];
    if (zone) return { cause: 'type.stray', params: { text: zone } };
    const context = { locale, min: min?.slice(0, 10), max: max?.slice(0, 10) };
    const pieces = splitDateTime(text, locale);
    const isJoiningWord = (piece: string): boolean =>
      !/\d/.test(piece) && wordsIn(piece).every((word) => joiningWords(locale).includes(word));
    const candidates = new Set<string>();
    let reason: ParseResult;

    function trySplit(dayPieces: string[], clockPieces: string[]): void {
      const dayText = dayPieces.join(' ');
      const clockText = clockPieces.filter((piece) => !isJoiningWord(piece)).join(' ');
      const clock = parseClock(clockText, dayText, context);
      if (typeof clock !== 'string') return;
      const day = parseDay(dayText, context);
      if (typeof day === 'string') candidates.add(`${day}T${clock}`);
      else reason ??= day;
    }

    for (let cut = 1; cut < pieces.length; cut++) {
      trySplit(pieces.slice(0, cut), pieces.slice(cut));
      trySplit(pieces.slice(cut), pieces.slice(0, cut));
    }
    return candidates.size === 1 ? [...candidates][0] : reason;
  };
}

/** Bare digits next to a date are its year, not a time. */
export const parseDateTime = dateTimeParser(parseDate, (text, _day, context) =>
  /^\d+$/.test(text) ? undefined : parseTime(text, context),
);

export const parseEnteredDateTime = dateTimeParser(parseEnteredDate, (text, day, context) => {
  if (/^\d+$/.test(text) && !/\d{4}/.test(day)) return undefined;
  const clock = parseEnteredTime(text, context);
  // The word midnight may mean the start of that day or its end.
  return clock === '00:00' && /NIGHT|^\D*$/.test(text) ? undefined : clock;
});
