import { memo } from '../memo.js';

/** A tag that `Intl` takes. `de_DE` is a common slip; a tag beyond repair gives ''. */
export const usableLocale = memo((tag): string => {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0] ?? '';
  } catch {
    return '';
  }
});

export const numberFormat = memo((locale) => new Intl.NumberFormat(locale));
