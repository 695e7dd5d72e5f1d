import { expect } from '@open-wc/testing';
import { model, phone } from '../../entries/index.js';
import '../../entries/types/phone.js';
import { errorsLogged, inputOf, leave, mountForm, tag, type } from '../support/user.js';

const textOf = (field) => (field.querySelector('input') ?? inputOf(field)).value;

const OPTIONS = 'type="phone" region="FR"';

for (const [kind, markup] of Object.entries({
  'an element': tag('f', `name="tel" ${OPTIONS}`),
  'a wrapped input': `<validated-field id="f" label="Phone" ${OPTIONS}><input name="tel"></validated-field>`,
})) {
  describe(`the region of a phone number in ${kind}`, () => {
    async function mountWith(text) {
      const { v, f } = await mountForm(markup);
      v.data = { tel: null };
      if (text) await type(f, text);
      leave();
      return { f, state: () => [v.data.tel, textOf(f), f.invalid] };
    }

    it('applies to a number in national form, after each change', async () => {
      const { f, state } = await mountWith('0470123456');
      expect(state()).to.eql(['+33470123456', '+33 4 70 12 34 56', false]);
      f.region = 'US';
      expect(state()).to.eql([null, '0470123456', true]);
      f.region = 'BE';
      expect(state()).to.eql(['+32470123456', '+32 470 12 34 56', false]);
    });

    it('does not apply to a number typed with a plus', async () => {
      const { f, state } = await mountWith('+33470123456');
      f.region = 'BE';
      expect(state()[0]).to.equal('+33470123456');
    });

    it('does not apply to a number from code', async () => {
      const { f, state } = await mountWith('0470123456');
      f.closest('validated-form').data = { tel: '+33470123457' };
      f.region = 'BE';
      expect(state()).to.eql(['+33470123457', '+33 4 70 12 34 57', false]);
    });

    it('is an error if no country has that code', async () => {
      const { f } = await mountWith('+33470123456');
      const logged = await errorsLogged(async () => {
        f.region = 'UK';
        await f.updateComplete;
      });
      expect([f.invalid, `${logged}`.includes('region')]).to.eql([true, true]);
      f.region = 'gb';
      expect([f.invalid, textOf(f)]).to.eql([false, '+33 4 70 12 34 56']);
    });
  });
}

describe('the region of a phone number in a model', () => {
  it('is an error if no country has that code', () => {
    const isValid = (region) =>
      model({ x: phone({ region }) }).validate({ x: '+442079460958' }).valid;
    expect(['GB', 'UK'].map(isValid)).to.eql([true, false]);
  });
});
