import { expect } from '@open-wc/testing';
import { date, integer, model, text } from '../../entries/lean/model.js';
import '../../entries/lean/validated-input.js';
import { codes, mount, mountForm, named, tag, type } from '../support/user.js';

// The first test needs a page in which no entry has defined the types yet.
describe('a lean model', () => {
  it("defines each builder's type for the fields of the page", async () => {
    model({ born: date() });
    const { a } = await mount(tag('a', 'type="date" value="2026-01-02"'));
    expect([a.text, a.invalid]).to.eql(['01/02/2026', false]);
  });

  it('gives the fields of a <validated-form> their types, limits and masks', async () => {
    await import('../../entries/validated-form.js');
    const { v, seats, code } = await mountForm(tag('seats') + tag('code'));
    v.model = model({ seats: integer({ min: 10 }), code: text({ mask: '99' }) });
    await type(seats, '5');
    await type(code, '1');
    expect([seats.typedValue, codes(seats), codes(code)]).to.eql([5, ['min'], ['mask']]);
    await type(code, '2');
    expect(codes(code)).to.eql([]);
  });

  it('is drawn by a <model-form>', async () => {
    await import('../../entries/model-form.js');
    const { m } = await mount('<model-form id="m"></model-form>');
    m.model = model({ seats: integer() });
    m.data = { seats: null };
    await m.updateComplete;
    await type(named(m, 'seats'), '1,200');
    expect(m.data).to.eql({ seats: 1200 });
  });
});
