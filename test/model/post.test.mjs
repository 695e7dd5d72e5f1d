import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Hono } from 'hono';
import { boolean, integer, list, model, text } from 'validated-elements/model';

const Order = model({ title: text(), lines: list(model({ sku: text(), qty: integer() })) });
const LINES = [
  { sku: 'A', qty: 2 },
  { sku: 'B', qty: 3 },
];

const rows = (first, second) =>
  `${first('sku')}=A&${first('qty')}=2&${second('sku')}=B&${second('qty')}=3`;
const keyed = (list, ...keys) => rows(...keys.map((key) => (name) => `${list}[${key}][${name}]`));

describe('the rows of a form post', () => {
  const POSTS = {
    'empty brackets': keyed('lines', '', ''),
    words: keyed('lines', 'new_a', 'b'),
    timestamps: keyed('lines_attributes', 0, 1772357400000),
    'numbers too long for a float': keyed('lines', '90071992547409930', '90071992547409931'),
    'ASP.NET’s Index':
      'Lines.Index=y&Lines.Index=x&Lines[x].Sku=B&Lines[x].Qty=3&Lines[y].Sku=A&Lines[y].Qty=2',
    'a Django formset': `lines-TOTAL_FORMS=2&${rows(
      (name) => `lines-0-${name}`,
      (name) => `lines-1-${name}`,
    )}`,
  };
  for (const [kind, query] of Object.entries(POSTS)) {
    it(`are read with ${kind}`, () =>
      assert.deepEqual(Order.validate(new URLSearchParams(query)).value.lines, LINES));

    it(`are read with ${kind}, after Hono has parsed the post`, async () => {
      const app = new Hono().post('/', async (c) =>
        c.json(Order.validate(await c.req.parseBody({ all: true }))),
      );
      const response = await app.request('/', { method: 'POST', body: new URLSearchParams(query) });
      assert.deepEqual((await response.json()).value.lines, LINES);
    });
  }

  for (const query of [
    'lines[sku][]=A&lines[qty][]=2',
    'lines.sku=A',
    'lines[0]=A',
    'title[a]=x',
  ]) {
    it(`are refused for the wrong shape ${query}`, () =>
      assert.equal(Order.validate(new URLSearchParams(query)).valid, false));
  }

  it('are refused if the post is huge or cyclic', () => {
    const cyclic = { 'lines[0].sku': 'A' };
    cyclic.self = cyclic;
    assert.equal(Order.validate(cyclic).valid, false);
    const huge = new URLSearchParams('lines[][sku]=A&'.repeat(100_001));
    assert.equal(Order.validate(huge).errors[0].code, 'limit');
  });
});

describe('a boolean in a form post', () => {
  const Consent = model({ consent: boolean() });
  const read = (...values) => {
    const post = new URLSearchParams(values.map((value) => ['consent', value]));
    const { valid, value, errors } = Consent.validate(post);
    return valid ? value.consent : `${errors[0].path} ${errors[0].code}`;
  };
  for (const [expected, posts] of [
    [true, ['on', '1', 'True', 'yes', 'Y', 'checked', 'true,false', ['true', 'false'], ['0', '1']]],
    [false, [[], '', 'off', '0', 'False', 'no', 'N', ' n ', 'false,false']],
    ['consent type', ['maybe', 'nein', 'null', '2', '0,5', ['0', 'gold'], ['on', 'maybe']]],
  ]) {
    it(`is ${expected} for ${JSON.stringify(posts)}`, () => {
      for (const post of posts) assert.equal(read(...[post].flat()), expected, `${post}`);
    });
  }
});

describe('a checkbox with a hidden twin, in rows under empty brackets', () => {
  const Line = model({
    item: text(),
    qty: integer(),
    gift: boolean(),
    wrap: model({ red: boolean() }),
  });
  const Gifts = model({ lines: list(Line) });
  const toPost = (pairs) => new URLSearchParams(pairs.replace(/(\S+)=(\S*) ?/g, 'lines[][$1]=$2&'));

  for (const [pairs, expected] of [
    ['item=a gift=0 gift=1 item=b gift=0', [true, false]],
    ['gift=0 item=a gift=0 gift=1 item=b gift=0 item=c', [false, true, false]],
    ['item=a gift=true gift=false item=b gift=false', [true, false]],
    ['item=a gift= gift=on item=b gift=', [true, false]],
    ['item=a item=b gift=on', [false, true]],
    ['gift=0 gift=1 gift=0 gift=0 gift=1', [true, false, true]],
    ['gift=1 gift=0 gift=1', [true, false, true]],
    ['qty=0 qty=1', [false, false]],
  ]) {
    it(`reads ${pairs}`, () => {
      const { lines } = Gifts.validate(toPost(pairs)).value;
      assert.deepEqual(
        lines.map(({ gift }) => gift),
        expected,
      );
    });
  }

  it('stays in its row inside a group', () => {
    const { lines } = Gifts.validate(
      toPost('item=a wrap][red=0 wrap][red=1 item=b wrap][red=0'),
    ).value;
    assert.deepEqual(
      lines.map(({ wrap }) => wrap.red),
      [true, false],
    );
  });

  it('stays in its row in a nested list', () => {
    const { orders } = model({ orders: list(Gifts) }).validate(
      new URLSearchParams(
        `${toPost('item=a gift=0 gift=1 item=b gift=0')}`.replaceAll('lines', 'orders[][lines]'),
      ),
    ).value;
    assert.deepEqual(
      orders.map(({ lines }) => lines.map(({ gift }) => gift)),
      [[true, false]],
    );
  });

  it('is refused once a framework has lost the order of the post', () => {
    const columns = { 'lines[][item]': ['a', 'b'], 'lines[][gift]': ['0', '1', '0'] };
    assert.equal(Gifts.validate(columns).valid, false);
  });
});
