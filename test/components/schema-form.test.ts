import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { z } from 'zod';
import { choice, fromJsonSchema, model, text } from '../../entries/index.js';
import {
  clear,
  click,
  inputOf,
  mount,
  mountForm,
  passesAxe,
  paths,
  press,
  select,
  shown,
  tag,
  type,
} from '../support/user.js';

const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
const object = (properties, more) => ({ type: 'object', properties, ...more });

async function draw(schema, data) {
  const { root, v } = await mount('<model-form id="v"></model-form>');
  const sent = [];
  v.send = (values) => void sent.push(values);
  v.data = structuredClone(data);
  v.model = schema['~standard'] ? schema : fromJsonSchema(schema);
  await v.updateComplete;
  const all = (selector) => [...v.shadowRoot.querySelectorAll(selector)];
  const named = (name) => all('[name]').find((each) => each.name === name);
  async function save() {
    await click(all('[part~=save]')[0]);
    await waitUntil(() => sent.length > 0, `Not saved: ${JSON.stringify(v.errors)}`);
    return sent.pop();
  }
  return { root, v, all, named, save };
}

async function choose(control, key) {
  control.focus();
  await press(key);
  await nextFrame();
}

const PET = {
  oneOf: [
    object({ kind: { const: 'cat' }, lives: integer }, { title: 'Cat', required: ['kind'] }),
    object({ kind: { const: 'dog' }, trick: string }, { title: 'Dog', required: ['kind'] }),
  ],
};
const TREE = object({ name: string, child: { $ref: '#' } });

describe('<model-form> with a JSON Schema', () => {
  for (const [name, schema, data] of [
    ['a key named toString', object({ toString: string }), { toString: 'a' }],
    [
      'a list of itself',
      object({ nest: { type: 'array', items: { $ref: '#/properties/nest' } } }),
      { nest: [[], [[]]] },
    ],
    [
      'absent keys',
      object({
        on: { type: 'boolean', default: true },
        tags: { type: 'array', items: string },
        box: object({ a: string }),
      }),
      {},
    ],
    [
      'unknown keys, blanks and nulls',
      object({ a: string, b: { type: ['string', 'null'] } }),
      { a: '', b: null, extra: [1] },
    ],
    ['line breaks and spaces', object({ a: string, b: string }), { a: 'x\r\ny\n', b: ' z ' }],
    [
      'an offset',
      object({ at: { ...string, format: 'date-time' } }),
      { at: '2026-03-01T10:00:00.50+05:30' },
    ],
    ['an enum of objects', object({ a: { enum: [{ n: 1 }, { n: 2 }] } }), { a: { n: 2 } }],
    ['a second variant', object({ pet: PET }), { pet: { kind: 'dog', trick: 'sit' } }],
    ['a map', { type: 'object', additionalProperties: integer }, { 'a.b': 1, c: 2 }],
    ['a key that no pattern matches', { patternProperties: { '^x-': { enum: [1] } } }, { b: 'c' }],
    ['a tuple', { type: 'array', prefixItems: [string, integer] }, ['a', 1]],
    ['one value', integer, 7],
    ['anything', object({ a: {} }), { a: { b: [1, null] } }],
    ['a recursive schema', TREE, { child: { name: 'b' } }],
  ]) {
    it(`saves an untouched record as it came: ${name}`, async () => {
      const { root, v, save } = await draw(schema, data);
      expect(v.dirty).to.equal(false);
      await passesAxe(root);
      expect(JSON.stringify(await save())).to.equal(JSON.stringify(data));
    });
  }

  it('keeps line breaks and an offset through an edit', async () => {
    const schema = object({ note: string, at: { ...string, format: 'date-time' } });
    const { named, save } = await draw(schema, { note: 'a\nb', at: '2026-03-01T10:00:00+05:30' });
    select(named('note'), 3);
    await type(named('note'), 'c');
    await clear(named('at'));
    await type(named('at'), '2026-04-02 11:15');
    expect(await save()).to.eql({ note: 'a\nbc', at: '2026-04-02T11:15:00+05:30' });
  });

  it('drops the old variant on a switch, and brings it back on Cancel', async () => {
    const data = { pet: { kind: 'dog', trick: 'sit' } };
    const { v, all, named } = await draw(object({ pet: PET }, { required: ['pet'] }), data);
    await choose(all('[part=selector]')[0], 'ArrowUp');
    await type(named('pet.lives'), '9');
    expect(v.data).to.eql({ pet: { kind: 'cat', lives: 9 } });
    await click(all('[part~=cancel]')[0]);
    expect([v.data, v.dirty, named('pet.trick').value]).to.eql([data, false, 'sit']);
  });

  it('reports a switch to a variant that has no value yet', async () => {
    const { v, all } = await draw(object({ qty: { oneOf: [string, integer] } }), { qty: 5 });
    await choose(all('[part=selector]')[0], 'ArrowUp');
    expect([v.data, v.dirty, v.changes.map(({ path, from }) => [path, from])]).to.eql([
      {},
      true,
      [['qty', 5]],
    ]);
  });

  it('keeps its baseline through edits in two variants', async () => {
    const { v, all, named } = await draw(object({ qty: { oneOf: [string, integer] } }), { qty: 5 });
    for (const variant of [0, 1]) {
      await clear(named('qty'));
      await type(named('qty'), '1');
      // From code, so that the field is still being edited.
      const [selector] = all('[part=selector]');
      selector.selectedIndex = variant;
      selector.dispatchEvent(new Event('change'));
      await nextFrame();
    }
    expect([v.data, v.dirty]).to.eql([{ qty: 1 }, true]);
    v.cancel();
    expect(v.data).to.eql({ qty: 5 });
  });

  it('stays on the data’s variant when the model is replaced', async () => {
    const schema = object({ qty: { oneOf: [string, integer] } });
    const { v, named } = await draw(schema, { qty: 5 });
    v.model = fromJsonSchema(schema);
    await clear(named('qty'));
    await type(named('qty'), '1');
    expect(v.data).to.eql({ qty: 1 });
  });

  it('leaves no gap in a tuple on Cancel', async () => {
    const schema = object({ at: { type: 'array', prefixItems: [string, string, string] } });
    const { v, all, named } = await draw(schema, { at: ['a'] });
    await type(named('at[2]'), 'c');
    await click(all('[part~=cancel]')[0]);
    expect(JSON.stringify(v.data)).to.equal('{"at":["a"]}');
  });

  it('shows and hides conditional fields, and remembers their values', async () => {
    const schema = object(
      { pets: { type: 'boolean' } },
      {
        if: { properties: { pets: { const: true } }, required: ['pets'] },
        then: { properties: { count: integer }, required: ['count'] },
      },
    );
    const { v, named } = await draw(schema, { pets: true, count: 2 });
    await choose(named('pets'), ' ');
    expect([v.data, !!named('count'), v.invalid]).to.eql([{ pets: false }, false, false]);
    await choose(named('pets'), ' ');
    expect([v.data, named('count').value]).to.eql([{ pets: true, count: 2 }, '2']);
  });

  it('renames a key in place, and never overwrites another key', async () => {
    const { v, all } = await draw(
      { type: 'object', additionalProperties: integer },
      { a: 1, ab: 2 },
    );
    const [key] = all('[part=key]');
    select(key, 1);
    await press('b');
    expect([v.data, v.invalid]).to.eql([{ a: 1, ab: 2 }, true]);
    await press('c');
    expect([v.data, v.invalid, all('[part=key]')[0]]).to.eql([{ abc: 1, ab: 2 }, false, key]);
    await click(all('[part~=cancel]')[0]);
    expect([
      v.data,
      all('[part=key]')
        .map(({ value }) => value)
        .sort(),
    ]).to.eql([{ a: 1, ab: 2 }, ['a', 'ab']]);
  });

  it('adds to and removes from a list at the root, with defaults only in the new row', async () => {
    const row = object({ name: string, qty: { ...integer, default: 1 } });
    const { all, save } = await draw({ type: 'array', items: row }, [{ name: 'a' }, { name: 'b' }]);
    await click(all('[part~=add]')[0]);
    await press('c');
    await click(all('[part~=remove]')[0]);
    expect(await save()).to.eql([{ name: 'b' }, { qty: 1, name: 'c' }]);
  });

  it('edits a root that is one value', async () => {
    const { v, named, save } = await draw(integer, 7);
    await clear(named('value'));
    await type(named('value'), '12');
    expect([v.data, await save()]).to.eql([12, 12]);
  });

  it('renders a recursive schema as deep as its data, and one level more on request', async () => {
    const { all, named } = await draw(TREE, { child: { name: 'b' } });
    expect(!!named('child.child.name')).to.equal(false);
    await click(all('[part~=add]')[0]);
    expect([!!named('child.child.name'), !!named('child.child.child.name')]).to.eql([true, false]);
  });

  it('keeps broken JSON on screen, with a message', async () => {
    const { v, named, save } = await draw(object({ a: {} }), { a: [1] });
    await clear(named('a'));
    await type(named('a'), '{"b":');
    expect([paths(v), named('a').value]).to.eql([['a'], '{"b":']);
    await type(named('a'), '2}');
    expect(await save()).to.eql({ a: { b: 2 } });
  });

  it('stores a chosen file as its schema asks', async () => {
    const schema = object({
      a: { ...string, contentEncoding: 'base64' },
      b: { ...string, format: 'data-url' },
    });
    const { all, save } = await draw(schema, {});
    for (const input of all('[type=file]')) {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['hi'], 'a b.txt', { type: 'text/plain' }));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    }
    expect(await save()).to.eql({ a: 'aGk=', b: 'data:text/plain;name=a%20b.txt;base64,aGk=' });
  });
});

describe('a definition with when', () => {
  const Buyer = model({
    kind: choice(['person', 'company'], { required: true }),
    vat: text({ required: true, when: ({ kind }) => kind === 'company' }),
  });

  it('shows and validates its field in a <model-form> only while when() is true', async () => {
    const { v, named } = await draw(Buyer, { kind: 'person', vat: null });
    expect([named('vat').checkVisibility(), paths(v)]).to.eql([false, []]);
    await choose(named('kind'), 'ArrowDown');
    expect([named('vat').checkVisibility(), paths(v)]).to.eql([true, ['vat']]);
  });

  it('does the same in a <validated-form>', async () => {
    const { v, kind, vat } = await mountForm(tag('kind') + tag('vat'));
    v.model = Buyer;
    await type(kind, 'compan');
    expect([vat.checkVisibility(), paths(v)]).to.eql([false, ['kind']]);
    await type(kind, 'y');
    expect([vat.checkVisibility(), paths(v)]).to.eql([true, ['vat']]);
  });
});

describe('a zod schema in a form', () => {
  it('never coerces an empty field into a value', async () => {
    const { v } = await mountForm(tag('day') + tag('count'));
    v.model = z.object({ day: z.coerce.date(), count: z.coerce.number() });
    expect([await v.validate(), paths(v)]).to.eql([false, ['count', 'day']]);
  });

  it('gives its own message', async () => {
    const { v, name } = await mountForm(tag('name'));
    v.model = z.object({ name: z.string().min(1, 'Tell us your name') });
    await v.validate();
    expect(await shown(name)).to.equal('Tell us your name');
  });

  it('keeps a bound Date a Date', async () => {
    const { v, day } = await mountForm(tag('day', 'type="date"'));
    Object.assign(v, { model: z.object({ day: z.date() }), data: { day: new Date('2026-03-01') } });
    expect(inputOf(day).value).not.to.equal('');
    await clear(day);
    await type(day, '2026-04-02');
    expect([v.data.day.toISOString().slice(0, 10), v.invalid]).to.eql(['2026-04-02', false]);
  });
});
