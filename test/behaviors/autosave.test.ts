import { expect, oneEvent, waitUntil } from '@open-wc/testing';
import { autosave, integer, list, model, text } from '../../entries/index.js';
import {
  clear,
  click,
  focused,
  leave,
  manualRule,
  manualSend,
  mount,
  named,
  nextTask,
  press,
  shown,
  tag,
  type,
} from '../support/user.js';

const ROWS = `<field-list id="list" name="lines"><template><div>
  <validated-input name="item"></validated-input>
  <validated-input name="qty" type="integer" min="1"></validated-input>
</div></template></field-list>`;

/** With the default delay, only the test's own `save()` starts a save. */
async function setUp(body, data, delay = 1e6) {
  const page = await mount(
    `<validated-form id="v" record-key="id"><form>${body}<button id="save">Save</button></form></validated-form>`,
  );
  const statuses = [];
  page.v.data = data;
  page.v.behaviors = [autosave({ delay, onStatus: (status) => statuses.push(status) })];
  return { ...page, statuses, calls: manualSend(page.v) };
}

const called = (calls, count) =>
  waitUntil(() => calls.length === count, `no call ${count}`, { interval: 5, timeout: 5000 });

describe('autosave', () => {
  it('saves after an edit, and then an edit that was made meanwhile', async () => {
    const { v, a, calls, statuses } = await setUp(tag('a'), { a: null }, 0);
    await type(a, 'x');
    await called(calls, 1);
    await press('y');
    await nextTask();
    expect([calls.length, v.dataset.autosave, calls[0].background]).to.eql([1, 'saving', true]);
    await calls[0].answer();
    await called(calls, 2);
    await calls[1].answer();
    expect(calls.map(({ data }) => data.a)).to.eql(['x', 'xy']);
    expect([v.dirty, statuses[0], statuses.at(-1)]).to.eql([false, 'unsaved', 'saved']);
  });

  it('saves a change of the rows', async () => {
    const { list, calls } = await setUp(ROWS, { lines: [{ item: 'Nut', qty: 1 }] }, 0);
    list.removeRow(0);
    await called(calls, 1);
    expect(calls[0].data).to.eql({ lines: [] });
  });

  it('tries a failed save again with the same key, and at once when the browser is online', async () => {
    const { v, a, calls } = await setUp(tag('a'), { a: null }, 0);
    await type(a, 'x');
    await called(calls, 1);
    await calls[0].fail(new TypeError('offline'));
    expect([v.dataset.autosave, focused().value]).to.eql(['failed', 'x']);
    await called(calls, 2);
    await calls[1].fail(new TypeError('offline'));
    dispatchEvent(new Event('online'));
    expect(v.submitting).to.equal(true);
    await called(calls, 3);
    expect(new Set(calls.map(({ idempotencyKey }) => idempotencyKey)).size).to.equal(1);
    await calls[2].answer();
    expect([v.dataset.autosave, v.errors]).to.eql(['saved', []]);
  });

  it('sends the last edit before another record comes, after the save under way', async () => {
    const { v, a, calls } = await setUp(tag('a'), { id: 1, a: null });
    await type(a, 'x');
    v.save();
    await press('y');
    v.data = { id: 2, a: 'other' };
    expect(calls.length).to.equal(1);
    await calls[0].answer();
    await called(calls, 2);
    await calls[1].answer();
    expect([calls[1].data, a.value, v.dirty]).to.eql([{ id: 1, a: 'xy' }, 'other', false]);
  });

  it('sends the last edit when the form or the page is left', async () => {
    const { v, a, calls } = await setUp(tag('a'), undefined);
    await type(a, 'x');
    dispatchEvent(new Event('pagehide'));
    await calls[0].answer();
    await press('y');
    v.remove();
    await called(calls, 2);
    expect(calls.map(({ data }) => data)).to.eql([{ a: 'x' }, { a: 'xy' }]);
  });

  it('goes on when a render replaces it, and stops when it is taken away', async () => {
    const { v, a, calls } = await setUp(tag('a'), { a: null });
    await type(a, 'x');
    v.behaviors = [autosave({ delay: 1e6 })];
    await nextTask();
    expect([calls.length, v.dataset.autosave]).to.eql([0, 'unsaved']);
    v.behaviors = [];
    await nextTask();
    dispatchEvent(new Event('pagehide'));
    expect([calls.length, v.dataset.autosave]).to.eql([0, undefined]);
  });

  it('leaves a <model-form> open for editing', async () => {
    const { v } = await mount('<model-form id="v" readonly></model-form>');
    Object.assign(v, { model: model({ a: text() }), behaviors: [autosave({ delay: 0 })] });
    const calls = manualSend(v);
    await v.updateComplete;
    await click(v.shadowRoot.querySelector('[part~=edit]'));
    await type(named(v, 'a'), 'x');
    await called(calls, 1);
    await calls[0].answer();
    expect(focused().value).to.equal('x');
  });
});

describe('form.save()', () => {
  for (const isBound of [true, false]) {
    it(`sends a field with an error with its last saved value, ${isBound ? 'with' : 'without'} data`, async () => {
      const body = tag('a') + tag('n', 'type="integer" max="9" value="3"') + tag('r', 'required');
      const { v, a, n, r, calls } = await setUp(
        body,
        isBound ? { a: null, n: 3, r: null } : undefined,
      );
      n.text = '12';
      await type(a, 'x');
      const saving = v.save();
      expect(calls[0].data).to.eql({ a: 'x', n: 3, r: null });
      expect(Object.fromEntries(calls[0].formData)).to.eql({ a: 'x', n: '3', r: '' });
      await calls[0].answer();
      expect([await saving, v.changes, await shown(r)]).to.eql([
        true,
        [{ path: 'n', from: 3, to: 12 }],
        '',
      ]);
      await v.save();
      expect(calls.length).to.equal(1);
      v.cancel();
      expect([a.value, n.value]).to.eql(['x', '3']);
    });
  }

  it('sends no value for a new row’s field that has an error', async () => {
    const { v, list, calls } = await setUp(ROWS, { lines: [] });
    list.addRow({ item: 'Nut', qty: -5 });
    v.save();
    await calls[0].answer();
    expect(calls[0].data).to.eql({ lines: [{ item: 'Nut', qty: null }] });
    expect(v.changes).to.eql([{ path: 'lines[0].qty', from: null, to: -5 }]);
  });

  it('takes a refetch from before the save for the same rows', async () => {
    const body =
      '<field-list id="list" name="tags"><template><validated-input></validated-input></template></field-list>';
    const { v, list } = await setUp(body, { id: 1, tags: ['old'] });
    list.addRow();
    named(v, 'tags[0]').value = 'new';
    v.save();
    await nextTask();
    v.data = { id: 1, memo: 'theirs', tags: ['old'] };
    expect(v.data.tags).to.eql(['new', null]);
  });

  it('holds back every value that a failing rule has read', async () => {
    const body = tag('a') + tag('from', 'type="integer"') + tag('to', 'type="integer"');
    const { v, a, from, calls } = await setUp(body, { a: null, from: 1, to: 5 });
    v.rules = [({ from, to }) => (from > to ? { message: 'Too late.', paths: ['to'] } : undefined)];
    from.value = '7';
    a.value = 'x';
    v.save();
    expect(calls[0].data).to.eql({ a: 'x', from: 1, to: 5 });
  });

  it('still sends a part that only a withheld value hides', async () => {
    const body =
      tag('age', 'type="integer"') +
      tag('parent', 'data-show-when="age<18"') +
      tag('phone', 'data-show-when="parent"') +
      tag('job', 'data-show-when="a=work"') +
      tag('a');
    const { v, age, a, calls } = await setUp(body, {
      age: 10,
      parent: 'Mum',
      phone: '1',
      job: 'old',
      a: null,
    });
    age.text = '1x';
    a.value = 'x';
    v.save();
    expect(calls[0].data).to.eql({ age: 10, parent: 'Mum', phone: '1', a: 'x' });
  });

  it('holds back a value that is not confirmed yet', async () => {
    const body = tag('a') + tag('b', 'equals="a" required');
    const { v, a, calls } = await setUp(body, { a: 'old', b: 'old' });
    a.value = 'new';
    await v.save();
    expect(calls).to.eql([]);
  });

  it('holds back a list that breaks its limit', async () => {
    const data = { a: null, lines: [{ item: 'Nut', qty: 1 }] };
    const { v, a, list: rows, calls } = await setUp(tag('a') + ROWS, data);
    v.model = model({
      a: text(),
      lines: list(model({ item: text(), qty: integer() }), { minItems: 1 }),
    });
    rows.removeRow(0);
    a.value = 'x';
    v.save();
    await calls[0].answer();
    expect(calls[0].data).to.eql({ a: 'x', lines: [{ item: 'Nut', qty: 1 }] });
    v.cancel();
    expect(v.data).to.eql(calls[0].data);
  });

  it('waits for a rule’s answer before it sends the value', async () => {
    const { v, a, calls } = await setUp(tag('a'), { a: null }, 0);
    const { rule, calls: checks } = manualRule();
    a.rules = [rule];
    a.value = 'x';
    await v.save();
    expect(calls).to.eql([]);
    checks.at(-1).resolve();
    await called(calls, 1);
    expect(calls[0].data).to.eql({ a: 'x' });
  });

  it('keeps a server’s error, and does not send that value again', async () => {
    const { v, a, b, calls } = await setUp(tag('a') + tag('b'), { a: null, b: null });
    a.value = 'taken';
    await type(b, 'x');
    const saving = v.save();
    await calls[0].refuse({ a: ['Taken.'] });
    expect([await saving, focused().value]).to.eql([false, 'x']);
    v.save();
    await calls[1].fail(new TypeError('offline'));
    v.save();
    await calls[2].answer();
    expect([calls[2].data, await shown(a)]).to.eql([{ a: null, b: 'x' }, 'Taken.']);
  });

  it('sends an edit that was taken back after a save that got no answer', async () => {
    const { v, a, calls } = await setUp(tag('a'), { a: null });
    await type(a, 'x');
    v.save();
    await calls[0].fail(new TypeError('offline'));
    await clear(a);
    v.save();
    expect(calls[1].data).to.eql({ a: null });
  });

  it('holds a submit until it has ended, and disables nothing', async () => {
    const body = `<fieldset data-disable-when="submitting">${tag('a')}</fieldset>`;
    const { v, a, calls } = await setUp(body, { a: null });
    await type(a, 'x');
    v.save();
    await press('y', 'Enter');
    expect([calls.length, a.value]).to.eql([1, 'xy']);
    v.addEventListener('saved', () => (v.data = { id: 7, a: 'x' }), { once: true });
    await calls[0].answer({ id: 7 });
    await called(calls, 2);
    expect([calls[1].data, calls[1].background]).to.eql([{ id: 7, a: 'xy' }, undefined]);
  });

  it('lets the server tidy a field only once the user has left it', async () => {
    const { v, a } = await setUp(tag('a'), { id: 1, a: null });
    const sent = [];
    v.send = (data) => {
      sent.push(data.a);
      v.data = { ...data, a: data.a.trim().toUpperCase() };
    };
    await type(a, 'to ');
    await v.save();
    await v.save();
    await press('d', 'o');
    await v.save();
    expect([a.text, sent.length]).to.eql(['to do', 2]);
    leave();
    expect([a.text, v.dirty]).to.eql(['TO DO', false]);
  });

  it('leaves a dialog open', async () => {
    const { v, dialog, a } = await mount(
      `<dialog id="dialog" open><validated-form id="v"><form method="dialog">${tag('a')}</form></validated-form></dialog>`,
    );
    v.send = () => {};
    a.value = 'x';
    v.save();
    await oneEvent(v, 'saved');
    await nextTask();
    expect(dialog.open).to.equal(true);
  });
});
