import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import {
  defineBehavior,
  draft,
  lookup,
  fromJsonSchema,
  integer,
  list,
  model,
  password,
  text,
} from '../../entries/index.js';
import {
  click,
  codes,
  inputOf,
  manualSend,
  named,
  nextTask,
  press,
  type,
} from '../support/user.js';

const field = (name, more = '') => `<validated-input name="${name}" ${more}></validated-input>`;
const form = (body, more = '') =>
  `<validated-form ${more}><form>${body}<button>Save</button></form></validated-form>`;
const rows = (row, more = '') =>
  `<field-list name="lines" ${more}><template><div>${row}</div></template></field-list>`;
const LINES = rows(field('item') + field('qty', 'type="integer"'));
const steps = (...bodies) =>
  `<form-steps>${bodies.map((body, at) => `<div data-step="Step ${at}">${body}</div>`).join('')}</form-steps>`;

let stored;
let box;
const storage = {
  getItem: (key) => stored.get(key) ?? null,
  setItem: (key, value) => stored.set(key, value),
  removeItem: (key) => stored.delete(key),
};
const storedText = () => (dispatchEvent(new Event('pagehide')), [...stored.values()].join());

/** Replaces the form with a new one, as a reload does. */
async function open(markup, properties = {}, options = {}) {
  box.innerHTML = markup;
  const v = box.querySelector('validated-form, model-form');
  Object.assign(v, { behaviors: [draft({ key: 'order', storage, ...options })], ...properties });
  await nextFrame();
  return v;
}

describe('draft', () => {
  beforeEach(() => {
    stored = new Map();
    box = document.body.appendChild(document.createElement('div'));
  });
  afterEach(() => box.remove());

  it('brings back text, choices, hidden edits, rows and the step, as edits', async () => {
    const markup = form(
      steps(
        `${field('born', 'type="date"')}${field('sum', 'type="decimal"')}<textarea name="note"></textarea>
        <input type="checkbox" name="firm">${field('vat', 'data-show-when="firm"')}
        <select name="size"><option>S</option><option>L</option></select>
        <input type="checkbox" name="tags" value="a"><input type="checkbox" name="tags" value="b">`,
        rows(field('item') + field('qty', 'type="integer" value="1"'), 'min-items="1"'),
      ),
    );
    let v = await open(markup);
    await type(named(v, 'born'), '31/2');
    await type(named(v, 'sum'), '1234.5');
    await type(named(v, 'note'), 'Hi');
    await click(named(v, 'firm'));
    await type(named(v, 'vat'), 'DE1');
    await click(named(v, 'firm'));
    await type(named(v, 'size'), 'L');
    await click(v.querySelector('[value=b]'));
    named(v, 'lines').addRow({ item: 'Nut' });
    named(v, 'lines[1].qty').value = '';
    v.querySelector('form-steps').current = 1;
    const posted = () => [...new FormData(v.firstElementChild)];
    const before = posted();

    v = await open(markup);
    expect(posted()).to.eql(before);
    expect([named(v, 'born').text, named(v, 'vat').text]).to.eql(['31/2', 'DE1']);
    expect([v.querySelector('form-steps').current, v.dirty]).to.eql([1, true]);
    expect(named(v, 'born').matches('[data-user-invalid]')).to.equal(true);
    v.cancel();
    await nextTask();
    expect([named(v, 'lines').length, named(v, 'sum').text, storedText()]).to.eql([1, '', '']);
  });

  it('writes by itself, and a save ends it', async () => {
    const v = await open(form(field('a')));
    const calls = manualSend(v);
    await type(named(v, 'a'), 'x');
    await waitUntil(() => stored.size === 1, '', { timeout: 5000 });
    await press('Enter');
    await calls[0].fail(new Error());
    expect(storedText()).not.to.equal('');
    await press('Enter');
    await calls[1].answer();
    await nextTask();
    expect([stored.size, storedText()]).to.eql([0, '']);
  });

  it('keeps the idempotency key of an unanswered submit for the same values', async () => {
    const keys = [];
    for (const text of ['x', '', 'y']) {
      const v = await open(form(field('a') + field('card')));
      const calls = manualSend(v);
      if (text) await type(named(v, 'a'), text);
      await type(named(v, 'card'), '4111111111111111');
      await press('Enter');
      keys.push(calls[0].idempotencyKey);
    }
    expect(keys.map((key) => keys.indexOf(key))).to.eql([0, 0, 2]);
  });

  it('ends with the form’s own post', async () => {
    const v = await open(form(`${field('a')}<iframe name="sink"></iframe>`));
    Object.assign(v.firstElementChild, { target: 'sink', action: 'about:blank' });
    await type(named(v, 'a'), 'x');
    await press('Enter');
    expect(storedText()).to.equal('');
  });

  it('never stores a secret, also after its field has left the page', async () => {
    const v = await open(
      form(`${field('a', 'type="password" behaviors="reveal"')}${field('b', 'type="card"')}
        ${field('c', 'autocomplete="cc-csc"')}<input name="d" autocomplete="one-time-code">
        <input name="e" type="password"><input name="cardCvc"><input name="f">
        <p data-no-draft><input name="g"></p><input name="kept"><input name="scan" type="file">
        ${rows(field('item') + field('h', 'type="password"'))}`),
      { data: {} },
    );
    named(v, 'e').type = 'text';
    for (const name of ['a', 'b', 'c', 'd', 'e', 'cardCvc', 'g']) await type(named(v, name), '777');
    await type(named(v, 'f'), '4111 1111 1111 1111');
    await type(named(v, 'kept'), 'yes');
    named(v, 'lines').addRow({ item: 'Nut', h: '777' });
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], '777.txt'));
    named(v, 'scan').files = transfer.files;
    named(v, 'scan').dispatchEvent(new Event('change'));
    expect(storedText())
      .to.match(/yes/)
      .and.not.match(/777|4111/);
    for (const name of ['a', 'c', 'e', 'f', 'scan']) named(v, name).remove();
    await nextTask();
    expect(storedText())
      .to.match(/Nut/)
      .and.not.match(/777|4111/);
  });

  it('keeps a draft for each record, and lets untouched values follow the server', async () => {
    const markup = form(field('a') + field('b'), 'record-key="no"');
    let v = await open(markup, { data: { no: 1, a: 'a1', b: 'b1' } });
    named(v, 'a').value = 'mine';
    v.data = { no: 2, a: 'a2', b: 'b2' };
    await nextTask();
    expect(v.dirty).to.equal(false);
    v = await open(markup);
    v.data = { no: 1, a: 'a1', b: 'newer' };
    await nextTask();
    expect([v.data, v.changes.length]).to.eql([{ no: 1, a: 'mine', b: 'newer' }, 1]);
  });

  it('does not carry edits over to the next record without an id', async () => {
    const v = await open(form(field('a')), { data: { a: 'first' } });
    await type(named(v, 'a'), 'x');
    v.data = { a: 'second' };
    await nextTask();
    expect([v.data, storedText()]).to.eql([{ a: 'second' }, '']);
  });

  it('ends when a save succeeds after another record has come', async () => {
    const v = await open(form(field('a')), { data: { id: 1, a: null } });
    const calls = manualSend(v);
    await type(named(v, 'a'), 'x');
    await press('Enter');
    v.data = { id: 2, a: null };
    expect(stored.size).to.equal(1);
    await calls[0].answer();
    expect(stored.size).to.equal(0);
  });

  for (const hasIds of [true, false]) {
    it(`merges its rows with a list that the server has changed, ${hasIds ? 'by id' : 'by value'}`, async () => {
      const order = (...items) => ({
        lines: items.map((item) => ({ ...(hasIds && { id: item }), item, qty: 1 })),
      });
      let v = await open(form(LINES), { data: order('a', 'b', 'c', 'd') });
      named(v, 'lines[1].qty').value = '2';
      named(v, 'lines[3].qty').value = '4';
      named(v, 'lines').removeRow(0);
      named(v, 'lines').addRow({ item: 'mine', qty: 5 });
      v = await open(form(LINES), { data: order('theirs', 'a', 'b') });
      expect(v.data.lines.map(({ item, qty }) => item + qty)).to.eql([
        'theirs1',
        'b2',
        'd4',
        'mine5',
      ]);
    });
  }

  it('does not add a row again that a save has stored meanwhile', async () => {
    let v = await open(form(LINES), { data: { id: 1, lines: [] } });
    named(v, 'lines').addRow({ item: 'Nut', qty: 5 });
    v = await open(form(LINES), { data: { id: 1, lines: [{ id: 1, item: 'Nut', qty: 5 }] } });
    expect([v.data.lines.length, v.dirty, storedText()]).to.eql([1, false, '']);
  });

  it('finds a new row that was edited while its save was under way', async () => {
    let v = await open(form(LINES), { data: { id: 1, lines: [] } });
    manualSend(v);
    named(v, 'lines').addRow({ item: 'N' });
    v.save();
    named(v, 'lines[0].item').value = 'Nut';
    v = await open(form(LINES), { data: { id: 1, lines: [{ id: 5, item: 'N', qty: null }] } });
    expect(v.data.lines).to.eql([{ id: 5, item: 'Nut', qty: null }]);
  });

  it('does not keep what was typed before a stored record came for a new record', async () => {
    const v = await open(form(field('a')));
    await type(named(v, 'a'), 'early');
    v.data = { id: 1, a: 'stored' };
    await nextTask();
    expect(storedText()).to.equal('');
  });

  it('brings back a lookup’s number before its options have come', async () => {
    let v = await open(form(field('town')), { data: { town: null } });
    named(v, 'town').behaviors = [lookup([{ value: 2, label: 'Paris' }])];
    await type(named(v, 'town'), 'Paris');
    defineBehavior('slow-towns', () => lookup(() => new Promise(() => {})));
    v = await open(form(field('town', 'behaviors="slow-towns"')), { data: { town: null } });
    expect(v.data).to.eql({ town: 2 });
  });

  it('restores what fits a newer layout', async () => {
    const size = (...all) =>
      `<select name="size">${all.map((each) => `<option>${each}</option>`).join('')}</select>`;
    let v = await open(form(field('a') + field('gone') + size('S', 'L') + LINES), { data: {} });
    for (const name of ['a', 'gone', 'size']) await type(named(v, name), 'L');
    named(v, 'lines').addRow({ item: 'Nut', qty: 5 });
    v = await open(form(field('a') + size('S', 'M') + rows(field('item'))), { data: {} });
    expect([v.data, v.invalid]).to.eql([{ a: 'L', lines: [{ item: 'Nut' }] }, false]);
  });

  it('waits for a field or an option that comes later', async () => {
    const later = `${field('a')}<select name="size"><option></option><option>L</option></select>`;
    let v = await open(form(later));
    for (const name of ['a', 'size']) await type(named(v, name), 'L');
    await open(form(''));
    v = await open(form('<select name="size"><option></option></select>'));
    v.firstElementChild.insertAdjacentHTML('beforeend', field('a'));
    named(v, 'size').add(new Option('L'));
    await nextFrame();
    expect([named(v, 'a').value, named(v, 'size').value]).to.eql(['L', 'L']);
  });

  it('keeps a value’s meaning in another locale', async () => {
    const markup = (lang) =>
      form(field('sum', 'type="decimal"') + field('day', 'type="date"'), `lang="${lang}"`);
    let v = await open(markup('de'));
    await type(named(v, 'sum'), '1,234');
    await type(named(v, 'day'), '2/3/2020');
    v = await open(markup('en-US'));
    expect([named(v, 'sum').value, named(v, 'day').value]).to.eql(['1.234', '2020-03-02']);
  });

  it('works in a <model-form> whose model and data come late', async () => {
    const Order = model({
      word: password(),
      lines: list(model({ qty: integer(), tags: list(text()) })),
    });
    let v = await open('<model-form></model-form>', {
      model: Order,
      data: { word: null, lines: [] },
    });
    v.setValue('lines', [{ qty: 1, tags: ['x'] }]);
    await nextFrame();
    await type(named(v, 'lines[0].qty'), 'x');
    await type(named(v, 'word'), 'hunter');
    const { text: typed } = named(v, 'lines[0].qty');
    v = await open('<model-form></model-form>');
    v.model = Order;
    await nextFrame();
    v.data = { word: null, lines: [] };
    await nextFrame();
    expect(v.data).to.eql({ word: null, lines: [{ qty: null, tags: ['x'] }] });
    expect([named(v, 'lines[0].qty').text, codes(v)]).to.eql([typed, ['type']]);
  });

  it('brings back a schema’s variant and map entries', async () => {
    const string = { type: 'string' };
    const variant = (title, key) => ({
      title,
      type: 'object',
      required: [key],
      properties: { [key]: string },
      additionalProperties: false,
    });
    const schema = {
      type: 'object',
      properties: {
        pay: { oneOf: [variant('Cash', 'till'), variant('Bank', 'account')] },
        labels: { type: 'object', additionalProperties: string },
      },
    };
    const reopen = () =>
      open('<model-form></model-form>', {
        model: fromJsonSchema(schema),
        data: { pay: { till: 'T1' }, labels: { old: 'x' } },
      });
    let v = await reopen();
    await type(v.shadowRoot.querySelector('select[data-for=pay]'), 'B');
    await type(named(v, 'pay.account'), 'A1');
    v.setValue('labels', { fresh: 'y' });
    v = await reopen();
    expect(v.data).to.eql({ pay: { account: 'A1' }, labels: { fresh: 'y' } });
    expect(inputOf(named(v, 'pay.account')).value).to.equal('A1');
  });

  it('opens a stored version 1', async () => {
    const cell = (name, text, typed) => [
      name,
      { fields: [{ entry: { text, source: text }, typed }] },
    ];
    stored.set(
      'validated-elements.draft ["order",7]',
      JSON.stringify({
        version: 1,
        step: 'Step 1',
        edits: {
          keys: [
            cell('born', '31/2', null),
            ['firm', { fields: [{ value: 'on', typed: true }] }],
            ['memo', { value: 'kept' }],
            ['old', { removed: true }],
            [
              'lines',
              {
                hasElement: true,
                removedRows: [{ index: 0, hash: 4074631082 }],
                rows: [
                  { whole: { value: {}, keys: [cell('item', 'Nut', 'Nut'), cell('qty', '5', 5)] } },
                  {
                    was: { index: 1, id: 2, hash: 0 },
                    edits: { keys: [cell('qty', '9', 9)] },
                    whole: {},
                  },
                ],
              },
            ],
          ],
        },
      }),
    );
    const v = await open(
      form(steps(`${field('born', 'type="date"')}<input type="checkbox" name="firm">`, LINES)),
      {
        data: {
          id: 7,
          old: 1,
          lines: [
            { item: 'Pin', qty: 1 },
            { id: 2, item: 'Bolt', qty: 1 },
          ],
        },
      },
    );
    expect(v.data).to.eql({
      id: 7,
      born: null,
      firm: true,
      memo: 'kept',
      lines: [
        { item: 'Nut', qty: 5 },
        { id: 2, item: 'Bolt', qty: 9 },
      ],
    });
    expect([named(v, 'born').text, v.querySelector('form-steps').current]).to.eql(['31/2', 1]);
  });

  it('works on with storage that is corrupt, blocked or full', async () => {
    const edits = [
      5,
      'x',
      { keys: 5 },
      {
        keys: [
          ['a', { fields: [7] }],
          ['lines', { rows: [null] }],
        ],
      },
      { keys: [['a', { fields: [{ entry: { text: 5 } }] }]] },
      {
        keys: [
          ['__proto__', { keys: [['polluted', { value: 1 }]] }],
          ['a', null],
        ],
      },
    ];
    const texts = [
      '{',
      'null',
      '{"version":99}',
      ...edits.map((each) => JSON.stringify({ version: 1, edits: each })),
    ];
    const refuse = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
    const storages = [
      ...texts.map((each) => ({ ...storage, getItem: () => each })),
      { getItem: refuse, setItem: refuse, removeItem: refuse },
    ];
    for (const each of storages) {
      const v = await open(form(field('a') + LINES), { data: {} }, { storage: each });
      await type(named(v, 'a'), 'x');
      storedText();
      expect([v.data, {}.polluted]).to.eql([{ a: 'x' }, undefined]);
    }
  });
});
