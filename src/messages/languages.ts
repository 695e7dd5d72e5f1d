import type { Catalog } from './catalog.js';
import { addCatalog, matchingLanguageTags } from './catalogs.js';
import { normalizeLocale } from './locale.js';

export const LANGUAGES = new Map<string, () => Promise<{ default: Catalog }>>([
  ['ar', () => import('./locales/ar.js')],
  ['cs', () => import('./locales/cs.js')],
  ['de', () => import('./locales/de.js')],
  ['es', () => import('./locales/es.js')],
  ['fr', () => import('./locales/fr.js')],
  ['he', () => import('./locales/he.js')],
  ['hi', () => import('./locales/hi.js')],
  ['id', () => import('./locales/id.js')],
  ['it', () => import('./locales/it.js')],
  ['ja', () => import('./locales/ja.js')],
  ['ko', () => import('./locales/ko.js')],
  ['nl', () => import('./locales/nl.js')],
  ['pl', () => import('./locales/pl.js')],
  ['pt', () => import('./locales/pt.js')],
  ['ru', () => import('./locales/ru.js')],
  ['sv', () => import('./locales/sv.js')],
  ['tr', () => import('./locales/tr.js')],
  ['uk', () => import('./locales/uk.js')],
  ['vi', () => import('./locales/vi.js')],
  ['zh', () => import('./locales/zh.js')],
  ['zh-Hant', () => import('./locales/zh-Hant.js')],
]);

const loading = new Map<string, Promise<void>>();

async function fetchCatalog(tag: string): Promise<void> {
  const { default: catalog } = await LANGUAGES.get(tag)!();
  addCatalog(tag, catalog);
}

/**
 * Fetches the built-in messages for a locale. If the kit lacks the language, nothing is fetched and
 * the messages fall back to English.
 */
export async function loadLanguage(locale: string): Promise<void> {
  const tag = matchingLanguageTags(normalizeLocale(locale) || 'en').find((each) =>
    LANGUAGES.has(each),
  );
  if (!tag) return;
  if (!loading.has(tag)) loading.set(tag, fetchCatalog(tag));
  await loading.get(tag);
}
