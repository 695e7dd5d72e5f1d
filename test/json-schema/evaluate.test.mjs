import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromJsonSchema, model, text, toJsonSchema, choice } from 'validated-elements/model';

const said = ({ errors }) => errors.map(({ path, code }) => `${path} ${code}`);
const [string, integer] = [{ type: 'string' }, { type: 'integer' }];

const CASES = {
  'a root with no type': [{ properties: { a: string } }, [3, 'x', null, [], {}], [{ a: 1 }]],
  'a root that is one value': [{ ...integer, minimum: 2 }, [2], [1, {}, null]],
  not: [{ not: string }, [1], ['a']],
  'allOf with two steps': [{ allOf: [{ multipleOf: 2 }, { multipleOf: 3 }] }, [6], [2, 3]],
  'if, then and else': [{ if: integer, then: { minimum: 5 }, else: string }, [5, 'a'], [4, true]],
  prefixItems: [{ prefixItems: [string], items: false }, [[], ['a']], [[1], ['a', 'b']]],
  'a tuple of draft-07': [{ items: [string], additionalItems: integer }, [['a', 1]], [['a', 'b']]],
  contains: [{ contains: string, maxContains: 1 }, [[1, 'a']], [[1], ['a', 'b']]],
  patternProperties: [
    { patternProperties: { '^x-': string }, additionalProperties: false },
    [{ 'x-a': '' }],
    [{ 'x-a': 1 }, { b: '' }],
  ],
  propertyNames: [
    { propertyNames: { maxLength: 1 }, minProperties: 1 },
    [{ a: 1 }],
    [{}, { ab: 1 }],
  ],
  dependencies: [
    { dependencies: { a: ['b'], c: { required: ['d'] } } },
    [{}, { a: 1, b: 1 }, { c: 1, d: 1 }],
    [{ a: 1 }, { c: 1 }],
  ],
  'unevaluatedProperties, beside the branch that passes': [
    {
      anyOf: [{ properties: { a: string } }, { properties: { b: string } }],
      unevaluatedProperties: false,
    },
    [{ a: '', b: '' }],
    [{ a: '', b: 1 }, { c: 1 }],
  ],
  'unevaluatedProperties, within a branch': [
    { allOf: [{ properties: { a: string }, unevaluatedProperties: false }] },
    [{ a: '' }],
    [{ a: '', b: '' }],
  ],
  unevaluatedItems: [
    { allOf: [{ prefixItems: [string] }], unevaluatedItems: integer },
    [['a', 1]],
    [['a', 'b']],
  ],
  $anchor: [{ $ref: '#name', $defs: { a: { $anchor: 'name', ...string } } }, ['a'], [1]],
  'a local $id': [
    { $id: 'https://example.org/a/root', $ref: 'part', $defs: { a: { $id: 'part', ...string } } },
    ['a'],
    [1],
  ],
};

describe('validating with a JSON Schema', () => {
  for (const [name, [schema, good, bad]] of Object.entries(CASES)) {
    it(`enforces ${name}, also after a round trip through toJsonSchema`, () => {
      const direct = fromJsonSchema(schema);
      for (const each of [direct, fromJsonSchema(toJsonSchema(direct))]) {
        const accepted = [...good, ...bad].filter((value) => each.validate(value).valid);
        assert.deepEqual(accepted, good);
      }
    });
  }

  it('resolves a pointer, an $id and an $anchor in a separate document', () => {
    const schemas = {
      Inner: { $id: 'urn:inner', $ref: '#/$defs/own', $defs: { own: integer } },
      Named: { $anchor: 'named', ...string },
    };
    const document = { components: { schemas } };
    const accepts = ($ref) =>
      [1, 'a'].filter((each) => fromJsonSchema({ $ref }, { document }).validate(each).valid);
    assert.deepEqual(['#/components/schemas/Inner', 'urn:inner', '#named'].map(accepts), [
      [1],
      [1],
      ['a'],
    ]);
  });

  it('reports the errors of the variant whose tag the data has', () => {
    const variant = (kind, key) => ({
      type: 'object',
      required: ['kind', key],
      properties: { kind: { const: kind }, [key]: integer },
    });
    const Pet = fromJsonSchema({ oneOf: [variant('cat', 'lives'), variant('dog', 'tricks')] });
    assert.deepEqual(said(Pet.validate({ kind: 'dog', tricks: 'x' })), ['tricks type']);
  });

  it('reads each level of a recursive union a few times, however deep it is', () => {
    const branch = (key) => ({
      type: 'object',
      required: [key],
      properties: { next: { $ref: '#' } },
    });
    const Chain = fromJsonSchema({ anyOf: [branch('a'), branch('b'), branch('c')] });
    let reads = 0;
    let chain = {};
    for (let level = 0; level < 40; level++) {
      const next = chain;
      chain = {
        get next() {
          assert.ok(++reads < 2000);
          return next;
        },
      };
    }
    assert.equal(Chain.validate(chain).valid, false);
  });

  it('throws for a schema that is too deep or too large', () => {
    let deep = string;
    for (let level = 0; level < 500; level++) deep = { items: deep };
    const large = { anyOf: Array.from({ length: 60_000 }, (_, at) => ({ minimum: at })) };
    assert.throws(() => fromJsonSchema(deep), /200/);
    assert.throws(() => fromJsonSchema(large), /50,?000/);
  });

  it('returns any JSON unchanged if the schema is empty', () => {
    const Any = fromJsonSchema({});
    const law = fc.property(fc.jsonValue({ maxDepth: 4 }), (value) => {
      assert.equal(JSON.stringify(Any.validate(value).value), JSON.stringify(value));
    });
    fc.assert(law, { seed: 16 });
  });
});

describe('when', () => {
  const Buyer = model({
    kind: choice(['person', 'company']),
    vat: text({ required: true, when: ({ kind }) => kind === 'company' }),
  });

  it('validates a field while its condition is true, and drops its value otherwise', () => {
    assert.deepEqual(said(Buyer.validate({ kind: 'company' })), ['vat required']);
    const { valid, value } = Buyer.validate({ kind: 'person', vat: 'stale' });
    assert.deepEqual([valid, value.vat ?? null], [true, null]);
  });

  it('is reported as a lost rule by toJsonSchema', () => {
    assert.match(toJsonSchema(Buyer).$comment, /vat: when/);
  });
});
