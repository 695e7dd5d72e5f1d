import type { FieldType } from '../field-type.js';
import { dateFormat } from './words.js';

/**
 * Builds a type's `doubt` method. It warns if the page's `lang` names no region, and the browser's
 * locale reads a date such as 03/04/2026 as another day.
 */
export function ambiguousOrderWarning(
  parse: NonNullable<FieldType['parseEntered']>,
): FieldType['doubt'] {
  return (text, value, context, browserLocale) => {
    const { locale } = context;
    if (/-([A-Z]{2}|\d{3})\b/.test(locale) || locale === browserLocale) return undefined;
    const inBrowserLocale = parse(text, { ...context, locale: browserLocale });
    if (typeof inBrowserLocale !== 'string' || inBrowserLocale === value) return undefined;
    const date = dateFormat(locale, { dateStyle: 'long' }).format(Date.parse(value.slice(0, 10)));
    return { key: 'understood', params: { date } };
  };
}
