// Stores the messages of each language. The app's messages win over the built-in ones, and English
// is the last resort.
import { memo } from '../memo.js';
import { sharedState } from '../shared-state.js';
import type { Catalog, MessageKey, Template } from './catalog.js';
import { enField } from './en-field.js';
import type { ErrorCode } from './error-codes.js';

/** Message templates by error code, or by a more specific key such as `type.date`. */
export interface Messages extends Partial<Record<MessageKey | ErrorCode, Template>> {}

type LanguageMessages = [language: string, messages: Messages];

const MAX_LOCALES = 500;

// A type from another copy of the kit needs that copy's messages.
const shared = sharedState('messages', {
  appMessages: new Map<string, Messages>(),
  builtInMessages: new Map<string, Messages>([['en', enField]]),
  lookupOrderByLocale: new Map<string, LanguageMessages[]>(),
  messageListeners: new Set<() => void>(),
  languageLoader: {},
});
const { appMessages, builtInMessages, lookupOrderByLocale } = shared;

/** Each listener is called after messages are added or replaced. */
export const { messageListeners } = shared;

/** An entry that fetches languages on demand sets `load`. */
export const languageLoader: { load?: (locale: string) => Promise<void> } = shared.languageLoader;

/**
 * Returns the language tags that match a locale, best first. For `zh-TW`, `zh-Hant` comes before
 * `zh`.
 */
export const matchingLanguageTags = memo((locale): string[] => {
  const { language, script, region } = new Intl.Locale(locale).maximize();
  return [
    `${language}-${script}-${region}`,
    `${language}-${region}`,
    `${language}-${script}`,
    language,
  ];
});

function buildLookupOrder(locale: string): LanguageMessages[] {
  const tags = matchingLanguageTags(locale);
  const matchesIn = (table: Map<string, Messages>, fallbackTag: string): LanguageMessages[] =>
    [...tags, fallbackTag]
      .filter((tag) => table.has(tag))
      .map((tag) => [tag === '*' ? locale : tag, table.get(tag)!]);
  return [...matchesIn(appMessages, '*'), ...matchesIn(builtInMessages, 'en')];
}

/** Returns the message tables for a locale, in the order in which to search them. */
export function messageTablesFor(locale: string): LanguageMessages[] {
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

export function addCatalog(tag: string, catalog: Partial<Catalog>): void {
  const known = builtInMessages.get(tag) ?? {};
  if (Object.keys(catalog).every((key) => key in known)) return;
  builtInMessages.set(tag, { ...known, ...catalog });
  notifyMessagesChanged();
}

/**
 * Overrides messages for the whole app, in one language or, with `*`, in all languages. Use it also
 * to add a language that the kit lacks.
 * @example defineMessages('en', { required: 'Tell us your {label}.' });
 */
export function defineMessages(language: string, messages: Messages): void {
  const tag = language === '*' ? language : Intl.getCanonicalLocales(language)[0]!;
  appMessages.set(tag, { ...appMessages.get(tag), ...messages });
  notifyMessagesChanged();
}
