import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Hono } from 'hono';
import { integer, list, model, text } from 'validated-elements/model';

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
