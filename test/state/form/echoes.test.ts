import { expect } from '@open-wc/testing';
import '../../../entries/index.js';
import {
  clear,
  click,
  manualSend,
  mountForm,
  nextTask,
  press,
  record,
  shown,
  tag,
  type,
} from '../../support/user.js';

const deepFreeze = (value) => {
  if (value && typeof value === 'object') Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
};

describe('a copy of the data', () => {
  const FIELDS = tag('a', 'name="n.qty" type="integer"') + tag('b');
  for (const [kind, copy] of Object.entries({
    shallow: (data) => ({ ...data }),
    deep: (data) => structuredClone(data),
    frozen: (data) => deepFreeze(structuredClone(data)),
    'frozen below its root': (data) => ({ ...deepFreeze(structuredClone(data)) }),
  })) {
    it(`that is ${kind} and stale counts as the same record`, async () => {
      const { v, a, b } = await mountForm(FIELDS);
      v.data = { n: { qty: 1 }, b: null };
      const copies = record(v, 'data-changed', () => copy(v.data));
      await type(b, 'xy');
      await clear(a);
      await type(a, '-5,');
      for (const each of [...copies]) {
        await nextTask();
        v.data = each;
      }
      await type(a, '000');
      expect([a.text, v.data, v.changes.map(({ from }) => from)]).to.eql([
        '-5,000',
        { n: { qty: -5000 }, b: 'xy' },
        [1, null],
      ]);
      v.cancel();
      expect([v.data, a.text]).to.eql([{ n: { qty: 1 }, b: null }, '1']);
    });
  }

  it('that holds the initial values resets the form, even if a field was emptied before', async () => {
    const { v, a } = await mountForm(tag('a'));
    v.data = { a: null };
    await type(a, 'x');
    await press('Backspace', 'y');
    await nextTask();
    v.data = { a: null };
    expect([a.text, v.dirty]).to.eql(['', false]);
  });

  it('that holds the saved values does not overwrite what was typed since', async () => {
    const { v, a } = await mountForm(tag('a'));
    const calls = manualSend(v);
    v.data = { a: null };
    await type(a, 'x');
    await press('Enter', 'y');
    await calls[0].answer();
    v.data = calls[0].data;
    expect([a.text, v.data.a, v.dirty]).to.eql(['xy', 'xy', true]);
  });
});

describe('record-key', () => {
  it('keeps edits, even unparseable ones, and makes a refetch their baseline', async () => {
    const { v, a, b, c } = await mountForm(tag('a') + tag('b', 'type="integer"') + tag('c'));
    Object.assign(v, { recordKey: 'id', data: { id: 1, a: null, b: null, c: 'old' } });
    await type(a, 'mine');
    await type(b, 'x');
    v.data = { id: 1, a: 'theirs', b: 5, c: 'new' };
    expect([a.text, b.text, c.text, v.data]).to.eql([
      'mine',
      'x',
      'new',
      { id: 1, a: 'mine', b: null, c: 'new' },
    ]);
    v.cancel();
    expect([a.text, b.text, v.data]).to.eql([
      'theirs',
      '5',
      { id: 1, a: 'theirs', b: 5, c: 'new' },
    ]);
  });

  it('tells records apart within one task', async () => {
    const { v, a } = await mountForm(tag('a'));
    Object.assign(v, { recordKey: 'id', data: { id: 1, a: null } });
    v.setValue('a', 'x');
    v.data = { id: 2, a: 'x' };
    expect([a.text, v.dirty]).to.eql(['x', false]);
  });
});

describe('changes', () => {
  it('include a field that has left the page, until the form is saved', async () => {
    const { v, a } = await mountForm(tag('a', 'name="home.zip"'));
    v.data = {};
    await type(a, '1');
    a.remove();
    expect([v.dirty, v.changes]).to.eql([true, [{ path: 'home.zip', from: undefined, to: '1' }]]);
    await v.commit();
    expect([v.dirty, v.data]).to.eql([false, { home: { zip: '1' } }]);
  });
});

describe('a bound choice', () => {
  const radios = (name, ...values) =>
    values.map((value) => `<input type="radio" name="${name}" value="${value}">`).join('');

  it('writes back the same type of value that it was given', async () => {
    const { v, form } =
      await mountForm(`<select name="n"><option></option><option>1.50</option><option>2</option></select>
      ${radios('r', 'True', 'False')}${radios('u', 'true', 'false')}${radios('s', '1', '2')}
      <input type="checkbox" name="c" value="1"><input type="checkbox" name="c" value="2">`);
    v.data = { n: 1.5, r: true, u: null, s: '1', c: [1] };
    expect([form.n.value, form.r.value, v.dirty, v.invalid]).to.eql(['1.50', 'True', false, false]);
    form.n.value = '';
    form.n.value = '2';
    for (const name of ['r', 'u', 's', 'c']) await click(form[name][1]);
    expect(v.data).to.eql({ n: 2, r: false, u: false, s: '2', c: [1, 2] });
  });

  it('shows the error of a group only once the group is left', async () => {
    const { w, one, two, away } = await mountForm(`<validated-field id="w" label="Days">
      <input id="one" type="checkbox" name="d" value="1"><label id="two"><input type="checkbox" name="d" value="2">Two</label></validated-field>`);
    w.rules = [(days) => days.length > 2 || 'More'];
    one.focus();
    await press(' ');
    expect([w.invalid, await shown(w)]).to.eql([true, '']);
    two.firstChild.focus();
    expect(await shown(w)).to.equal('');
    away.focus();
    expect(await shown(w)).to.equal('More');
  });
});
