import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { IMask, imask } from '../../entries/imask.js';
import { HOSTS, said } from '../support/hosts.js';
import { codes, errorsLogged, leave, paste, press, select, type } from '../support/user.js';

const range = (from, to) => ({ mask: IMask.MaskedRange, from, to });
const EXPIRY = { mask: 'MM/YY', blocks: { MM: range(1, 12), YY: { mask: '00' } } };
const GERMAN = { mask: Number, scale: 2, radix: ',', thousandsSeparator: '.', max: 5000 };
const SIZES = { mask: 'S-00', blocks: { S: { mask: IMask.MaskedEnum, enum: ['SM', 'XL'] } } };
const PHONES = { mask: [{ mask: '000-0000' }, { mask: '(000) 000-0000' }] };

for (const [name, host] of Object.entries(HOSTS)) {
  const masked = (options, more) => host({ ...more, mask: imask(options) });

  describe(`imask() on ${name}`, () => {
    it('has no value until its blocks are full', async () => {
      const { field, input } = await masked(EXPIRY);
      await type(input, '122');
      expect([field.text, field.value, codes(field)]).to.eql(['12/2', '', ['mask']]);
      await press('9');
      expect([field.value, field.unmaskedValue, field.invalid]).to.eql(['12/29', '1229', false]);
    });

    it('refuses a paste that imask would truncate, and tells the user', async () => {
      const { field, input } = await masked(EXPIRY);
      await paste(input, '12/2029');
      expect(field.value).to.equal('');
      expect(said(field)).to.contain('12/2029');
    });
  });
}

describe('imask()', () => {
  const masked = (options, more) => HOSTS['an element']({ ...more, mask: imask(options) });

  it('reports a key typed past the end, instead of accepting the wrong year', async () => {
    const { field } = await masked(EXPIRY);
    await type(field, '03/2029');
    expect([field.text, field.value, codes(field)]).to.eql(['03/20', '', ['mask']]);
  });

  it('says that a key outside a range was not entered', async () => {
    const { field } = await masked(EXPIRY);
    await type(field, '13');
    expect(field.text).to.equal('1');
    expect(said(field)).to.contain('“3” was not entered');
  });

  it('takes enums and dynamic masks', async () => {
    const sizes = await masked(SIZES);
    await type(sizes.field, 'XL42');
    expect(sizes.field.value).to.equal('XL-42');
    const phones = await masked(PHONES);
    await type(phones.field, '2025550142');
    expect(phones.field.value).to.equal('(202) 555-0142');
  });

  it('reads a number with the mask’s own separators, in any locale', async () => {
    const { field } = await masked(GERMAN, { type: 'decimal' });
    await type(field, '1234,56');
    expect([field.text, field.value]).to.eql(['1.234,56', '1234.56']);
    field.value = '12.5';
    expect([field.text, field.value]).to.eql(['12,5', '12.5']);
  });

  for (const [text, value] of [
    ['1.234,56', '1234.56'],
    ['1234,567', ''],
    ['60000', ''],
    ['12\t34', ''],
  ]) {
    it(`accepts the pasted number ${text} exactly, or refuses it`, async () => {
      const { field } = await masked(GERMAN, { type: 'decimal' });
      await paste(field, text);
      expect([field.value, !!said(field)]).to.eql([value, !value]);
    });
  }

  it('flags a number that imask would raise to its minimum on leaving', async () => {
    const { field } = await masked({ mask: Number, min: 10, max: 99 }, { type: 'integer' });
    await type(field, '5');
    await leave();
    expect([field.text, field.value, field.invalid]).to.eql(['5', '', true]);
  });

  it('keeps a value from code that does not fit, as an error', async () => {
    const { field } = await masked(EXPIRY, { value: '13/2029' });
    expect([field.text, field.value, field.invalid]).to.eql(['13/2029', '', true]);
  });

  it('deletes across a fixed character, and undoes', async () => {
    const { field } = await masked(EXPIRY);
    await type(field, '1229');
    select(field, 5);
    await press('Backspace', 'Backspace');
    expect(field.unmaskedValue).to.equal('12');
    await press('Control+z');
    expect(['12/2', '12/29']).to.contain(field.text);
  });

  it('shows the placeholders of a mask that is not lazy', async () => {
    const { field } = await masked({ ...EXPIRY, lazy: false }, { unmask: true });
    expect([field.value, field.invalid]).to.eql(['', false]);
    await type(field, '12');
    expect(field.text).to.equal('12/__');
    await type(field, '29');
    expect(field.value).to.equal('1229');
  });

  it('is invalid and logs a config error if imask refuses the options', async () => {
    let page;
    const lines = await errorsLogged(async () => (page = await masked({ mask: null })));
    expect([page.field.invalid, lines.length]).to.eql([true, 1]);
  });

  it('never makes a value that lacks a digit of the text', async () => {
    const { field } = await masked(PHONES);
    const digits = (text) => text.replace(/\D/g, '');
    const texts = fc.string({
      unit: fc.constantFrom(...'0123456789 -()+'),
      maxLength: 16,
      size: 'max',
    });
    const keepsDigits = fc.property(texts, (text) => {
      field.text = text;
      return !field.value || digits(field.value) === digits(text);
    });
    fc.assert(keepsDigits, { seed: 12, numRuns: 500 });
  });
});
