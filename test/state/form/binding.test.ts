import { expect } from '@open-wc/testing';
import '../../../entries/index.js';
import {
  clear,
  click,
  codes,
  errorsLogged,
  leave,
  mountForm,
  nextTask,
  press,
  record,
  select,
  tag,
  type,
} from '../../support/user.js';

describe('bound data', () => {
  it('receives typed values, never keeps a stale value, and is restored on cancel', async () => {
    const { v, a } = await mountForm(tag('a', 'name="lines[0].qty" type="integer"'));
    const order = (v.data = { id: 7, lines: [{ qty: 12 }] });
    const written = record(v, 'data-changed', ({ detail }) => detail);
    select(a, 2);
    await press('3', 'x');
    expect([written.map(({ value }) => value), order.lines[0].qty, v.changes]).to.eql([
      [123, null],
      null,
      [{ path: 'lines[0].qty', from: 12, to: null }],
    ]);
    v.cancel();
    expect([order, a.text, v.dirty, written.at(-1)]).to.eql([
      { id: 7, lines: [{ qty: 12 }] },
      '12',
      false,
      { path: 'lines[0].qty', value: 12 },
    ]);
  });

  it('is not changed by binding it', async () => {
    const { v, a, b } = await mountForm(tag('a') + tag('b', 'value="default"'));
    const data = (v.data = { a: 'abc' });
    a.type = 'integer';
    expect([data, codes(a), b.value, v.dirty]).to.eql([{ a: 'abc' }, ['type'], 'default', false]);
    a.value = '1';
    expect([await v.commit(), data]).to.eql([true, { a: 1, b: 'default' }]);
  });

  it('is written at the time that update-on sets', async () => {
    const { v, a, b } = await mountForm(
      tag('a', 'update-on="blur"') + tag('b', 'update-on="explicit" maxlength="1"'),
    );
    const data = (v.data = { a: null, b: null });
    await type(a, 'x');
    expect(data.a).to.equal(null);
    await type(b, 'yz');
    expect([await v.commit(), data]).to.eql([false, { a: 'x', b: null }]);
    await press('Backspace');
    expect([await v.commit(), data, v.changes]).to.eql([true, { a: 'x', b: 'y' }, []]);
    await press('Backspace');
    v.cancel();
    expect(b.value).to.equal('y');
  });

  it('turns a setter’s exception into the field’s error, until the value changes', async () => {
    const { v, a, submits } = await mountForm(tag('a', 'type="integer" update-on="blur"'));
    v.data = new (class {
      #a = 1;
      get a() {
        return this.#a;
      }
      set a(n) {
        if (n > 9) throw new Error('Too many');
        this.#a = n;
      }
    })();
    select(a, 1);
    await press('0', 'Enter');
    expect([submits, a.validationMessage, v.data.a]).to.eql([[], 'Too many', 1]);
    await press('Backspace', 'Enter');
    expect(submits).to.have.length(1);
  });

  it('follows a view-model’s change event without disturbing the typing', async () => {
    const { v, a, b } = await mountForm(
      tag('a', 'type="number"') + tag('b', 'type="number" readonly'),
    );
    class Line extends EventTarget {
      #a = null;
      get a() {
        return this.#a;
      }
      set a(value) {
        this.#a = value && Math.min(value, 50);
        this.dispatchEvent(new Event('change'));
      }
      get b() {
        return this.#a * 2;
      }
    }
    const line = (v.data = new Line());
    await type(a, '1.0');
    expect([a.text, b.value]).to.eql(['1.0', '2']);
    await clear(a);
    await type(a, '99');
    leave();
    expect([a.value, b.value]).to.eql(['50', '100']);
    line.a = 4;
    expect(a.value).to.equal('4');
  });

  it('copies a frozen object, and keeps working when the app assigns each copy back', async () => {
    const { v, a } = await mountForm(tag('a', 'type="number"'));
    const first = Object.freeze({ a: 1 });
    v.data = first;
    v.addEventListener('data-changed', () => (v.data = Object.freeze({ ...v.data })));
    select(a, 1);
    await type(a, '.50');
    expect([first.a, v.data.a, a.text, v.dirty]).to.eql([1, 1.5, '1.50', true]);
    v.cancel();
    expect([v.data.a, a.text]).to.eql([1, '1']);
  });

  it('is read again if the same object is assigned, and starts over with another object', async () => {
    const { v, a, b } = await mountForm(tag('a') + tag('b', 'type="integer"'));
    const data = (v.data = { a: 'x', b: null });
    await type(b, '-');
    await nextTask();
    v.data = Object.assign(data, { a: 'y' });
    expect([a.value, b.text]).to.eql(['y', '-']);
    v.data = { a: 'z', b: null };
    expect([a.value, b.text, v.dirty]).to.eql(['z', '', false]);
    v.data = null;
    expect(a.value).to.equal('');
  });

  it('changes data and fields together through setValue, lists too', async () => {
    const { v, a } = await mountForm(tag('a', 'name="lines[0].qty" type="integer"'));
    const lines = [{ qty: 1 }];
    const data = (v.data = { lines });
    v.setValue('lines[0].qty', 2);
    expect([a.value, lines[0].qty]).to.eql(['2', 2]);
    v.setValue('lines', [{ qty: 3 }, { qty: 4 }]);
    expect([a.value, v.changes.map(({ path }) => path)]).to.eql(['3', ['lines', 'lines[0].qty']]);
    v.cancel();
    expect([data.lines === lines, lines, a.value]).to.eql([true, [{ qty: 1 }], '1']);
    expect(() => v.setValue('__proto__.x', 1)).to.throw(RangeError);
  });

  it('gives a field that is added later its value and its baseline', async () => {
    const { v, form, a } = await mountForm(tag('a'));
    v.data = { a: 'x' };
    a.value = 'y';
    a.remove();
    form.insertAdjacentHTML('beforeend', tag('a'));
    expect(v.changes).to.eql([{ path: 'a', from: 'x', to: 'y' }]);
  });

  it('binds plain controls of every kind, and a reset goes back to the data', async () => {
    const { v, form, box, reset } =
      await mountForm(`<input id="box" type="checkbox" name="on"><input type="number" name="n" step="any"><textarea name="t"></textarea>
      <input type="radio" name="r" value="1"><input type="radio" name="r" value="2"><input type="checkbox" name="c" value="x"><input type="checkbox" name="c" value="y">
      <select name="s" multiple><option>p</option><option>q</option></select><input type="hidden" name="token" value="k"><button id="reset" type="reset">Reset</button>`);
    const start = { on: true, n: 1.5, t: 'a\nb', r: '2', c: ['y'], s: ['q', 'p'] };
    const data = (v.data = structuredClone(start));
    const posted = () => [...new FormData(form)].join(' ');
    expect([posted(), v.dirty, v.invalid]).to.eql([
      'on,on n,1.5 t,a\nb r,2 c,y s,p s,q token,k',
      false,
      false,
    ]);
    await click(box);
    await click(form.c[0]);
    await click(form.r[0]);
    expect(data).to.eql({ ...start, on: false, c: ['x', 'y'], r: '1' });
    await click(reset);
    expect([data, box.checked]).to.eql([start, true]);
  });

  it('flags a value that a select does not offer, until its option is added', async () => {
    const { v, s } = await mountForm('<select id="s" name="s"><option></option></select>');
    const data = (v.data = { s: 'NL' });
    expect([codes(v), data.s]).to.eql([['type'], 'NL']);
    s.append(new Option('NL'));
    expect([v.invalid, s.value]).to.eql([false, 'NL']);
  });

  it('binds fields that share a name as a list, which is updated as the fields change', async () => {
    const { v, a, b } = await mountForm(
      ['a', 'b', 'c'].map((id) => tag(id, 'name="t[]"')).join(''),
    );
    v.data = { t: ['x', 'y', 'z'] };
    select(b, 1);
    await press('y');
    expect([v.data, v.changes]).to.eql([
      { t: ['x', 'yy', 'z'] },
      [{ path: 't[1]', from: 'y', to: 'yy' }],
    ]);
    a.remove();
    expect([v.dirty, v.data, b.text]).to.eql([true, { t: ['yy', 'z'] }, 'yy']);
  });

  it('refuses a name that leads to a prototype', async () => {
    let page;
    const logged = await errorsLogged(
      async () => (page = await mountForm(tag('a', 'name="constructor.prototype.marked"'))),
    );
    page.v.data = {};
    await type(page.a, 'x');
    expect(['marked' in {}, page.v.invalid, logged.length]).to.eql([false, true, 1]);
  });
});
