// The ways in which people spell a currency.
import { normalizeChars } from '../characters.js';

/** Spellings in everyday use that `Intl` does not know. */
const INFORMAL_SIGNS: Record<string, string | undefined> = {
  AUD: 'A$',
  CAD: 'C$',
  CHF: 'FR SFR',
  CNY: '元 块 RMB',
  CZK: 'KC',
  HKD: '元',
  ILS: 'NIS ש"ח ש״ח שח',
  INR: 'RS रु रुपये',
  JPY: '円 \\',
  PLN: 'ZL',
  RUB: 'РУБ Р',
  SAR: 'SR',
  SGD: 'S$',
  TRY: 'TL',
  TWD: '元 NT NTD',
  UAH: 'ГРН',
  USD: 'US U$S',
  VND: 'Đ VNĐ',
};

const CURRENCY_DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;

/** One count for each plural form of a currency's name. */
const PLURAL_SAMPLES = [0.5, 1, 2, 5, 20];

function spellingsIn(locale: string, currency: string): string[] {
  return CURRENCY_DISPLAYS.flatMap((currencyDisplay) => {
    const digits = { minimumFractionDigits: 0, maximumFractionDigits: 1 };
    const options = { style: 'currency', currency, currencyDisplay, ...digits } as const;
    const format = new Intl.NumberFormat(locale, options);
    const parts = PLURAL_SAMPLES.flatMap((count) => format.formatToParts(count));
    return parts
      .filter(({ type }) => type === 'currency')
      .map(({ value }) => normalizeChars(value));
  });
}

/**
 * Returns each spelling of a currency, longest first, in upper case and without spaces or a final
 * dot.
 */
export function currencySigns(locale: string, given: string): string[] {
  const currency = given.toUpperCase();
  const country = currency.slice(0, 2);
  const homeLocale = new Intl.Locale(`und-${country}`).maximize().baseName;
  const known = [locale, 'en', homeLocale].flatMap((each) => spellingsIn(each, currency));
  // One word of the name, such as "Dollars" or "Franken", is enough: the field sets the currency.
  const words = known.flatMap((name) => name.match(/[\p{L}\p{M}]{4,}|(?<= )\P{ASCII}+$/gu) ?? []);
  const dollars = known.includes('$') ? [`${country}$`, `$${country}`] : [];
  const signs = [...known, ...words, ...dollars, ...(INFORMAL_SIGNS[currency]?.split(' ') ?? [])];
  const folded = signs.map((sign) => sign.toUpperCase().replace(/ |\.$/g, ''));
  return [...new Set(folded)].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** Returns a regex that matches any of the signs, including the dot of an abbreviation. */
export function signPattern(signs: readonly string[]): RegExp {
  const escaped = signs.map((sign) => sign.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`(?:${escaped.join('|') || '[]'})(?:(?<!\\p{Sc})\\.)?`, 'gu');
}
