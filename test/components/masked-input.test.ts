import { expect } from '@open-wc/testing';
import '../../entries/index.js';
import {
  autofill,
  clear,
  codes,
  compose,
  errorsLogged,
  inputOf,
  itExcept,
  leave,
  mount,
  needsDevTools,
  paste,
  press,
  record,
  select,
  shown,
  type,
} from '../support/user.js';

const PHONE = 'mask="+1 (999) 999-9999"';
const field = async (attributes) =>
  (await mount(`<masked-input id="f" label="Sample" ${attributes}></masked-input>`)).f;

describe('<masked-input>', () => {
  it('is empty until touched, incomplete until full, and empty again', async () => {
    const f = await field('mask="aaa-99" required');
    expect([f.text, inputOf(f).value, inputOf(f).placeholder, codes(f)]).to.eql([
      '___-__',
      '',
      '___-__',
      ['required'],
    ]);
    await type(f, 'ab');
    expect([f.text, f.value, f.unmaskedValue, codes(f), await shown(f)]).to.eql([
      'ab_-__',
      '',
      'ab',
      ['mask'],
      '',
    ]);
    await type(f, 'c12');
    expect([f.value, codes(f)]).to.eql(['abc-12', []]);
    await clear(f);
    expect([inputOf(f).value, codes(f)]).to.eql(['', ['required']]);
  });

  it('is empty again after only its prefix was typed', async () => {
    const f = await field(PHONE);
    await type(f, '+1');
    expect([f.invalid, inputOf(f).selectionStart]).to.eql([false, 2]);
    leave();
    expect(inputOf(f).value).to.equal('');
  });

  it('tells a typed character from the same placeholder', async () => {
    const f = await field('mask="9999" mask-placeholder="0"');
    await type(f, '10');
    expect([f.text, f.unmaskedValue, f.value]).to.eql(['1000', '10', '']);
  });

  it('has a value only if the optional ending is complete or absent', async () => {
    const f = await field('mask="999[-99]"');
    const values = record(f, 'input', () => f.value);
    await type(f, '12345');
    expect(values).to.eql(['', '', '123', '', '123-45']);
  });

  it('keeps the caret with the edit', async () => {
    const f = await field('mask="999-999" value="12345"');
    select(f, 2);
    await press('9');
    expect([f.text, inputOf(f).selectionStart]).to.eql(['129-345', 3]);
    await press('ArrowRight', 'Backspace', 'Delete');
    expect([f.text, inputOf(f).selectionStart]).to.eql(['124-5__', 2]);
  });

  it('refuses a key or a paste with a message, and keeps text and selection', async () => {
    const f = await field(`${PHONE} value="4155550142"`);
    const inputs = record(f, 'input');
    select(f, 0, 17);
    await paste(f, '+44 20 7946 0958');
    expect([f.unmaskedValue, inputs, inputOf(f).selectionStart, inputOf(f).selectionEnd]).to.eql([
      '4155550142',
      [],
      0,
      17,
    ]);
    expect(await shown(f, 'warning')).to.equal(
      '“+44 20 7946 0958” was not entered. Enter it in the form +1 (123) 456-7890.',
    );
    await press('x', '2');
    expect([f.unmaskedValue, await shown(f, 'warning')]).to.eql(['2', '']);
  });

  it('takes a paste in the middle whole or not at all', async () => {
    const f = await field('mask="999-999" value="1234"');
    select(f, 1);
    await paste(f, '777');
    await paste(f, '٨٩');
    expect(f.value).to.equal('189-234');
  });

  it('keeps autofill and values that do not fit, flags them, and lets the user correct them', async () => {
    const f = await field('mask="99-99"');
    autofill(f, '12345');
    expect([f.text, f.value, codes(f)]).to.eql(['12345', '', ['mask']]);
    select(f, 5);
    await press('Backspace');
    expect(f.value).to.equal('12-34');
  });

  it('undoes and redoes, but not past a value from code', async () => {
    const f = await field('mask="99-99"');
    await type(f, '123');
    await press('Control+z', 'Control+z', 'Control+y');
    expect([f.text, inputOf(f).selectionStart]).to.eql(['12-__', 2]);
    f.value = '9876';
    await press('Control+z');
    expect(f.value).to.equal('98-76');
  });

  it('accepts a masked or unmasked value, and returns it unmasked with unmask', async () => {
    const f = await field(`${PHONE} unmask pattern="\\d+"`);
    for (const value of ['4155550142', '+1 (415) 555-0143']) {
      f.value = value;
      expect([f.value, f.invalid]).to.eql([value.replace(/\+1|\D/g, ''), false]);
    }
  });

  it('moves what was typed into a new mask, and keeps it when the mask is removed', async () => {
    const f = await field('mask="+1 999"');
    await type(f, '23');
    f.mask = '+44 9-99';
    expect(f.text).to.equal('+44 2-3_');
    f.mask = null;
    expect(f.value).to.equal('23');
  });

  it('follows a mask that depends on what is entered', async () => {
    const f = await field('');
    f.mask = (entered) => (/^3[47]/.test(entered) ? '9999 999999 99999' : '9999 9999 9999 9999');
    await type(f, '371234567');
    expect(f.text).to.equal('3712 34567_ _____');
  });

  for (const [attributes, value, text] of [
    ['type="date" mask="99.99.9999" lang="de"', '2021-11-06', '06.11.2021'],
    ['type="date" mask="9999-99-99"', '2021-11-06', '2021-11-06'],
    ['type="date" mask="99-99-9999" lang="en-GB"', '2011-11-20', '20-11-2011'],
    ['type="time" mask="99:99 aa"', '21:05', '09:05 PM'],
    ['type="datetime" mask="99/99/9999 99:99"', '2021-11-06T21:05', '11/06/2021 21:05'],
    ['type="integer" mask="9999"', '42', '0042'],
  ]) {
    it(`${attributes} formats and parses ${value}`, async () => {
      const f = await field(`${attributes} value="${value}"`);
      expect([f.text, f.value]).to.eql([text, value]);
      await clear(f);
      await type(f, text);
      expect(f.value).to.equal(value);
    });
  }

  it('takes a pasted ISO date into a date mask', async () => {
    const f = await field('type="date" mask="99.99.9999" lang="de"');
    await paste(f, '2021-11-06');
    expect(f.text).to.equal('06.11.2021');
  });

  it('logs the attribute of a broken mask, and stays invalid', async () => {
    let f;
    const logged = await errorsLogged(
      async () => (f = await field('mask="x9" custom-mask="x:[a"')),
    );
    await type(f, 'a1');
    expect([logged.length, logged[0].includes('custom-mask'), f.invalid, f.text]).to.eql([
      1,
      true,
      true,
      'a1',
    ]);
  });

  it('asks for the numeric keyboard only if the mask accepts only digits', async () => {
    expect([
      inputOf(await field(PHONE)).inputMode,
      inputOf(await field('mask="9a"')).inputMode,
    ]).to.eql(['numeric', 'text']);
  });

  itExcept(needsDevTools, 'rewrites nothing during a composition', async () => {
    const f = await field('mask="99-99"');
    const inputs = record(f, 'input', () => f.value);
    await compose(f, '１２３４', (composed) => expect(inputOf(f).value).to.equal(composed));
    expect([f.text, inputs]).to.eql(['12-34', ['12-34']]);
  });
});
