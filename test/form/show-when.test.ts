import { expect } from '@open-wc/testing';
import { model, text } from '../../entries/index.js';
import { click, manualSend, mountForm, paths, press, tag, type } from '../support/user.js';

const KIND =
  '<select id="kind" name="kind"><option>firm</option><option>club</option><option>person</option></select>';

describe('data-show-when', () => {
  it('takes a hidden part out of validation, the post and the snapshot, and keeps its text', async () => {
    const { v, form, kind, box, a, n, save } = await mountForm(`${KIND}
      <div id="box" style="display: flex" data-show-when="kind=firm|club">${tag('a', 'type="integer"')}<input id="n" name="n" required><input type="hidden" name="h"></div>`);
    const calls = manualSend(v);
    v.data = { kind: 'firm', a: 1, n: 'x' };
    await type(a, 'x');
    const { text: typed } = a;
    kind.value = 'person';
    expect([box.checkVisibility(), v.invalid, [...new FormData(form).keys()]]).to.eql([
      false,
      false,
      ['kind'],
    ]);
    await click(save);
    await calls[0].answer();
    kind.value = 'club';
    expect([calls[0].data, a.text, n.disabled, paths(v), a.dirty, box.style.display]).to.eql([
      { kind: 'person' },
      typed,
      false,
      ['a'],
      true,
      'flex',
    ]);
  });

  it('reads checkboxes, text, negations and data that has no field', async () => {
    const { v, root, tick, a } =
      await mountForm(`<input id="tick" type="checkbox" name="tick">${tag('a', 'type="integer"')}
      ${['tick', 'tick=false', 'a', 'a=0', 'a!=0', 'role=admin'].map((when) => `<p data-show-when="${when}">${when}</p>`).join('')}`);
    const showing = () =>
      [...root.querySelectorAll('[data-show-when]:not([hidden])')].map(
        ({ textContent }) => textContent,
      );
    expect(showing()).to.eql(['tick=false', 'a!=0']);
    v.data = { role: 'admin' };
    await click(tick);
    await type(a, '0');
    expect(showing()).to.eql(['tick', 'a', 'a=0', 'role=admin']);
    await press('x');
    expect(showing()).to.eql(['tick', 'a', 'a!=0', 'role=admin']);
  });

  it('counts a hidden field as empty, and does not loop on circular conditions', async () => {
    const { v, kind, inner } =
      await mountForm(`${KIND}<div data-show-when="kind=firm">${tag('a', 'value="x"')}</div>
      <div id="inner" data-show-when="a">${tag('b')}</div>
      <div data-show-when="d!=1">${tag('c', 'value="1"')}</div><div data-show-when="c=1">${tag('d', 'value="1"')}</div>`);
    v.model = model({ kind: text(), a: text(), b: text({ required: true }) });
    expect([inner.hidden, paths(v)]).to.eql([false, ['b']]);
    kind.value = 'person';
    expect([inner.hidden, paths(v)]).to.eql([true, []]);
  });

  it('sends the visible one of two fields that share a name', async () => {
    const { v, kind, a, b, save } = await mountForm(
      `${KIND}<div data-show-when="kind=firm">${tag('a', 'name="id"')}</div><div data-show-when="kind!=firm">${tag('b', 'name="id"')}</div>`,
    );
    const calls = manualSend(v);
    v.data = { kind: 'firm', id: null };
    await type(a, '1');
    kind.value = 'club';
    await type(b, '2');
    kind.value = 'firm';
    await click(save);
    expect([a.text, calls[0].data]).to.eql(['1', { kind: 'firm', id: '1' }]);
  });
});
