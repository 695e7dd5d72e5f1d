import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { attach, mask } from '../../entries/behaviors.js';
import { announced, codes, mount, nextTask, paste, press, record, type } from '../support/user.js';

describe('attach()', () => {
  it('leaves nothing behind after detach()', async () => {
    const { root, f, form } = await mount(
      '<form id="form"><input id="f" name="f" placeholder="Mine" aria-invalid="false"></form>',
    );
    const before = root.innerHTML;
    const field = attach(f, { required: true, placeholder: 'Other', behaviors: [mask('99-99')] });
    await type(f, '1x');
    field.detach();
    const heard = record(root, 'invalid-changed');
    await type(f, 'x');
    expect([root.innerHTML, f.validity.valid, Reflect.ownKeys(f), heard]).to.eql([
      before,
      true,
      [],
      [],
    ]);
    expect(new FormData(form).get('f')).to.equal(f.value).and.to.contain('x');
  });

  it('reads the input’s own attributes, and follows them', async () => {
    const { f } = await mount('<input id="f" lang="de" required min="5" value="1.5">');
    const field = attach(f, { type: 'decimal' });
    expect([f.value, codes(field)]).to.eql(['1,5', ['min']]);
    f.min = '1';
    await waitUntil(() => !field.invalid);
  });

  it('keeps what was typed before it was called', async () => {
    const { f } = await mount('<input id="f" lang="de">');
    await type(f, '1.234');
    expect(attach(f, { type: 'decimal' }).value).to.equal('1234');
  });

  it('follows code that sets the input’s text', async () => {
    const { f, form } = await mount('<form id="form"><input id="f" name="f" value="1"></form>');
    attach(f, { type: 'integer' });
    f.value = '2,000';
    expect(new FormData(form).get('f')).to.equal('2000');
  });

  it('takes text that arrives without an event, as on back navigation', async () => {
    const { f, form } = await mount('<form id="form"><input id="f" name="f" value="1"></form>');
    const field = attach(f, { type: 'integer' });
    f.setAttribute('value', '2');
    await waitUntil(() => field.value === '2');
    await nextTask();
    f.setRangeText('9,00', 0, 0);
    field.label = 'Changed';
    expect([new FormData(form).get('f'), f.value]).to.eql(['9002', '9,002']);
  });

  it('validates the value against the input’s own limits, and truncates nothing', async () => {
    const { f, form } = await mount(
      '<form id="form"><input id="f" maxlength="4" pattern="\\d+"></form>',
    );
    const before = f.outerHTML;
    const field = attach(f, { type: 'integer' });
    await paste(f, '12345');
    expect(codes(field)).to.eql(['maxlength']);
    await press('Backspace', 'Tab');
    expect([f.value, form.checkValidity()]).to.eql(['1,234', true]);
    field.detach();
    expect(f.outerHTML).to.equal(before);
  });

  it('keeps the order of a form’s entries, and tells equal names apart', async () => {
    const { a, b, form } = await mount(
      '<form id="form"><input id="a" name="n"><input name="m" value="x"><input name="n" value="y"><input id="b" name="n"></form>',
    );
    attach(a, { type: 'integer', value: '1000' });
    attach(b, { type: 'date', value: '2024-02-01' });
    expect([...new FormData(form)].join(' ')).to.equal('n,1000 m,x n,y n,2024-02-01');
  });

  it('tells a listener added just after it that the field starts invalid', async () => {
    const { f } = await mount('<input id="f">');
    attach(f, { required: true });
    const flips = record(f, 'invalid-changed');
    await nextFrame();
    expect(flips).to.eql([true]);
  });

  it('announces a refused edit', async () => {
    const { f } = await mount('<label>Code <input id="f"></label>');
    attach(f, { behaviors: [mask('99')] });
    await paste(f, 'abc');
    await announced('“abc” was not entered. Enter it in the form 12.');
  });

  it('validates a number input too, but throws if it is given behaviors', async () => {
    const { f } = await mount('<input id="f" type="number">');
    const field = attach(f, { type: 'integer', max: 5 });
    await type(f, '12');
    expect([field.typedValue, codes(field)]).to.eql([12, ['max']]);
    expect(() => attach(f, { behaviors: [mask('9')] })).to.throw('type="text"');
  });

  it('replaces an earlier field, and throws for an element that is not a control', async () => {
    const { f, box } = await mount('<input id="f"><div id="box"></div>');
    attach(f, { required: true });
    attach(f);
    expect(f.validity.valid).to.equal(true);
    expect(() => attach(box)).to.throw(TypeError);
  });
});
