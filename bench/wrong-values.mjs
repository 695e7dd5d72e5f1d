// Awkward text, typed and pasted. The meanings are model-labelled; null is text that means no one value.
import { inBrowser } from './tools.mjs';

const CASES = [
  ...[
    ['en-US', '1,234.56', '1234.56'], ['en-US', '4,56', '4.56'], ['en-US', '1.234,56', '1234.56'], ['en-US', '(12.50)', '-12.5'], ['en-US', '−5', '-5'],
    ['en-US', '1e3', '1000'], ['en-US', '12abc3', null], ['en-US', '1.2.3', null], ['en-US', '10-20', null], ['en-US', '1/2', '0.5'], ['en-US', '１２３', '123'],
    ['en-US', '9007199254740993', '9007199254740993'], ['en-US', '5k', '5000'], ['de-DE', '1.234,56', '1234.56'], ['de-DE', '0.75', '0.75'], ['de-DE', '1.234', '1234'],
    ['de-DE', '1,234.56', '1234.56'], ['de-DE', '-0,5', '-0.5'], ['nl-NL', '12.5', '12.5'], ['fr-FR', '1 234,5', '1234.5'], ['fr-FR', '1.234', null], ['de-CH', '1’234.50', '1234.5'],
  ].map((row) => ['number', ...row]),
  ...[
    ['en-US', '12/21/2026', '2026-12-21'], ['en-US', '1/2/2024', '2024-01-02'], ['en-US', '2024-01-02', '2024-01-02'], ['en-US', '02/30/2024', null], ['en-US', '13/01/2024', '2024-01-13'],
    ['en-US', '01/02/24', null], ['en-US', 'Oct 7, 2020', '2020-10-07'], ['en-GB', '1/2/2024', '2024-02-01'], ['en-GB', '31/04/2024', null], ['en-GB', '01/02/20245', null],
    ['de-DE', '6.11.2021', '2021-11-06'], ['de-DE', '2020-10-07', '2020-10-07'], ['de-DE', '29.02.2023', null],
  ].map((row) => ['date', ...row]),
];

const trimmed = (value) => `${value}`.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');

export default () => inBrowser(async (open) => {
  const { page } = await open('readers');
  const rows = {};
  for (const library of await page.evaluate('Object.keys(readers)')) {
    const row = (rows[library] = { right: 0, 'no value': 0, wrong: 0 });
    for (const [kind, locale, text, meaning] of CASES) {
      for (const pasted of [false, true]) {
        await page.evaluate(async (name, copied, ...rest) => {
          document.querySelector('main').replaceChildren();
          document.oncopy = (event) => (event.clipboardData.setData('text/plain', copied), false);
          [window.field, window.read] = await window.readers[name](...rest);
          window.field.focus();
        }, library, text, kind, locale);
        if (pasted) for (const command of ['Copy', 'Paste']) await page.keyboard.press('F13', { commands: [command] });
        else await page.keyboard.type(text);
        await page.keyboard.press('Tab');
        const value = await page.evaluate('new Promise((done) => setTimeout(done)).then(read).then((each) => (Number.isNaN(each) ? null : each ?? null))');
        const outcome = value === null || value === '' ? 'no value' : trimmed(value) === meaning ? 'right' : 'wrong';
        row[outcome]++;
        if (outcome === 'wrong' && process.env.VERBOSE) console.log(library, locale, pasted ? 'pasted' : 'typed', text, '→', value);
      }
    }
  }
  return rows;
});
