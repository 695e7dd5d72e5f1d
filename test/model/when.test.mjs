import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { boolean, choice, integer, model, text } from 'validated-elements/model';

const pathsIn = ({ errors }) => errors.map(({ path }) => path);

describe('a definition’s `when` condition, on a server', () => {
  const Order = model({
    company: boolean(),
    vat: text({ required: true, when: ({ country }) => country === 'DE' }),
    country: choice(['DE', 'US'], { when: ({ company }) => company }),
  });

  it('reads a later field that has a condition of its own', () => {
    assert.deepEqual(pathsIn(Order.validate({ company: true, country: 'DE' })), ['vat']);
    assert.deepEqual(pathsIn(Order.validate(new URLSearchParams('company=on&country=DE'))), [
      'vat',
    ]);
    assert.equal(Order.validate({ company: true, country: 'DE', vat: 'DE1' }).value.vat, 'DE1');
  });

  it('reads a hidden field as empty, and reports none of its errors', () => {
    const hidden = { company: false, vat: null, country: null };
    assert.deepEqual(Order.validate({ country: 'DE', vat: 'DE1' }).value, hidden);
    assert.deepEqual(pathsIn(Order.validate({ country: 'FR' })), []);
  });

  it('follows a long chain in which each field reads the next', () => {
    const keys = Array.from({ length: 5000 }, (_, at) => `q${at}`);
    const field = (at) => text({ when: (data) => !keys[at + 1] || data[keys[at + 1]] });
    const Chain = model(Object.fromEntries(keys.map((key, at) => [key, field(at)])));
    const filled = Object.fromEntries(keys.map((key) => [key, 'x']));
    assert.equal(Chain.validate(filled).value.q0, 'x');
    assert.equal(Chain.validate({ ...filled, q4999: null }).value.q0, null);
  });

  it('keeps the first of two fields that hide each other', () => {
    const Either = model({ a: text({ when: ({ b }) => !b }), b: text({ when: ({ a }) => !a }) });
    assert.deepEqual(Either.validate({ a: 'x', b: 'y' }).value, { a: 'x', b: null });
    assert.deepEqual(Either.validate({ b: 'y' }).value, { a: null, b: 'y' });
  });

  it('checks the field if its condition throws', () => {
    const Site = model({
      site: model({ land: text() }, { optional: true }),
      vat: text({ required: true, when: ({ site }) => site.land === 'DE' }),
    });
    assert.deepEqual(pathsIn(Site.validate({ site: null })), ['vat']);
    assert.deepEqual(pathsIn(Site.validate({ site: null, vat: 'DE1' })), []);
  });

  it('reads a key that the model does not name, as a form does', () => {
    const Quota = model({
      quota: integer({ required: true, when: ({ role }) => role === 'admin' }),
    });
    assert.deepEqual(pathsIn(Quota.validate({ role: 'admin' })), ['quota']);
    assert.deepEqual(Quota.validate({ role: 'admin', quota: 1 }).value, { quota: 1 });
  });

  it('runs the rules of a field once, however many conditions read it', () => {
    const seen = [];
    const Rules = model({
      a: text({ when: ({ c }) => c }),
      b: text({ when: ({ c }) => c }),
      c: text({ when: () => true, rules: [(value) => void seen.push(value)] }),
    });
    Rules.validate({ c: 'x' });
    assert.deepEqual(seen, ['x']);
  });
});
