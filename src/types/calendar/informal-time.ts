// Parses times as people say them or write them by hand: 930, noon, 9時半, 7 in the evening.
import { memo } from '../../memo.js';
import type { TypeContext } from '../field-type.js';
import { pad } from './iso.js';
import { MS_PER_HOUR, parseTime, timeWords } from './parse-time.js';
import { dateFormat, foldText, MAX_DATE_TEXT_LENGTH, wordsIn } from './words.js';

// These words are in the form that `foldText` returns. They are few and distinct, so every locale
// accepts all of them.
const HOUR_UNITS =
  "O'CLOCK|O’CLOCK|HEURES|HEURE|HORAS|HRS|HS|UUR|U|KL|ORE|" +
  'GODZ|HOD|SAAT|PUKUL|JAM|GIO|G|ГОД|Ч|बजे|時|时|点|點|시';
const MINUTE_UNITS = 'MIN|PHUT|МИН|ХВ|分|분';
const NOON = 'NOON|MIDDAY|MIDI|MITTAG|MEDIODIA|MEIO-DIA|MEZZOGIORNO|ПОЛДЕНЬ|正午|정오';
const MIDNIGHT = 'MIDNIGHT|MINUIT|MITTERNACHT|MEDIANOCHE|MEIA-NOITE|MEZZANOTTE|ПОЛНОЧЬ|자정';

/** `foldText` decomposes Hangul syllables, so the patterns must be decomposed too. */
const decomposedRegExp = (source: string): RegExp => new RegExp(source.normalize('NFD'), 'u');

const HOUR_UNIT = decomposedRegExp(`(?<![A-ZА-Я])(${HOUR_UNITS})(?![A-ZА-Я])\\.?`);
const WITH_MINUTES = decomposedRegExp(
  `(\\d) ?H ?(\\d\\d?) ?(?:${MINUTE_UNITS})(?: ?(\\d\\d?) ?(?:秒|초))?`,
);
const HALF_PAST = decomposedRegExp('(?<=\\d ?H) ?(半|반)');
const NAMED_HOUR = decomposedRegExp(`^(?:12(?::00)? ?)?(?:(${NOON})|${MIDNIGHT})$`);

/** Returns the locale's folded name for each hour's part of the day, such as "IN THE EVENING". */
const dayPeriods = memo((locale) => {
  const format = dateFormat(locale, { hour: 'numeric', hour12: true, dayPeriod: 'long' });
  return Array.from({ length: 24 }, (_, hour) => {
    const parts = format.formatToParts((hour + 0.5) * MS_PER_HOUR);
    return foldText(parts.find(({ type }) => type === 'dayPeriod')?.value ?? '', locale);
  });
});

export const informalTimeWords = memo((locale) => {
  const all = [HOUR_UNITS, MINUTE_UNITS, NOON, MIDNIGHT, '半 반 秒 초 早上', ...dayPeriods(locale)];
  return [...timeWords(locale), ...wordsIn(all.join().normalize('NFD'))];
});

/**
 * Replaces a part of the day with AM or PM. People stretch such a part beyond the hours that `Intl`
 * gives it, so two more hours on either side also match.
 */
function withAmOrPm(folded: string, locale: string): string {
  const periods = dayPeriods(locale);
  const [period] = periods
    .filter((each) => folded.includes(each))
    .sort((a, b) => b.length - a.length);
  const clockHour = parseInt(folded.replace(/^\D+/, ''));
  // Twelve in the morning is noon to some, and midnight to others.
  const isNear = (hour: number): boolean =>
    hour !== 12 && [-2, -1, 0, 1, 2].some((by) => periods.at((hour + by) % 24) === period);
  const isExact = (hour: number): boolean => periods[hour] === period;
  const candidates = clockHour > 12 ? [clockHour] : [clockHour % 12, (clockHour % 12) + 12];
  const hours = candidates.filter(candidates.some(isExact) ? isExact : isNear);
  if (!period || hours.length !== 1) return folded;
  return `${folded.replace(period, '')} ${hours[0]! < 12 ? 'AM' : 'PM'}`;
}

const toColonTime = (_: string, hour: string, minute: string, second = '0'): string =>
  `${hour}:${pad(minute)}:${pad(second)}`;

export function parseEnteredTime(text: string, context: TypeContext): string | undefined {
  const { locale } = context;
  const strictTime = parseTime(text, context);
  if (strictTime || text.length > MAX_DATE_TEXT_LENGTH) return strictTime;
  const folded = foldText(text, locale);
  if (/^\d{3}$/.test(folded)) return parseTime(`0${folded}`, context);
  if (!/\p{L}/u.test(folded)) return undefined;
  const namedHour = NAMED_HOUR.exec(folded);
  if (namedHour) return namedHour[1] ? '12:00' : '00:00';
  const normalized = withAmOrPm(folded.replace('早上', '上午'), locale)
    .replace(HOUR_UNIT, ' H ')
    .replace(/ +/g, ' ')
    .replace(HALF_PAST, ' 30')
    .replace(WITH_MINUTES, toColonTime);
  return parseTime(normalized, context);
}
