import { expect, waitUntil } from '@open-wc/testing';
import de from '../../src/messages/locales/de.js';
import { defineMessages } from '../../entries/index.js';
import { boolean, draw, integer, object, pick, string, textsOf } from '../support/schema-form.js';
import { clear, click, focused, passesAxe, paths, press, shown, type } from '../support/user.js';

describe('picking another variant', () => {
  it('keeps the values of anyOf branches that hold together', async () => {
    const anyOf = [
      object({ keep: string }, { title: 'Keep' }),
      object({ skip: string }, { title: 'Skip' }),
    ];
    const { selector, named, save } = await draw({ anyOf }, { keep: 'src' });
    await pick(selector(), 'Skip');
    await type(named('skip'), 'out');
    expect([named('keep').value, await save()]).to.eql(['src', { keep: 'src', skip: 'out' }]);
  });

  it('keeps a key that the new variant allows, in its place, and brings back one that it does not', async () => {
    const variant = (kind, size) => object({ kind: { const: kind }, name: { ...string }, size });
    const oneOf = [variant('a', string), variant('b', integer)];
    const data = { name: 'x', size: 'big', kind: 'a' };
    const { v, selector } = await draw(object({ p: { oneOf } }, { required: ['p'] }), { p: data });
    await pick(selector(), 'b');
    expect(JSON.stringify(v.data.p)).to.match(/^{"name":"x"(,"kind":"b")?}$/);
    await pick(selector(), 'a');
    expect(v.data.p).to.eql(data);
  });

  it('keeps a single value or a list that stays valid', async () => {
    const list = (items) => ({ type: 'array', items });
    const schema = object({
      a: { anyOf: [integer, { type: 'number' }] },
      b: { anyOf: [list(integer), list({ type: 'number' })] },
    });
    const { v, selector } = await draw(schema, { a: 5, b: [1] });
    await pick(selector(0), 'Number');
    await pick(selector(1), 'List (Number)');
    expect(v.data).to.eql({ a: 5, b: [1] });
  });

  it('swaps an untouched default, and fills no field that was there before', async () => {
    const plan = (title, seats) => object({ seats: { ...integer, default: seats } }, { title });
    const oneOf = [object({ code: string }, { title: 'None' }), plan('S', 2), plan('L', 50)];
    const schema = object({ note: { ...string, default: 'n' } }, { oneOf });
    const { v, selector } = await draw(schema, { code: 'c' });
    await pick(selector(), 'S');
    expect(v.data).to.eql({ seats: 2 });
    await pick(selector(), 'L');
    expect(v.data).to.eql({ seats: 50 });
  });
});

describe('the names of variants', () => {
  const list = (items) => ({ type: 'array', items });
  for (const [anyOf, names] of [
    [
      [string, integer, boolean],
      ['Text', 'Whole number', 'Yes or no'],
    ],
    [
      [{ const: false }, { enum: ['a', 'b'] }, integer],
      ['false', 'a, b', 'Whole number'],
    ],
    [
      [list(string), list(integer)],
      ['List (Text)', 'List (Whole number)'],
    ],
    [
      [{ ...string, format: 'uri' }, string, integer],
      ['Text (uri)', 'Text', 'Whole number'],
    ],
    [
      ['a', 'b'].map((key) => object({ id: string }, { required: ['id', key] })),
      ['Group (a)', 'Group (b)'],
    ],
    [
      ['A', 'B'].map((kind) => object({ api: { const: 'v1' }, kind: { const: kind } })),
      ['v1 (kind: A)', 'v1 (kind: B)'],
    ],
    [
      [{ oneOf: [string, integer] }, list(string)],
      ['Text / Whole number', 'List'],
    ],
  ]) {
    it(`are ${names.join(' and ')}`, async () => {
      const { selector } = await draw(object({ a: { anyOf } }, { required: ['a'] }), {});
      expect(textsOf(selector())).to.eql(names);
    });
  }

  it('are in the language of the page', async () => {
    defineMessages('de', de);
    const { selector } = await draw(
      object({ a: { type: ['string', 'integer'] } }),
      {},
      'lang="de"',
    );
    expect(textsOf(selector())).to.eql(['Text', 'Ganze Zahl']);
  });

  it('make one select of nested constants', async () => {
    const anyOf = [{ const: 1, title: 'One' }, { oneOf: [{ const: 2 }, { enum: [3, 4] }] }];
    const { all } = await draw(object({ a: { anyOf } }), {});
    expect(all('select').map(textsOf)).to.eql([['', 'One', '2', '3', '4']]);
  });

  it('offer constants beside free text', async () => {
    const anyOf = [
      { ...string, enum: ['wood', 'peat'] },
      { ...string, const: 'c', title: 'Coal' },
      string,
    ];
    const { v, root, selector, named } = await draw(object({ a: { anyOf } }), { a: 'wood' });
    expect(textsOf(selector())).to.eql(['wood', 'peat', 'Coal', 'Text']);
    await pick(selector(), 'Coal');
    expect(v.data).to.eql({ a: 'c' });
    await clear(named('a'));
    await type(named('a'), 'coke');
    expect([v.data, selector().selectedOptions[0].text]).to.eql([{ a: 'coke' }, 'Text']);
    await passesAxe(root);
  });
});

describe('an optional or nullable boolean', () => {
  const unsetButton = (all) => all('[aria-label="Clear: A"]')[0];

  it('goes to true, to false and back to unset', async () => {
    const { v, root, all, named, save } = await draw(object({ a: boolean }), {});
    await click(named('a'));
    expect(v.data).to.eql({ a: true });
    await press(' ');
    expect([v.data, v.changes]).to.eql([{ a: false }, [{ path: 'a', from: undefined, to: false }]]);
    await passesAxe(root);
    await click(unsetButton(all));
    expect([v.data, v.dirty, unsetButton(all)]).to.eql([{}, false, undefined]);
    expect(focused(v.shadowRoot) === named('a')).to.equal(true);
    await press(' ', ' ');
    expect(await save()).to.eql({ a: false });
  });

  for (const loaded of [true, false]) {
    it(`goes from ${loaded} to null if its key is required`, async () => {
      const schema = object({ a: { type: ['boolean', 'null'] } }, { required: ['a'] });
      const { v, all, save } = await draw(schema, { a: loaded });
      await click(unsetButton(all));
      expect(v.changes).to.eql([{ path: 'a', from: loaded, to: null }]);
      expect(await save()).to.eql({ a: null });
    });
  }

  it('takes its dependent fields away when it is unset', async () => {
    const schema = object({ a: boolean }, { dependencies: { a: object({ b: string }) } });
    const { all, save } = await draw(schema, { a: false, b: 'x' });
    await click(unsetButton(all));
    expect(await save()).to.eql({});
  });

  it('is left out when it is unticked and may only be true', async () => {
    const { named, save } = await draw(object({ a: { ...boolean, const: true } }), { a: true });
    await click(named('a'));
    expect(await save()).to.eql({});
  });
});

describe('an invalid value', () => {
  const mustBeTrue = { ...boolean, enum: [true] };
  for (const [name, schema, value, path] of [
    ['a false that must be true', mustBeTrue, false, 'a'],
    ['such a false in a group', object({ b: mustBeTrue }), { b: false }, 'a.b'],
    ['false for text', string, false, 'a'],
    ['an empty object for text', string, {}, 'a'],
    ['text for a boolean', boolean, 'yes', 'a'],
    ['false for a choice', { enum: ['x', 'y'] }, false, 'a'],
    ['a number for a choice of text', { enum: ['1', '2'] }, 1, 'a'],
    ['an item that is no choice', { type: 'array', items: { enum: ['x'] } }, ['x', 'z'], 'a[1]'],
  ]) {
    it(`is shown, flagged and kept: ${name}`, async () => {
      const { v, named } = await draw(object({ a: schema }), { a: value });
      expect([await v.commit(), paths(v), v.data]).to.eql([false, [path], { a: value }]);
      expect(named(path).value).not.to.equal('');
    });
  }

  it('stays in a select that a dependency has narrowed', async () => {
    const branch = (by, seat) => object({ by: { const: by }, seat: { enum: [seat] } });
    const schema = object(
      { by: { enum: ['rail', 'air'] }, seat: { enum: ['berth', 'aisle'] } },
      { dependencies: { by: { oneOf: [branch('rail', 'berth'), branch('air', 'aisle')] } } },
    );
    const { v, named, save } = await draw(schema, { by: 'rail', seat: 'berth' });
    await pick(named('by'), 'air');
    expect([named('seat').value, await v.validate(), paths(v)]).to.eql(['berth', false, ['seat']]);
    expect(await shown(named('seat').parentElement)).to.equal('Choose one of the options.');
    await pick(named('seat'), 'aisle');
    expect(await save()).to.eql({ by: 'air', seat: 'aisle' });
  });
});

describe('a field that a choice brings in', () => {
  const branch = (plan, more) => object({ plan: { const: plan }, ...more });
  const seats = (count) => ({ seats: { ...integer, default: count } });
  const PLAN = object(
    { plan: { enum: ['none', 'small', 'large'] } },
    {
      dependencies: {
        plan: { oneOf: [branch('none'), branch('small', seats(2)), branch('large', seats(50))] },
      },
    },
  );

  it('gets its default, and loses it while it is untouched', async () => {
    const { v, named } = await draw(PLAN, {});
    for (const [plan, count] of [['small', 2], ['large', 50], ['none'], ['large', 50]]) {
      await pick(named('plan'), plan);
      expect([v.data.seats, named('seats')?.value]).to.eql([count, count && `${count}`]);
    }
  });

  it('keeps a value that was typed or loaded', async () => {
    const { v, named } = await draw(PLAN, { plan: 'small', seats: 2 });
    await pick(named('plan'), 'large');
    expect(v.data.seats).to.equal(2);
    v.load({});
    await pick(named('plan'), 'small');
    await type(named('seats'), '2');
    const { seats: typed } = v.data;
    await pick(named('plan'), 'large');
    expect(v.data.seats).to.equal(typed);
  });

  it('is not filled by a load, and is taken back by Cancel', async () => {
    const schema = object(
      { pets: boolean },
      { if: object({ pets: { const: true } }, { required: ['pets'] }), then: object(seats(1)) },
    );
    const { v, named } = await draw(schema, { pets: true });
    expect(v.data).to.eql({ pets: true });
    await click(named('pets'));
    await press(' ');
    expect(v.data).to.eql({ pets: true, seats: 1 });
    v.cancel();
    expect(v.data).to.eql({ pets: true });
  });
});

describe('a key that is emptied', () => {
  it('returns to its place when it is typed again, and on Cancel', async () => {
    const data = { c: '1', a: '2', b: '3' };
    const { v, named, save } = await draw(object({ a: string, b: string, c: string }), data);
    for (const key of 'ac') await clear(named(key));
    v.cancel();
    expect(JSON.stringify(v.data)).to.equal(JSON.stringify(data));
    for (const key of 'ac') await clear(named(key));
    for (const key of 'ac') await type(named(key), 'x');
    expect(JSON.stringify(await save())).to.equal('{"c":"x","a":"x","b":"3"}');
  });
});

describe('a value whose schema has no type', () => {
  const ANY = object({ a: {} });

  it('stays text, whatever is typed', async () => {
    const { root, named, save } = await draw(ANY, { a: 'cellar' });
    expect(named('a').value).to.equal('cellar');
    await passesAxe(root);
    await clear(named('a'));
    await type(named('a'), '5');
    expect(await save()).to.eql({ a: '5' });
  });

  it('stays a number or a boolean', async () => {
    const { named, save } = await draw(object({ a: {}, b: {}, c: {} }), { a: 1, b: true, c: null });
    await clear(named('a'));
    await type(named('a'), '7');
    await click(named('b'));
    expect(await save()).to.eql({ a: 7, b: false, c: null });
  });

  it('is text although its keywords suggest an object', async () => {
    const { named } = await draw(object({ a: { properties: { b: string } } }), { a: 'x' });
    expect(named('a').value).to.equal('x');
  });

  it('gets another type from its select, and its value back with the old type', async () => {
    const { v, selector, named } = await draw(ANY, { a: '5' });
    for (const [name, a] of [
      ['Number', 5],
      ['Yes or no', false],
      ['No value', null],
      ['Text', '5'],
    ]) {
      await pick(selector(), name);
      expect(v.data).to.eql({ a });
    }
    await pick(selector(), 'JSON');
    await clear(named('a'));
    await type(named('a'), '[1]');
    expect(v.data).to.eql({ a: [1] });
  });

  it('shows that null has become text', async () => {
    const { v, selector, named } = await draw(ANY, { a: null });
    await type(named('a'), 'abc');
    await waitUntil(() => selector().value === 'string');
    expect(v.data).to.eql({ a: 'abc' });
  });
});
