// Which sentences exist for a locale: the app's own first, then the language's, then English.
import { memo } from '../memo.js';
import type { Catalog, MessageKey, Template } from './catalog.js';
import { enField } from './en-field.js';
import type { ErrorCode } from './error-codes.js';

/** Sentences by error code, or by a finer key such as `type.date`. */
export interface Messages extends Partial<Record<MessageKey | ErrorCode, Template>> {}

type Layer = [language: string, messages: Messages];

const MOST_LOCALES = 500;

const own = new Map<string, Messages>();
const shipped = new Map<string, Messages>([['en', enField]]);
const layersByLocale = new Map<string, Layer[]>();

export const messageListeners = new Set<() => void>();

/** Set by an entry that can fetch a language by itself. */
export const loader: { load?: (locale: string) => Promise<void> } = {};

/** The tags that serve a locale, best first: `zh-TW` is served by `zh-Hant` before `zh`. */
export const tagsFor = memo((locale): string[] => {
  const { language, script, region } = new Intl.Locale(locale).maximize();
  return [
    `${language}-${script}-${region}`,
    `${language}-${region}`,
    `${language}-${script}`,
    language,
  ];
});

function stack(locale: string): Layer[] {
  const tags = tagsFor(locale);
  const from = (table: Map<string, Messages>, last: string): Layer[] =>
    [...tags, last]
      .filter((tag) => table.has(tag))
      .map((tag) => [tag === '*' ? locale : tag, table.get(tag)!]);
  return [...from(own, '*'), ...from(shipped, 'en')];
}

export function layersFor(locale: string): Layer[] {
  const known = layersByLocale.get(locale);
  if (known) return known;
  if (layersByLocale.size > MOST_LOCALES) layersByLocale.clear();
  const layers = stack(locale);
  layersByLocale.set(locale, layers);
  return layers;
}

function changed(): void {
  layersByLocale.clear();
  for (const listener of messageListeners) listener();
}

export function addCatalog(tag: string, catalog: Catalog): void {
  if (shipped.get(tag) === catalog) return;
  shipped.set(tag, catalog);
  changed();
}

/**
 * Replaces the whole app's messages, in one language or, with `*`, in all. It also adds a language.
 * @example defineMessages('en', { required: 'Tell us your {label}.' });
 */
export function defineMessages(language: string, messages: Messages): void {
  const tag = language === '*' ? language : Intl.getCanonicalLocales(language)[0]!;
  own.set(tag, { ...own.get(tag), ...messages });
  changed();
}
