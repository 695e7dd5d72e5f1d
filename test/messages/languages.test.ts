import { expect, waitUntil } from '@open-wc/testing';
import { defineMessages, loadLanguage } from '../../entries/index.js';
import { en } from '../../src/messages/en.js';
import { LANGUAGES } from '../../src/messages/languages.js';
import { formatMessage } from '../../src/messages/format-message.js';
import { mount, mountForm, shown, tag } from '../support/user.js';

const forms = (template) => (typeof template === 'string' ? [template] : Object.values(template));
const parameters = (sentence) => [...new Set(sentence.match(/{\w+}/g))].sort().join();
const fetched = () =>
  performance
    .getEntriesByType('resource')
    .flatMap(({ name }) => /locales\/([\w-]+)/.exec(name)?.[1] ?? []);

describe('messages in a page', () => {
  it('fetch only the language in use, and follow a change of lang', async () => {
    const { root, a } = await mount(tag('a', 'required show-errors="always"'));
    expect([await shown(a), fetched()]).to.eql([en.required, []]);
    root.lang = 'de-AT';
    await waitUntil(async () => (await shown(a)) !== en.required, '', { timeout: 10_000 });
    expect([a.validationMessage, fetched()]).to.eql([
      (await LANGUAGES.get('de')()).default.required,
      ['de'],
    ]);
  });

  it('come from the field, else the form, else the app', async () => {
    const { v, a, b } = await mountForm(
      tag('a', 'lang="eo" type="date" value="x" message-type="Field"') +
        tag('b', 'lang="eo" type="date" value="x"'),
    );
    defineMessages('eo', { type: 'App {label}' });
    expect([a.validationMessage, b.validationMessage]).to.eql(['Field', 'App B']);
    v.messages = { 'type.date': 'Form {example}' };
    expect([a.validationMessage, b.validationMessage.slice(0, 5)]).to.eql(['Field', 'Form ']);
  });
});

describe('languages', () => {
  it('are at least twenty', () => expect(LANGUAGES.size).to.be.at.least(20));

  for (const [language, load] of LANGUAGES) {
    it(`${language} has every message, with the same parameters and the plural forms it needs`, async () => {
      const { default: catalog } = await load();
      const rules = new Intl.PluralRules(language);
      const needed = [...new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)))];
      expect(Object.keys(catalog)).to.have.members(Object.keys(en));
      for (const [key, template] of Object.entries(catalog)) {
        for (const sentence of forms(template)) {
          expect(parameters(sentence), key).to.equal(parameters(forms(en[key])[0]));
        }
        if (typeof en[key] !== 'string' && needed.length > 1) {
          expect(Object.keys(template), key).to.include.members(needed);
        }
      }
    });
  }

  it('isolate a parameter of an app’s own message in any Arabic or Hebrew locale', () => {
    const problem = { code: 'type', params: { example: '+1 555' } };
    for (const locale of ['ar', 'ar-EG', 'he-IL']) {
      expect(formatMessage(problem, locale, { messageType: '{example}' })).to.equal(
        '\u2068+1 555\u2069',
      );
    }
  });

  it('select the plural form by count, and the Chinese script by region', async () => {
    await Promise.all(['pl', 'zh-TW', 'zh-CN'].map(loadLanguage));
    const shortBy = (count, locale) =>
      formatMessage({ code: 'minlength', params: { count } }, locale, {}).replace(/\d+/, '');
    expect(new Set([1, 2, 5, 22].map((count) => shortBy(count, 'pl'))).size).to.equal(3);
    expect(shortBy(2, 'zh-TW')).not.to.equal(shortBy(2, 'zh-CN'));
  });
});
