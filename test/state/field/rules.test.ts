import { expect, waitUntil } from '@open-wc/testing';
import { attach } from '../../../entries/index.js';
import {
  clear,
  codes,
  leave,
  manualRule,
  mount,
  mountForm,
  nextTask,
  part,
  passesAxe,
  paths,
  press,
  record,
  tag,
  type,
} from '../../support/user.js';

describe('asynchronous rules', () => {
  it('abort an outdated run, and take only the newest result', async () => {
    const { v, a } = await mountForm(tag('a'));
    const { rule, calls } = manualRule();
    a.rules = [rule];
    await type(a, 'xy');
    expect([
      calls.map(({ signal }) => signal.aborted),
      a.matches('[data-pending]:not([data-valid], [data-invalid])'),
      v.pending,
    ]).to.eql([[true, false], true, true]);
    await passesAxe(v);
    expect(part(a, 'pending').checkVisibility()).to.equal(true);
    calls[1].resolve('New');
    await nextTask();
    calls[0].resolve('Old');
    await nextTask();
    expect([a.validationMessage, v.pending]).to.eql(['New', false]);
  });

  it('run only once the others pass, wherever they are in the list', async () => {
    const { a } = await mountForm(tag('a', 'minlength="2"'));
    const { rule, calls } = manualRule();
    a.rules = [rule, (value) => (value === 'xx' ? 'No' : undefined)];
    await type(a, 'xxx');
    expect(calls.map(({ value }) => value)).to.eql(['xxx']);
  });

  it('wait out their debounce once for a burst of changes', async () => {
    const { a } = await mountForm(tag('a'));
    const { rule, calls } = manualRule({ debounce: 1 });
    a.rules = [rule];
    for (const value of ['x', 'xy', 'xyz']) a.value = value;
    expect([a.pending, calls.length]).to.eql([true, 0]);
    await waitUntil(() => calls.length);
    expect(calls.map(({ value }) => value)).to.eql(['xyz']);
  });

  it('wait for the user to leave, and do not run again for the same value', async () => {
    const { a } = await mountForm(tag('a', 'type="integer"'));
    const { rule, calls } = manualRule({ on: 'blur' });
    a.rules = [rule];
    await type(a, '1000');
    expect([a.pending, calls.length]).to.eql([true, 0]);
    leave();
    calls[0].resolve();
    a.rules = [rule];
    expect([await a.validate(), calls.length]).to.eql([true, 1]);
  });

  it('block when they reject, and run again on validate()', async () => {
    const { v, a } = await mountForm(tag('a', 'value="x"'));
    const [own, whole] = [manualRule(), manualRule()];
    a.rules = [own.rule];
    v.rules = [whole.rule];
    await nextTask();
    for (const { calls } of [own, whole]) calls[0].reject(new Error('offline'));
    await waitUntil(() => v.errors.length === 2 || (v.errors.length === 1 && !v.pending));
    const verdict = v.validate();
    own.calls[1].resolve();
    await waitUntil(() => whole.calls.length > 1);
    whole.calls.at(-1).resolve();
    expect(await verdict).to.equal(true);
  });

  it('abort when their field leaves the page', async () => {
    const { v, a } = await mountForm(tag('a', 'value="x"'));
    const { rule, calls } = manualRule();
    a.rules = [rule];
    const verdict = v.validate();
    a.remove();
    expect([calls.map(({ signal }) => signal.aborted), await verdict]).to.eql([[true], true]);
  });

  it('keep a plain form from submitting while they run', async () => {
    const { a, submits } = await mount(`<form>${tag('a')}<button>Save</button></form>`);
    const { rule, calls } = manualRule();
    a.rules = [rule];
    await type(a, 'x');
    await press('Enter');
    calls[0].resolve();
    await waitUntil(() => !a.pending);
    await press('Enter');
    expect(submits).to.have.length(1);
  });
});

describe('rules across fields', () => {
  it('run again only for a change of what they declare or read, and notify only where errors change', async () => {
    const { v, form, a, b, c, d } = await mountForm(
      ['a', 'b', 'c', 'd'].map((id) => tag(id, 'value="x"')).join(''),
    );
    const runs = [];
    b.rules = [{ check: () => void runs.push('declares'), dependsOn: ['a'] }];
    c.rules = [(value, { data }) => (runs.push('reads'), data.a === 'x' ? undefined : 'Differs')];
    d.rules = [() => void runs.push('alone')];
    v.rules = [(data) => void runs.push(`whole ${data.d}`)];
    await nextTask();
    const notified = record(form, 'errors-changed', ({ target }) => target.id);
    runs.length = 0;
    a.value = 'y';
    expect([runs, notified]).to.eql([['declares', 'reads'], ['c']]);
    runs.length = 0;
    d.value = 'y';
    expect(runs).to.eql(['alone', 'whole y']);
  });

  it('see typed values, rows that come later, and the services', async () => {
    const { v, form } = await mountForm(tag('a', 'name="lines[0].qty" type="integer" value="2"'));
    v.rules = [
      ({ lines }, { services }) =>
        lines.reduce((sum, { qty }) => sum + qty, 0) > services.limit
          ? { message: 'Too many', paths: ['lines'] }
          : undefined,
    ];
    v.services = { limit: 4 };
    expect(v.invalid).to.equal(false);
    form.insertAdjacentHTML('beforeend', tag('b', 'name="lines[1].qty" type="integer" value="3"'));
    expect(paths(v)).to.eql(['lines']);
    v.services = { limit: 5 };
    expect(v.invalid).to.equal(false);
  });

  it('see a plain form’s values as an object, and read only those they ask for', async () => {
    const { a, c } =
      await mount(`<form>${tag('a')}${tag('b', 'type="integer" value="7"')}<input id="c" name="other" value="x">
      <input type="radio" name="r" value="1"><input type="radio" name="r" value="2" checked><input type="checkbox" name="off"></form>`);
    let [reads, data] = [0];
    Object.defineProperty(c, 'value', { get: () => `x${++reads}` });
    a.rules = [(value, context) => (data = context.data).b !== +value];
    await type(a, '7');
    expect([codes(a), reads, 'r' in data, 'off' in data, data.c]).to.eql([
      ['custom'],
      0,
      true,
      false,
      undefined,
    ]);
    expect(JSON.parse(JSON.stringify({ ...data, other: data.other[0] }))).to.eql({
      a: '7',
      b: 7,
      other: 'x',
      r: '2',
    });
  });

  it('follow a native input of a plain form, even outside the form element, and again after a move', async () => {
    const { root, form, a, b } = await mount(
      `<form id="form">${tag('a', 'equals="b" value="12"')}</form><input id="b" name="b" form="form">`,
    );
    await type(b, '12');
    expect(codes(a)).to.eql([]);
    root.prepend(form);
    await type(b, '3');
    expect(codes(a)).to.eql(['equals']);
  });

  it('follow a native input when they were attached before their form was in the page', async () => {
    const { root } = await mount('');
    const fragment = document
      .createRange()
      .createContextualFragment('<form><input name="a" value="1"><input name="b"></form>');
    const [a, b] = fragment.querySelectorAll('input');
    const field = attach(a, { equals: 'b' });
    root.prepend(fragment);
    await type(b, '1');
    expect(codes(field)).to.eql([]);
  });

  it('report nothing while one of their fields has an error of its own', async () => {
    const { v, a, b } = await mountForm(
      tag('a', 'type="integer" value="5"') + tag('b', 'type="integer" value="1"'),
    );
    v.rules = [(data) => (data.b > data.a ? undefined : { message: 'Order', paths: ['a', 'b'] })];
    expect(paths(v)).to.eql(['a', 'b']);
    b.text = 'x';
    expect([codes(a), codes(b)]).to.eql([[], ['type']]);
  });

  it('let a field’s rule put an error on another field, or make its own field conditionally required', async () => {
    const { v, a, b } = await mountForm(tag('a') + tag('b'));
    a.rules = [(value) => (value === 'x' ? { message: 'Not with x', paths: ['b'] } : undefined)];
    b.rules = [
      {
        whenEmpty: true,
        check: (value, { data }) => (!value && data.a === 'xy' ? 'Needed' : undefined),
      },
    ];
    await type(a, 'x');
    expect(v.errors).to.eql([{ path: 'b', code: 'custom', message: 'Not with x' }]);
    await press('y');
    expect(b.validationMessage).to.equal('Needed');
    await clear(a);
    expect(v.invalid).to.equal(false);
  });

  it('follow the other field of equals through a rename and a removal', async () => {
    const { a, b } = await mountForm(
      tag('a', 'name="user.pin" value="1"') + tag('b', 'equals="user[pin]" value="1"'),
    );
    expect(b.invalid).to.equal(false);
    a.name = 'other';
    expect(codes(b)).to.eql(['equals']);
    a.name = 'user.pin';
    expect(b.invalid).to.equal(false);
  });
});
