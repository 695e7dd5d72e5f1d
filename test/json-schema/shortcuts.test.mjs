// The evaluator skips work where it can. These tests hold each shortcut to the long way's result.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromJsonSchema } from 'validated-elements/model';

const said = ({ errors }) => errors.map(({ path, code }) => `${path} ${code}`);
const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
const SEED = { seed: 16, numRuns: 300 };

const key = fc.constantFrom('a', 'b', 'c');
const tag = fc.constantFrom('x', 'y', 'z', 1);
const record = fc.dictionary(
  fc.constantFrom('kind', 'a', 'b', 'c'),
  fc.oneof(tag, fc.constant(null)),
  { noNullPrototype: true },
);

describe('the shortcuts of the schema evaluator', () => {
  it('choose the same variant by its tag as by trying every variant', () => {
    const variant = fc.record({
      properties: fc.record({
        kind: fc.record({ enum: fc.array(tag, { minLength: 1, maxLength: 2 }) }),
        a: fc.constantFrom(string, integer, { const: 'x' }),
      }),
      required: fc.uniqueArray(key),
    });
    const law = fc.property(
      fc.constantFrom('oneOf', 'anyOf'),
      fc.array(variant, { minLength: 2, maxLength: 4 }),
      fc.array(record, { minLength: 5 }),
      (keyword, variants, values) => {
        const tagged = fromJsonSchema({ [keyword]: variants });
        // A variant without a tag turns the shortcut off, and is never the closest to an object.
        const untagged = fromJsonSchema({ [keyword]: [...variants, string] });
        for (const value of values) {
          assert.deepEqual(tagged.validate(value), untagged.validate(value));
        }
      },
    );
    fc.assert(law, SEED);
  });

  it('judge a record as a new model does, whatever records came before', () => {
    const schema = {
      properties: { a: { ...string, title: 'A' }, b: { ...integer, minimum: 1000 } },
      patternProperties: { '^[ab]$': { enum: ['x', 1] } },
      required: ['b', 'kind'],
    };
    const used = fromJsonSchema(schema);
    const law = fc.property(record, fc.constantFrom('en', 'de'), (value, locale) => {
      assert.deepEqual(
        used.validate(value, { locale }),
        fromJsonSchema(schema).validate(value, { locale }),
      );
    });
    fc.assert(law, SEED);
  });

  it('find a multiple as whole numbers do', () => {
    const law = fc.property(
      fc.integer({ min: 1, max: 40 }),
      fc.oneof(fc.integer({ min: -200, max: 200 }), fc.integer({ min: 1e14, max: 1e15 - 1 })),
      fc.integer({ min: -25, max: 5 }),
      (step, units, exponent) => {
        const { valid } = fromJsonSchema({ multipleOf: +`${step}e${exponent}` }).validate(
          +`${units}e${exponent}`,
        );
        assert.equal(valid, units % step === 0);
      },
    );
    fc.assert(law, SEED);
  });

  it('report missing keys first, then values in the order of the data, and each error once', () => {
    const part = { properties: { a: string, b: string }, required: ['c'] };
    const Twice = fromJsonSchema({ allOf: [part, structuredClone(part)] });
    assert.deepEqual(said(Twice.validate({ b: 1, a: 1 })), ['c required', 'b type', 'a type']);
  });

  it('follow messages that the app changes in place', () => {
    const Name = fromJsonSchema({ minLength: 2 });
    const messages = { minlength: 'Too short.' };
    const message = () => Name.validate('a', { messages }).errors[0].message;
    assert.equal(message(), 'Too short.');
    messages.minlength = 'Zu kurz.';
    assert.equal(message(), 'Zu kurz.');
  });

  it('take no inherited key for a property', () => {
    for (const properties of [{ a: string }, { a: string, b: string }]) {
      const result = fromJsonSchema({ properties, required: ['a'] }).validate(
        Object.create({ a: 'x' }),
      );
      assert.deepEqual([said(result), result.value], [['a required'], {}]);
    }
  });

  it(
    'check and report a subschema that is applied twice at each of 40 levels',
    { timeout: 5000 },
    () => {
      const $defs = { level40: { properties: { a: string } } };
      for (let level = 0; level < 40; level++) {
        const $ref = `#/$defs/level${level + 1}`;
        $defs[`level${level}`] = { allOf: [{ $ref }, { $ref }] };
      }
      assert.deepEqual(said(fromJsonSchema({ $ref: '#/$defs/level0', $defs }).validate({ a: 1 })), [
        'a type',
      ]);
    },
  );
});
