import { expect } from '@open-wc/testing';
import '../../entries/index.js';
import { codes, errorsLogged, mount, type } from '../support/user.js';

const masked = async (value, more = '') =>
  (await mount(`<masked-input id="f" label="Code" imask='${value}' ${more}></masked-input>`)).f;

describe('the imask attribute', () => {
  it('names its import, and takes the text that was typed once that has come', async () => {
    let f;
    const lines = await errorsLogged(async () => (f = await masked('00/aa')));
    await type(f, '12ab');
    expect([lines.join(), f.value, f.invalid]).to.eql([
      '<masked-input name="">: imask="00/aa" cannot be used. Import validated-elements/imask.',
      '',
      true,
    ]);
    await import('../../entries/imask.js');
    expect([f.value, f.invalid]).to.eql(['12/ab', false]);
  });

  for (const [attribute, keys, value] of [
    ['{+7} 000', '123', '+7 123'],
    ['[00]-a', '12x', '12-x'],
    [
      '{ "mask": "MM", "blocks": { "MM": { "mask": "MaskedRange", "from": 1, "to": 12 } } }',
      '13',
      '',
    ],
    [
      '{ "mask": "S", "blocks": { "S": { "mask": "MaskedEnum", "enum": ["HD", "TV"] } } }',
      'T',
      'TV',
    ],
    ['{ "mask": "Number", "radix": ".", "scale": 1 }', '12.5', '12.5'],
    ['{ "mask": "Date", "min": "2020-01-01" }', '01022021', '01.02.2021'],
    ['{ "mask": "Date", "min": "2020-01-01" }', '01022019', ''],
    ['{ "mask": "##", "definitions": { "#": "[a-c]" } }', 'axb', 'ab'],
    ['[{ "mask": "00" }, { "mask": "aa" }]', 'ab', 'ab'],
  ]) {
    it(`${attribute} turns ${keys} into “${value}”`, async () => {
      const f = await masked(attribute);
      await type(f, keys);
      expect(f.value).to.equal(value);
    });
  }

  for (const [attribute, more, keys, value] of [
    ['{ "mask": "Number", "scale": 3 }', 'type="decimal" lang="en"', '1,250', ''],
    ['{ "mask": "Number", "scale": 3 }', 'type="decimal" lang="de"', '1,25', '1.25'],
    ['{ "mask": "Number", "radix": "." }', 'type="decimal" lang="de"', '12,5', ''],
    ['{ "mask": "Number", "radix": "." }', '', '12,50', ''],
    ['{ "mask": "Date" }', 'type="date" lang="en-US"', '05062026', '2026-06-05'],
  ]) {
    it(`${attribute} with ${more || 'no type'} reads ${keys} as “${value}”`, async () => {
      const f = await masked(attribute, more);
      await type(f, keys);
      expect(f.value).to.equal(value);
    });
  }

  it('shows a date in the mask’s order', async () => {
    const f = await masked('{ "mask": "Date" }', 'type="date" lang="en-US" value="2026-12-25"');
    expect([f.text, f.value]).to.eql(['25.12.2026', '2026-12-25']);
  });

  it('is an error if its JSON is broken, and follows a change', async () => {
    let f;
    const lines = await errorsLogged(async () => (f = await masked('{ "mask": ')));
    expect([lines.length, codes(f)]).to.eql([1, ['mask']]);
    f.imask = '0-0';
    await type(f, '12');
    expect(f.value).to.equal('1-2');
  });
});
