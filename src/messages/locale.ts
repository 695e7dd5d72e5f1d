import { memo } from '../memo.js';

/**
 * Returns a language tag that `Intl` accepts, or '' if the tag is invalid. Corrects the common slip
 * `de_DE`.
 */
export const normalizeLocale = memo((tag): string => {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0] ?? '';
  } catch {
    return '';
  }
});

export const numberFormat = memo((locale) => new Intl.NumberFormat(locale));
