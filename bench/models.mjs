import assert from 'node:assert/strict';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import * as v from 'valibot';
import * as kit from 'validated-elements/model';
import { z } from 'zod';
import { interleave, round } from './tools.mjs';

const ROLES = ['admin', 'editor', 'viewer'];
const ZIP = /^\d{5}$/;

const ours = kit.model({
  name: kit.text({ required: true, minLength: 2, maxLength: 40 }),
  city: kit.text({ required: true, maxLength: 40 }),
  note: kit.text({ maxLength: 200 }),
  zip: kit.text({ required: true, pattern: ZIP }),
  email: kit.email({ required: true }),
  born: kit.date({ required: true }),
  age: kit.integer({ required: true, min: 0, max: 150 }),
  score: kit.number({ required: true, min: 0, max: 100 }),
  role: kit.choice(ROLES, { required: true }),
  active: kit.boolean(),
});

const zod = z.object({
  name: z.string().min(2).max(40),
  city: z.string().min(1).max(40),
  note: z.string().max(200).nullish(),
  zip: z.string().regex(ZIP),
  email: z.email(),
  born: z.iso.date(),
  age: z.int().min(0).max(150),
  score: z.number().min(0).max(100),
  role: z.enum(ROLES),
  active: z.boolean(),
});

const valibot = v.object({
  name: v.pipe(v.string(), v.minLength(2), v.maxLength(40)),
  city: v.pipe(v.string(), v.minLength(1), v.maxLength(40)),
  note: v.nullish(v.pipe(v.string(), v.maxLength(200))),
  zip: v.pipe(v.string(), v.regex(ZIP)),
  email: v.pipe(v.string(), v.email()),
  born: v.pipe(v.string(), v.isoDate()),
  age: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(150)),
  score: v.pipe(v.number(), v.minValue(0), v.maxValue(100)),
  role: v.picklist(ROLES),
  active: v.boolean(),
});

const person = (at) => ({
  name: `Name ${at}`,
  city: 'Springfield',
  note: 'A short note',
  zip: `${10_000 + at}`,
  email: `user${at}@example.org`,
  born: `19${50 + (at % 50)}-03-1${at % 10}`,
  age: at % 90,
  score: at / 10,
  role: ROLES[at % 3],
  active: at % 2 === 0,
});

const FLAT = {
  schema: kit.toJsonSchema(ours, { target: 'draft-07', extensions: false }),
  record: person,
  spoil: (record) => ({ ...record, name: 'x', email: 'nobody', age: 200 }),
};

const text = (maxLength) => ({ type: 'string', minLength: 1, maxLength });
const digits = (count) => ({ type: 'string', pattern: `^\\d{${count}}$` });
const ref = (name) => ({ $ref: `#/definitions/${name}` });
const object = (properties) => ({ type: 'object', required: Object.keys(properties), properties });

const address = (at) => ({ street: `${at} Main Street`, city: 'Salem', zip: `${10_000 + at}` });

/** An order with two addresses and three lines. */
const REFERENCES = {
  schema: {
    ...object({
      email: { type: 'string', format: 'email' },
      billing: ref('address'),
      shipping: ref('address'),
      lines: { type: 'array', minItems: 1, items: ref('line') },
    }),
    definitions: {
      address: object({ street: text(80), city: text(40), zip: digits(5) }),
      line: object({
        sku: text(20),
        count: { type: 'integer', minimum: 1 },
        price: { type: 'number', minimum: 0 },
      }),
    },
  },
  record: (at) => ({
    email: `user${at}@example.org`,
    billing: address(at),
    shipping: address(at + 1),
    lines: [1, 2, 3].map((count) => ({ sku: `A-${at}-${count}`, count, price: at / 4 })),
  }),
  spoil: (record) => ({
    ...record,
    email: 'nobody',
    billing: { ...record.billing, zip: '1' },
    lines: record.lines.with(1, { ...record.lines[1], count: 0 }),
  }),
};

const METHODS = [
  { kind: 'card', holder: 'Ada Lovelace', number: '4111111111111111', expires: '2030-01-31' },
  { kind: 'bank', holder: 'Ada Lovelace', account: '12345678', branch: '123456' },
  { kind: 'wallet', holder: 'Ada Lovelace', email: 'ada@example.org' },
];
const method = (kind, more) => object({ kind: { const: kind }, holder: text(40), ...more });

/** A payment by one of three methods, with a note that may be null. */
const UNIONS = {
  schema: object({
    reference: text(20),
    amount: { type: 'number', exclusiveMinimum: 0 },
    note: { anyOf: [text(200), { type: 'null' }] },
    method: {
      oneOf: [
        method('card', { number: digits(16), expires: { type: 'string', format: 'date' } }),
        method('bank', { account: digits(8), branch: digits(6) }),
        method('wallet', { email: { type: 'string', format: 'email' } }),
      ],
    },
  }),
  record: (at) => ({
    reference: `P-${at}`,
    amount: 1 + at / 4,
    note: at % 2 === 0 ? 'A short note' : null,
    method: METHODS[at % 3],
  }),
  spoil: (record) => ({
    ...record,
    reference: '',
    amount: 0,
    method: { ...record.method, holder: '' },
  }),
};

const when = (key, value) => object({ [key]: { const: value } });

/** A customer whose country decides the postcode's form, and who needs a tax number as a company. */
const CONDITIONS = {
  schema: {
    ...object({
      name: text(40),
      email: { type: 'string', format: 'email' },
      kind: { enum: ['person', 'company'] },
      country: { enum: ['US', 'AT'] },
      street: text(80),
      city: text(40),
      zip: { type: 'string' },
    }),
    allOf: [
      {
        if: when('country', 'US'),
        then: object({ zip: digits(5) }),
        else: object({ zip: digits(4) }),
      },
      { if: when('kind', 'company'), then: object({ tax: digits(9) }) },
    ],
  },
  record: (at) => ({
    name: `Name ${at}`,
    email: `user${at}@example.org`,
    kind: at % 3 === 0 ? 'company' : 'person',
    country: at % 2 === 0 ? 'US' : 'AT',
    ...address(at),
    zip: `${(at % 2 === 0 ? 10_000 : 1000) + at}`,
    ...(at % 3 === 0 && { tax: '123456789' }),
  }),
  spoil: (record) => ({ ...record, name: '', email: 'nobody', zip: '1' }),
};

const RECORDS = 1000;
const PASSES = 10;
const ROUNDS = 21;

/** The records come from `JSON.parse`, as they do on a server. */
function recordSets({ record, spoil }) {
  const valid = Array.from({ length: RECORDS }, (_, at) => record(at));
  return JSON.parse(JSON.stringify({ valid, 'three errors': valid.map(spoil) }));
}

/** Returns the nanoseconds of CPU time for each record. `count` gives a record's number of errors. */
function time(count, records, isExpected) {
  const start = process.cpuUsage();
  let unexpected = 0;
  for (let pass = 0; pass < PASSES; pass++) {
    for (const record of records) if (!isExpected(count(record))) unexpected++;
  }
  const { user, system } = process.cpuUsage(start);
  assert.equal(unexpected, 0);
  return ((user + system) * 1000) / (PASSES * RECORDS);
}

/** ajv also reports each failed variant and condition, so it may find more than three errors. */
function subject(kind, count, mayFindMore) {
  const sets = recordSets(kind);
  const hasThree = (errors) => errors === 3 || (mayFindMore && errors > 3);
  return () => ({
    valid: time(count, sets.valid, (errors) => errors === 0),
    'three errors': time(count, sets['three errors'], hasThree),
  });
}

const SCHEMAS = { flat: FLAT, $ref: REFERENCES, unions: UNIONS, conditions: CONDITIONS };

function subjects() {
  const all = {
    'model()': subject(FLAT, (record) => ours.validate(record).errors.length),
    zod: subject(FLAT, (record) => zod.safeParse(record).error?.issues.length ?? 0),
    valibot: subject(FLAT, (record) => v.safeParse(valibot, record).issues?.length ?? 0),
  };
  for (const [name, kind] of Object.entries(SCHEMAS)) {
    const made = kit.fromJsonSchema(kind.schema);
    const ajv = addFormats(new Ajv({ allErrors: true })).compile(kind.schema);
    all[`${name}: fromJsonSchema()`] = subject(
      kind,
      (record) => made.validate(record).errors.length,
    );
    all[`${name}: ajv`] = subject(kind, (record) => (ajv(record) ? 0 : ajv.errors.length), true);
  }
  return all;
}

/** All subjects take turns in one process, so the engine cannot tune shared code for one schema. */
export default async function models() {
  const all = subjects();
  const rows = await interleave(Object.keys(all), ROUNDS, (name) => all[name]());
  const ratios = (name, against) =>
    Object.fromEntries(
      Object.entries(rows[name]).map(([set, nanoseconds]) => [
        set,
        round(nanoseconds / Math.min(...against.map((other) => rows[other][set]))),
      ]),
    );
  rows['model() ÷ better of zod, valibot'] = ratios('model()', ['zod', 'valibot']);
  for (const name of Object.keys(SCHEMAS)) {
    rows[`${name}: fromJsonSchema() ÷ ajv`] = ratios(`${name}: fromJsonSchema()`, [`${name}: ajv`]);
  }
  return rows;
}
