import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  boolean,
  choice,
  date,
  decimal,
  fromJsonSchema,
  iban,
  integer,
  list,
  model,
  text,
  toJsonSchema,
} from 'validated-elements/model';
import { z } from 'zod';

const holding = (x, more) => fromJsonSchema({ type: 'object', properties: { x }, ...more });
const said = ({ errors }) => errors.map(({ path, code }) => `${path} ${code}`);

describe('fromJsonSchema', () => {
  for (const [schema, good, bad] of [
    [{ type: 'string', minLength: 1, pattern: 'b| ' }, ['abc', ' ', undefined], ['', 'a', null, 1]],
    [
      { type: 'string', nullable: true, format: 'date' },
      ['2024-02-29', null],
      ['', '2023-02-29', '2024-2-3'],
    ],
    [
      { type: 'string', format: 'email' },
      ['a@b.org', '"a b"@[10.0.0.1]'],
      [' a@b.org', '', 'a..b@c.org'],
    ],
    [
      { type: 'string', format: 'date-time' },
      ['2016-12-31T18:59:60-05:00', '2024-01-01t10:00:00.5z'],
      ['2024-01-01T10:00:00', '2024-01-01T10:00:60Z'],
    ],
    [
      { type: 'string', format: 'uri' },
      ['urn:a:b', 'http://u@[::1]:80/a%20?b#c'],
      ['/a', 'http://a b', 'http://a/%', 'http://a:b/'],
    ],
    [{ type: 'string', format: 'colour' }, ['any'], []],
    [{ type: 'number', exclusiveMinimum: 0, multipleOf: 0.1, minimum: -0.25 }, [0.3], [0, 0.35]],
    [
      { type: 'number', minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false },
      [2],
      [1],
    ],
    [{ type: 'integer', minimum: 1, multipleOf: 2 }, [2], [1, 0, 3]],
    [{ type: ['integer', 'string'], pattern: '^\\d+$', maximum: 5 }, [5, '77'], [6, 'x', null]],
    [{ minLength: 2 }, ['ab', 1, null, {}], ['a']],
    [
      { anyOf: [{ type: 'string', maxLength: 1 }, { type: 'null' }], default: null },
      ['a', null],
      ['ab'],
    ],
    [{ oneOf: [{ type: 'integer' }, { type: 'number', minimum: 2 }] }, [1, 2.5], [3, 0.5]],
    [{ enum: [1, 'a', { b: [1] }, null] }, [1, { b: [1] }, null], ['1', true, {}]],
    [{ type: 'boolean', const: true }, [true], [false, null]],
    [
      { type: 'array', items: { type: 'object' }, uniqueItems: true, minItems: 1 },
      [[{ a: 1 }, { a: 2 }]],
      [
        [],
        [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
        ],
        [null],
      ],
    ],
    [
      { type: 'object', properties: { a: {} }, additionalProperties: false },
      [{ a: null }],
      [{ b: 1 }, []],
    ],
    [
      {
        type: 'object',
        additionalProperties: { type: 'integer' },
        dependentRequired: { a: ['b'] },
      },
      [{ a: 1, b: 2, c: 3 }],
      [{ a: 1 }, { c: 'x' }],
    ],
    [{ type: 'object', required: ['toString'] }, [{ toString: null }], [{}]],
    [
      {
        allOf: [
          { type: 'number', minimum: 1 },
          { type: 'integer', minimum: 3 },
        ],
      },
      [3],
      [2, 3.5],
    ],
    [false, [undefined], [1, null]],
  ]) {
    it(`enforces ${JSON.stringify(schema)}, also after a round trip in each dialect`, () => {
      const direct = holding(schema);
      for (const each of [
        direct,
        ...['draft-2020-12', 'draft-07', 'openapi-3.0'].map((target) =>
          fromJsonSchema(toJsonSchema(direct, { target })),
        ),
      ]) {
        for (const x of [...good, ...bad]) {
          assert.equal(each.validate({ x }).valid, good.includes(x), JSON.stringify(x));
        }
      }
    });
  }

  it('reads references into a document, as ASP.NET and FastAPI write them', () => {
    const document = {
      components: {
        schemas: {
          Size: { type: 'string', enum: ['S', 'M'], title: 'Size' },
          Item: {
            type: 'object',
            required: ['size'],
            properties: {
              size: { allOf: [{ $ref: '#/components/schemas/Size' }], title: 'Shirt' },
              spare: { $ref: '#/components/schemas/Size', nullable: true },
            },
          },
        },
      },
    };
    const Item = fromJsonSchema({ $ref: '#/components/schemas/Item' }, { document });
    assert.deepEqual(
      [said(Item.validate({ size: 'L', spare: null })), Item.fields.size.options.label],
      [['size type'], 'Shirt'],
    );
  });

  it('follows a schema that contains itself, up to the depth limit', () => {
    const Tree = fromJsonSchema({
      type: 'object',
      properties: { n: { type: 'integer' }, next: { anyOf: [{ $ref: '#' }, { type: 'null' }] } },
    });
    assert.deepEqual(said(Tree.validate({ next: { next: { n: 'x', next: null } } })), [
      'next.next.n type',
    ]);
    const loop = {};
    loop.next = loop;
    assert.equal(Tree.validate(loop).errors[0].code, 'limit');
  });

  it('accepts the same data as zod, given the JSON Schema that zod writes', () => {
    const schema = z.object({
      name: z.string().min(2),
      age: z.int().positive().optional(),
      tags: z.array(z.enum(['a', 'b'])).max(1),
      mail: z.email().nullable(),
      marks: z.record(z.string(), z.number()),
    });
    const good = { name: 'Al', tags: [], mail: null, marks: {} };
    for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0']) {
      const read = fromJsonSchema(z.toJSONSchema(schema, { target }));
      for (const change of [
        {},
        { name: 'A' },
        { age: 0 },
        { age: 1 },
        { age: null },
        { tags: ['c'] },
        { tags: ['a', 'b'] },
        { mail: 'a@b' },
        { mail: undefined },
        { marks: { a: 'x' } },
      ]) {
        assert.equal(
          read.validate({ ...good, ...change }).valid,
          schema.safeParse({ ...good, ...change }).success,
          `${target} ${JSON.stringify(change)}`,
        );
      }
    }
  });

  for (const [keyword, schema] of Object.entries({
    $dynamicRef: { $dynamicRef: '#node' },
    patternProperties: { patternProperties: { '(': {} } },
    $ref: { $ref: 'other.json' },
    pattern: { pattern: '(' },
    minLength: { minLength: '2' },
    type: { type: 'text' },
    allOf: { allOf: {} },
  })) {
    it(`throws an error that names an invalid or unsupported ${keyword}`, () =>
      assert.throws(
        () => holding(schema),
        ({ message }) => message.includes(`"${keyword}"`) && message.includes('/properties/x'),
      ));
  }

  it('throws for a $ref that only refers to itself', () => {
    assert.throws(
      () => holding({ $ref: '#/$defs/a' }, { $defs: { a: { $ref: '#/$defs/a' } } }),
      /\$ref/,
    );
  });

  it('stays fast for a schema that repeats a reference at every level', () => {
    const $defs = { n0: { type: 'string' } };
    for (let level = 1; level <= 40; level++) {
      $defs[`n${level}`] = {
        type: 'object',
        properties: { a: { $ref: `#/$defs/n${level - 1}` }, b: { $ref: `#/$defs/n${level - 1}` } },
      };
    }
    assert.equal(
      holding({ $ref: '#/$defs/n40' }, { $defs }).validate({ x: { a: { b: 1 } } }).valid,
      false,
    );
  });
});

describe('toJsonSchema', () => {
  const notSunday = () => undefined;
  const Order = model({
    title: text({ label: 'Title', required: true, maxLength: 80 }),
    due: date({ min: '2024-01-01', rules: [notSunday] }),
    terms: boolean({ required: true }),
    size: choice(['S', 'M']),
    lines: list(model({ qty: integer({ min: 1, step: 2 }), price: decimal(), to: iban() }), {
      minItems: 1,
    }),
  });

  it('writes standard keywords', () => {
    const { properties, required } = toJsonSchema(Order, { extensions: false });
    assert.deepEqual(required, ['title', 'terms', 'lines']);
    assert.deepEqual(properties.title, {
      title: 'Title',
      type: 'string',
      pattern: '\\S',
      maxLength: 80,
    });
    assert.deepEqual(
      [properties.due, properties.size, properties.terms],
      [
        { type: ['string', 'null'], format: 'date' },
        { enum: ['S', 'M', null] },
        { type: 'boolean', enum: [true] },
      ],
    );
  });

  it('reports the rules that standard keywords cannot express', () => {
    const lost = [];
    const { $comment } = toJsonSchema(Order, {
      onLoss: ({ path, rule }) => lost.push(`${path} ${rule}`),
    });
    assert.deepEqual(lost, ['due min', 'due notSunday', 'lines[].qty step', 'lines[].to type']);
    assert.match($comment, /due: notSunday/);
  });

  it('writes a schema that fromJsonSchema restores to an equivalent model', () => {
    const back = fromJsonSchema(toJsonSchema(Order));
    for (const data of [
      {},
      {
        title: ' ',
        due: '2023-01-01',
        terms: false,
        size: 'L',
        lines: [null, { qty: 2, to: 'x' }],
      },
      { title: 'a', terms: true, size: '', lines: [{ price: 1.5 }] },
    ]) {
      assert.deepEqual(back.validate(data), Order.validate(data));
    }
  });
});
