import { expect } from '@open-wc/testing';
import { boolean, fromJsonSchema, list, model, text } from '../../entries/index.js';
import {
  clear,
  click,
  manualSend,
  mount,
  named,
  nextTask,
  part,
  press,
  record,
  tag,
  type,
} from '../support/user.js';

const mountWith = (body, attributes = '') =>
  mount(`<validated-form id="v" ${attributes}><form id="form">${body}
    <button id="save">Save</button><button id="reset-button" type="reset">Reset</button>
  </form></validated-form>`).then((page) => ({ ...page, reset: page['reset-button'] }));

const lines = (attributes = '') => `<field-list id="rows" name="lines" ${attributes}><template><div>
  <validated-input name="item" label="Item"></validated-input>
  <validated-input name="qty" label="Quantity" type="integer"></validated-input>
</div></template></field-list>`;

const line = (id, item, qty = 1) => ({ id, item, qty });

describe('dirty', () => {
  it('is false again when a whole group is set back to its baseline', async () => {
    const { v, root } = await mountWith(tag('a', 'name="address.city"'));
    v.data = { address: { city: 'Oslo' } };
    await type(named(root, 'address.city'), 'x');
    v.setValue('address', { city: 'Oslo' });
    expect([v.dirty, v.changes]).to.eql([false, []]);
  });
});

describe('a reset', () => {
  it('reports only the values that it changes', async () => {
    const { v, a, reset } = await mountWith(`${tag('a')}<input name="b" aria-label="B">`);
    v.data = { a: 'x', b: 'y' };
    const reports = record(v, 'data-changed', ({ detail }) => detail);
    await click(reset);
    expect(reports).to.eql([]);
    await clear(a);
    await click(reset);
    expect(reports).to.eql([
      { path: 'a', value: null },
      { path: 'a', value: 'x' },
    ]);
  });

  it('takes a form without data back to its last save, as cancel() does', async () => {
    const { v, a, save, reset } = await mountWith(tag('a', 'value="first"'));
    const calls = manualSend(v);
    await clear(a);
    await type(a, 'second');
    await click(save);
    await calls[0].answer();
    for (const undo of [() => click(reset), () => v.cancel()]) {
      await type(a, '!');
      await undo();
      expect([a.text, v.dirty]).to.eql(['second', false]);
    }
  });

  it('clears a form without data when the page calls it as the save ends', async () => {
    const { v, form, a, save } = await mountWith(tag('a'));
    const calls = manualSend(v);
    v.addEventListener('saved', () => form.reset());
    await type(a, 'hello');
    await click(save);
    await calls[0].answer();
    await nextTask();
    expect([a.text, v.dirty]).to.eql(['', false]);
  });
});

describe('a refetch', () => {
  it('merges a list row by row', async () => {
    const { v, root, rows } = await mountWith(lines(), 'record-key="id"');
    v.data = { id: 1, lines: [line(1, 'a'), line(2, 'b'), line(3, 'c'), line(4, 'd')] };
    await type(named(root, 'lines[2].qty'), '0');
    const edited = v.data.lines[2].qty;
    rows.removeRow(1);
    rows.addRow({ item: 'mine', qty: 5 });
    await nextTask();
    v.data = { id: 1, lines: [line(1, 'a', 7), line(2, 'b'), line(5, 'theirs')] };
    expect(v.data.lines).to.have.deep.members([
      line(1, 'a', 7),
      line(3, 'c', edited),
      line(5, 'theirs'),
      { item: 'mine', qty: 5 },
    ]);
    v.cancel();
    expect(v.data.lines).to.eql([line(1, 'a', 7), line(2, 'b'), line(5, 'theirs')]);
  });

  it('tells a row that somebody else has added from one that is being saved', async () => {
    const { v, rows, save } = await mountWith(lines(), 'record-key="id"');
    manualSend(v);
    v.data = { id: 1, lines: [] };
    rows.addRow({ item: 'mine', qty: 5 });
    await click(save);
    v.data = { id: 1, lines: [line(8, 'theirs')] };
    expect(v.data.lines).to.have.deep.members([line(8, 'theirs'), { item: 'mine', qty: 5 }]);
  });
});

describe('a refetch with a new row', () => {
  async function addAndRefetch(ours, theirs) {
    const { v, rows } = await mountWith(lines(), 'record-key="id"');
    v.data = { id: 1, lines: [] };
    rows.addRow(ours);
    await nextTask();
    v.data = { id: 1, lines: [theirs] };
    return v;
  }

  it('keeps the new row apart from a half-filled row that was never sent', async () => {
    const v = await addAndRefetch({ qty: 1 }, line(2, 'theirs'));
    expect(v.data.lines).to.have.deep.members([line(2, 'theirs'), { item: null, qty: 1 }]);
    v.cancel();
    expect(v.data.lines).to.eql([line(2, 'theirs')]);
  });

  it('matches the new row to an added row that the app has stored by itself', async () => {
    const v = await addAndRefetch({ item: 'a', qty: 1 }, line(2, 'a'));
    expect([v.data.lines, v.dirty]).to.eql([[line(2, 'a')], false]);
  });
});

describe('a refetch under a schema', () => {
  async function mountSchema(schema, data) {
    const { v } = await mount('<model-form id="v" record-key="id"></model-form>');
    Object.assign(v, { model: fromJsonSchema({ type: 'object', ...schema }), data });
    await v.updateComplete;
    return v;
  }
  const TEXT = { type: 'string' };

  it('updates a variant that the user has left and returns to', async () => {
    const variant = (kind) => ({
      properties: { kind: { const: kind }, no: TEXT },
      required: ['kind'],
    });
    const v = await mountSchema(
      { properties: { pay: { type: 'object', oneOf: [variant('card'), variant('bank')] } } },
      { id: 1, pay: { kind: 'card', no: 'old' } },
    );
    const choose = (index) =>
      Object.assign(part(v, 'selector'), { value: index }).dispatchEvent(new Event('change'));
    choose(1);
    await nextTask();
    v.data = { id: 1, pay: { kind: 'card', no: 'new' } };
    choose(0);
    expect([v.data.pay, v.dirty]).to.eql([{ kind: 'card', no: 'new' }, false]);
  });

  it('updates a field that a condition removes and later brings back', async () => {
    const v = await mountSchema(
      {
        properties: { firm: TEXT },
        if: { required: ['firm'] },
        then: { properties: { vat: TEXT } },
      },
      { id: 1, firm: 'a', vat: 'old' },
    );
    await clear(named(v, 'firm'));
    await nextTask();
    v.data = { id: 1, firm: 'a', vat: 'new' };
    await type(named(v, 'firm'), 'a');
    expect([v.data.vat, v.dirty]).to.eql(['new', false]);
  });

  it('keeps a new entry of a map that has no value yet', async () => {
    const v = await mountSchema(
      { properties: { sizes: { type: 'object', additionalProperties: { type: 'integer' } } } },
      { id: 1, sizes: { a: 1 } },
    );
    await click(part(v, 'add'));
    await nextTask();
    v.data = { id: 1, sizes: { a: 2 } };
    expect([v.data.sizes, v.dirty]).to.eql([{ a: 2, Name: null }, true]);
  });
});

describe('a save', () => {
  it('takes the corrections in a reply that send itself assigns', async () => {
    const { v, a, b } = await mountWith(tag('a') + tag('b'), 'record-key="id"');
    let answer;
    v.send = async () => (v.data = await new Promise((resolve) => (answer = resolve)));
    v.data = { id: 1, a: null, b: null };
    await type(a, 'x');
    await type(b, 'y');
    await press('Enter', 'z');
    answer({ id: 1, a: 'X', b: 'Y' });
    await nextTask();
    expect([a.text, b.text, v.changes]).to.eql(['X', 'yz', [{ path: 'b', from: 'Y', to: 'yz' }]]);
  });

  it('that ends after a reset and a refetch leaves the restored value as a change', async () => {
    const { v, form } = await mountWith(
      '<field-list name="notes"><template><validated-input></validated-input></template></field-list>',
      'record-key="id"',
    );
    const calls = manualSend(v);
    const refetch = (version) => (v.data = { id: 1, version, notes: ['old'] });
    refetch(1);
    v.setValue('notes[0]', 'new');
    refetch(2);
    form.requestSubmit();
    form.reset();
    refetch(3);
    await calls[0].answer();
    expect(v.changes).to.eql([{ path: 'notes[0]', from: 'new', to: 'old' }]);
  });

  it('leaves an untouched optional group null', async () => {
    const { v } = await mount('<model-form id="v"></model-form>');
    const group = model({ name: text({ required: true }), agreed: boolean() }, { optional: true });
    const calls = manualSend(Object.assign(v, { model: model({ group }), data: { group: null } }));
    await v.updateComplete;
    await click(part(v, 'save'));
    expect(calls[0].data).to.eql({ group: null });
  });
});

describe('the reply to a first save', () => {
  it('gives the record and its rows their ids, and keeps what was typed meanwhile', async () => {
    const { v, root, rows } = await mountWith(lines(), 'record-key="id"');
    const calls = manualSend(v);
    v.addEventListener('saved', ({ detail }) => (v.data = detail.result));
    v.data = { lines: [{ item: null, qty: 1 }] };
    await type(named(root, 'lines[0].item'), 'a');
    await press('Enter', 'b');
    rows.addRow({ item: 'later', qty: 2 });
    await calls[0].answer({ id: 5, lines: [line(9, 'a')] });
    expect([v.data, v.dirty]).to.eql([
      { id: 5, lines: [line(9, 'ab'), { item: 'later', qty: 2 }] },
      true,
    ]);
  });
});

describe('another record', () => {
  it('is any object with another id, even when assigned in the same task as a change', async () => {
    const { v } = await mountWith(tag('a'));
    v.data = { id: 1, a: 'draft' };
    v.setValue('a', 'approved');
    v.data = { id: 2, a: 'approved' };
    v.cancel();
    expect(v.data).to.eql({ id: 2, a: 'approved' });
  });

  it('is whatever load() gets, even a copy that the form has reported', async () => {
    const { v, a } = await mountWith(tag('a'));
    v.data = { a: null };
    await type(a, 'x');
    const earlier = { ...v.data };
    await press('y');
    v.load(earlier);
    expect([a.text, v.data, v.dirty]).to.eql(['x', { a: 'x' }, false]);
  });

  it('has the defaults of the markup or the model, if load() gets no argument', async () => {
    const { v, a } = await mountWith(tag('a', 'value="default"'));
    v.data = { a: 'stored' };
    v.load();
    expect([a.text, v.data]).to.eql(['default', undefined]);

    const { drawn } = await mount('<model-form id="drawn"></model-form>');
    Object.assign(drawn, { model: model({ a: text({ initial: 'new' }) }), data: { a: 'stored' } });
    drawn.load();
    expect(drawn.data).to.eql({ a: 'new' });
  });
});

describe('a list’s limits', () => {
  const Order = (options) => model({ lines: list(model({ item: text() }), options) });

  it('come from both its markup and its model', async () => {
    const { v } = await mountWith(lines('max-items="2"'));
    v.model = Order({ minItems: 2 });
    const verdicts = [];
    for (const length of [1, 2, 3]) {
      v.load({ lines: Array.from({ length }, () => ({ item: 'a' })) });
      verdicts.push(await v.validate());
    }
    expect(verdicts).to.eql([false, true, false]);
  });

  it('are met by the snapshot too, when a blank row makes up the minimum', async () => {
    const { v, save } = await mountWith(lines('min-items="1"'));
    const calls = manualSend(v);
    Object.assign(v, { model: Order({ minItems: 1 }), data: { lines: [] } });
    await click(save);
    expect(v.model.validate(calls[0].data).errors).to.eql([]);
  });
});
