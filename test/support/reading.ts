import { expect } from '@open-wc/testing';
import { checkConstraints } from '../../src/rules/check-constraints.js';
import { readText } from '../../src/rules/reading.js';
import { specOf } from '../../src/rules/spec.js';
import '../../entries/setup/all-types.js';

export const SEED = { seed: 20261221, includeErrorInReport: true };

export const LOCALES = [
  'en-US',
  'en-GB',
  'en-IN',
  'en-CA',
  'de-DE',
  'de-AT',
  'de-CH',
  'fr-FR',
  'fr-CA',
  'fr-CH',
  'es-ES',
  'es-MX',
  'it-IT',
  'nl-NL',
  'pt-BR',
  'pt-PT',
  'pl-PL',
  'cs-CZ',
  'hu-HU',
  'ru-RU',
  'uk-UA',
  'bg-BG',
  'el-GR',
  'tr-TR',
  'sv-SE',
  'da-DK',
  'fi-FI',
  'nb-NO',
  'ar-EG',
  'he-IL',
  'fa-IR',
  'hi-IN',
  'bn-BD',
  'th-TH',
  'vi-VN',
  'id-ID',
  'ja-JP',
  'ko-KR',
  'zh-CN',
  'zh-TW',
];

export const read = (text, { locale = 'en-US', ...options }) =>
  readText(text, specOf(options, locale));

export function verdict(text, { locale = 'en-US', ...options }) {
  const spec = specOf(options, locale);
  return checkConstraints(readText(text, spec), spec).map(({ code }) => code);
}

/**
 * One test a row: the text, then its value, or `null` for an error, or the key of the error's
 * cause, or what it “quotes”.
 */
export function reads(options, rows) {
  for (const [text, expected] of rows) {
    it(`${Object.values(options).join(' ')}: ${JSON.stringify(text)} → ${JSON.stringify(expected)}`, () => {
      const { value, problem } = read(text, options);
      if (!problem) expect(value).to.equal(expected);
      else if (expected?.startsWith('“')) expect(`“${problem.params.text}”`).to.equal(expected);
      else if (expected?.startsWith('type.')) {
        expect(problem.cause ?? problem.key).to.equal(expected);
      } else expect(expected, 'the text was refused').to.equal(null);
    });
  }
}
