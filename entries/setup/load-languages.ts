// Makes fields load their language's messages on demand. If loading fails, they use English.
import { languageLoader } from '../../src/messages/catalogs.js';
import { loadLanguage } from '../../src/messages/languages.js';
import { memo } from '../../src/memo.js';

languageLoader.load = memo((locale) => loadLanguage(locale).catch(() => undefined));
