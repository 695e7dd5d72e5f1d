// Which sentences exist for a locale: the app's own first, then the language's, then English.
import { memo } from '../memo.js';
import type { Catalog, MessageKey, Template } from './catalog.js';
import { enField } from './en-field.js';
import type { ErrorCode } from './error-codes.js';

/** Sentences by error code, or by a finer key such as `type.date`. */
export interface Messages extends Partial<Record<MessageKey | ErrorCode, Template>> {}

type LanguageMessages = [language: string, messages: Messages];

const MAX_LOCALES = 500;

const appMessages = new Map<string, Messages>();
const builtInMessages = new Map<string, Messages>([['en', enField]]);
const lookupOrderByLocale = new Map<string, LanguageMessages[]>();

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

function buildLookupOrder(locale: string): LanguageMessages[] {
  const tags = tagsFor(locale);
  const matchesIn = (table: Map<string, Messages>, fallbackTag: string): LanguageMessages[] =>
    [...tags, fallbackTag]
      .filter((tag) => table.has(tag))
      .map((tag) => [tag === '*' ? locale : tag, table.get(tag)!]);
  return [...matchesIn(appMessages, '*'), ...matchesIn(builtInMessages, 'en')];
}

export function layersFor(locale: string): LanguageMessages[] {
  const cached = lookupOrderByLocale.get(locale);
  if (cached) return cached;
  if (lookupOrderByLocale.size > MAX_LOCALES) lookupOrderByLocale.clear();
  const lookupOrder = buildLookupOrder(locale);
  lookupOrderByLocale.set(locale, lookupOrder);
  return lookupOrder;
}

function notifyMessagesChanged(): void {
  lookupOrderByLocale.clear();
  for (const listener of messageListeners) listener();
}

export function addCatalog(tag: string, catalog: Catalog): void {
  if (builtInMessages.get(tag) === catalog) return;
  builtInMessages.set(tag, catalog);
  notifyMessagesChanged();
}

/**
 * Replaces the whole app's messages, in one language or, with `*`, in all. It also adds a language.
 * @example defineMessages('en', { required: 'Tell us your {label}.' });
 */
export function defineMessages(language: string, messages: Messages): void {
  const tag = language === '*' ? language : Intl.getCanonicalLocales(language)[0]!;
  appMessages.set(tag, { ...appMessages.get(tag), ...messages });
  notifyMessagesChanged();
}
