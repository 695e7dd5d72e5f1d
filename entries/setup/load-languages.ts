// Makes fields fetch their language by themselves. Where that fails, English serves.
import { loader } from '../../src/messages/catalogs.js';
import { loadLanguage } from '../../src/messages/languages.js';
import { memo } from '../../src/memo.js';

loader.load = memo((locale) => loadLanguage(locale).catch(() => undefined));
