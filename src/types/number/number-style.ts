import { memo } from '../../memo.js';
import { localDigits } from '../characters.js';
import type { TypeContext } from '../field-type.js';
import { currencySigns, signPattern } from './currency.js';

/** How one locale writes numbers, with or without a currency. */
export interface NumberStyle {
  language: string;
  decimal: string;
  group: string;
  /** The size of every group but the last: 2 in India, else 3. */
  groupSize: number;
  /** Whether 1000 gets a group mark; in Spanish and Polish it does not. */
  groupsThousand: boolean;
  digits: string[];
  /** The currency's code in upper case, or ''. */
  currencyCode: string;
  /** Each spelling of the currency. */
  signs: string[];
  /** Matches any of `signs`. */
  signRegExp: RegExp;
  /** The number of fraction digits that an amount is shown with. */
  currencyDigits: number;
  /** The templates for a positive and a negative number, with `#` where the digits go. */
  templates: string[];
}

function templateOf(parts: Intl.NumberFormatPart[]): string {
  const outer = parts.filter(({ type }) => type !== 'decimal' && type !== 'fraction');
  return outer.map(({ type, value }) => (type === 'integer' ? '#' : value)).join('');
}

const cachedStyle = memo((_key, locale: string, currency?: string): NumberStyle => {
  const currencyOptions: Intl.NumberFormatOptions = currency ? { style: 'currency', currency } : {};
  const format = new Intl.NumberFormat(locale, { ...currencyOptions, minimumFractionDigits: 1 });
  const partsOf = (number: number, wanted: string): string[] =>
    format.formatToParts(number).flatMap(({ type, value }) => (type === wanted ? value : []));
  const signs = currency ? currencySigns(locale, currency) : [];
  return {
    language: locale.split('-')[0]!,
    decimal: partsOf(1, 'decimal')[0]!,
    group: partsOf(123456789, 'group')[0] ?? '',
    groupSize: partsOf(123456789, 'integer').length > 3 ? 2 : 3,
    groupsThousand: partsOf(1000, 'group').length > 0,
    digits: localDigits(locale),
    currencyCode: currency?.toUpperCase() ?? '',
    signs,
    signRegExp: signPattern(signs),
    currencyDigits: new Intl.NumberFormat(locale, currencyOptions).resolvedOptions()
      .minimumFractionDigits!,
    templates: [1, -1].map((number) => templateOf(format.formatToParts(number))),
  };
});

export const numberStyle = ({ locale, currency }: TypeContext): NumberStyle =>
  cachedStyle(`${locale} ${currency}`, locale, currency);
