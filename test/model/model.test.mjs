import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import ts from 'typescript';
import 'validated-elements/locales/de.js';
import {
  boolean,
  choice,
  date,
  decimal,
  email,
  field,
  integer,
  list,
  loadLanguage,
  model,
  modelOf,
  number,
  text,
  toProblem,
} from 'validated-elements/model';

const said = ({ errors }) => errors.map(({ path, code }) => `${path} ${code}`);
const Line = model({ qty: integer({ required: true, min: 1 }), price: decimal({ scale: 2 }) });
const Order = model({
  title: text({ label: 'Title', required: true, minLength: 3, pattern: '[A-Z].*' }),
  due: date(),
  size: choice([1, 2]),
  paid: boolean(),
  ship: model({ town: text({ required: true }), zip: text() }, { optional: true }),
  lines: list(Line, { maxItems: 2 }),
});

describe('a model', () => {
  it('gives every named key a value, and leaves out the rest', () => {
    assert.deepEqual(
      Order.validate({
        title: 'Abc',
        admin: true,
        ship: { town: '' },
        lines: [{ qty: 1, price: 1.5, x: 1 }],
      }),
      {
        valid: true,
        errors: [],
        warnings: [],
        value: {
          title: 'Abc',
          due: null,
          size: null,
          paid: false,
          ship: null,
          lines: [{ qty: 1, price: '1.5' }],
        },
      },
    );
  });

  it('reports every failing rule at its path', () => {
    assert.deepEqual(
      said(
        Order.validate({
          title: 'a',
          due: '1/2/2024',
          size: '1',
          paid: 'yes',
          ship: { zip: '1' },
          lines: [{ qty: '1' }, null, { qty: 0, price: 0.1 + 0.2 }],
        }),
      ),
      [
        'title minlength',
        'title pattern',
        'due type',
        'size type',
        'paid type',
        'ship.town required',
        'lines maxlength',
        'lines[0].qty type',
        'lines[1] type',
        'lines[2].qty min',
        'lines[2].price type',
      ],
    );
  });

  it('checks a required boolean, a required list, equals and a mask', () => {
    const Form = model({
      terms: boolean({ required: true }),
      tags: list(text(), { required: true }),
      a: text(),
      b: text({ equals: 'a' }),
      zip: text({ mask: '99[-9]' }),
    });
    assert.deepEqual(said(Form.validate({ terms: false, a: 'x', b: 'y', zip: '12-' })), [
      'terms required',
      'tags required',
      'b equals',
      'zip mask',
    ]);
    assert.deepEqual(
      said(Form.validate({ terms: true, tags: ['t'], a: 'x', b: 'x', zip: '12-3' })),
      [],
    );
  });

  it('never throws, whatever the data', () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    const near = fc.dictionary(
      fc.constantFrom(...Object.keys(Order.fields), '__proto__'),
      anything,
    );
    fc.assert(
      fc.property(fc.oneof(anything, near), (data) => Array.isArray(Order.validate(data).errors)),
      { seed: 1, numRuns: 1000 },
    );
    assert.deepEqual(
      said(
        Order.validate({
          get title() {
            throw new Error('No');
          },
        }),
      ),
      ['title type'],
    );
    assert.deepEqual(said(model({ constructor: text({ required: true }) }).validate({})), [
      'constructor required',
    ]);
  });

  it('refuses text, lists and nesting that exceed the limits', () => {
    assert.deepEqual(said(Order.validate({ title: 'A'.repeat(100_001), lines: Array(100_001) })), [
      'title limit',
      'lines limit',
    ]);
    let [Deep, data] = [model({}), {}];
    for (let depth = 0; depth < 70; depth++) [Deep, data] = [model({ a: Deep }), { a: data }];
    assert.deepEqual(
      Deep.validate(data).errors.map(({ code }) => code),
      ['limit'],
    );
  });

  it('runs an object rule only if the fields it reads are valid, with paths relative to the object', () => {
    const Span = model(
      { from: integer({ required: true }), to: integer(), note: text({ maxLength: 1 }) },
      {
        rules: [
          ({ from, to }) =>
            from.toFixed() && to < from ? { message: 'Order', paths: ['from', 'to'] } : undefined,
        ],
      },
    );
    const Plan = model({ spans: list(Span) });
    assert.deepEqual(said(Plan.validate({ spans: [{ to: 1 }, { from: 2, to: 1, note: 'xx' }] })), [
      'spans[0].from required',
      'spans[1].note maxlength',
      'spans[1].from custom',
      'spans[1].to custom',
    ]);
  });

  it('can be extended with async rules, which get services and run only if other checks pass', async () => {
    const asked = [];
    const Shared = model({
      mail: email({
        required: true,
        rules: [{ check: (mail) => mail.endsWith('.org') || 'Unusual', severity: 'warning' }],
      }),
    });
    const Stored = Shared.extend({
      id: integer(),
      mail: [
        async (mail, { services }) => (
          asked.push(mail),
          services.taken.includes(mail) ? 'Taken' : undefined
        ),
      ],
    });
    const check = (mail) => Stored.validateAsync({ mail }, { services: { taken: ['a@b.org'] } });
    assert.deepEqual(
      [said(await check('a@b.org')), said(await check('a@')), asked],
      [['mail custom'], ['mail type'], ['a@b.org']],
    );
    const { valid, warnings } = await check('a@b.net');
    assert.deepEqual(
      [valid, warnings.length, Shared.validate({ mail: 'a@b.org' }).valid],
      [true, 1, true],
    );
  });

  it('is invalid if a rule rejects, or is async in a synchronous validation', async () => {
    const check = (rule) => model({ a: text({ rules: [rule] }) });
    assert.equal(check(async () => {}).validate({ a: 'x' }).valid, false);
    assert.equal(
      (await check(() => Promise.reject(new Error('down'))).validateAsync({ a: 'x' })).valid,
      false,
    );
  });

  it('formats messages in the locale of each call', async () => {
    const message = (locale) =>
      model({ n: number({ min: 1234.5 }) }).validate({ n: 1 }, { locale }).errors[0].message;
    assert.match(message('de-DE'), /1\.234,5/);
    assert.doesNotMatch(message('de-DE'), /Enter/);
    assert.deepEqual(
      [message(), message('not a locale'), message('fr')],
      ['Enter 1,234.5 or more.', 'Enter 1,234.5 or more.', 'Enter 1\u202f234,5 or more.'],
    );
    await loadLanguage('fr-CA');
    assert.doesNotMatch(message('fr'), /Enter/);
    assert.equal(
      Order.validate({}, { messages: { required: '{label}?' } }).errors[0].message,
      'Title?',
    );
  });

  it('has errors that toProblem() converts to problem details', () => {
    assert.deepEqual(
      toProblem([{ path: 'a/b[0].c d', code: 'min', message: 'More' }], { status: 409 }),
      {
        type: 'about:blank',
        title: 'Unprocessable Content',
        status: 409,
        errors: [{ pointer: '#/a~1b/0/c%20d', detail: 'More', code: 'min' }],
      },
    );
  });

  it('is a Standard Schema, and is synchronous unless a rule is async', async () => {
    assert.deepEqual(Line['~standard'].validate({ qty: 1 }), { value: { qty: 1, price: null } });
    assert.deepEqual(Order['~standard'].validate({ title: 'Abc', lines: [{}] }).issues[0].path, [
      'lines',
      0,
      'qty',
    ]);
    assert.equal(
      (await Line.extend({ qty: [async () => 'No'] })['~standard'].validate({ qty: 1 })).issues[0]
        .message,
      'No',
    );
    assert.equal(
      Line['~standard'].jsonSchema.input({ target: 'draft-07' }).properties.qty.minimum,
      1,
    );
  });
});

describe('a form post', () => {
  const post = (query, options) =>
    Order.validate(new URLSearchParams(`title=Abc&${query}`), options);

  it('is read by its names, as typed or as the elements submit it', () => {
    assert.deepEqual(
      post(
        'due=1.2.2024&size=2&paid=on&ship.town=&lines[0].qty=1.000&lines[0].price=1,5&lines[1][qty]=2&lines[1][price]=12.50',
        { locale: 'de' },
      ).value,
      {
        title: 'Abc',
        due: '2024-02-01',
        size: 2,
        paid: true,
        ship: null,
        lines: [
          { qty: 1000, price: '1.5' },
          { qty: 2, price: '12.50' },
        ],
      },
    );
  });

  it('has errors at the indexes that were posted', () =>
    assert.deepEqual(said(post('lines[3].qty=1&lines[7].qty=0')), ['lines[7].qty min']));

  it('is refused if a number is ambiguous, unless spelling is given', () => {
    const price = (spelling) =>
      model({ p: decimal() }).validate(new URLSearchParams('p=1.234'), { locale: 'de', spelling });
    assert.deepEqual(
      [said(price()), price('text').value.p, price('canonical').value.p],
      [['p type'], '1234', '1.234'],
    );
  });

  it('may hold loosely typed text, which plain data may not', () => {
    const Contact = model({ to: email(), on: date() });
    const typed = { to: 'Shop <shop@example.org>', on: '20261221' };
    const posted = new URLSearchParams(typed);
    assert.deepEqual(Contact.validate(posted).value, { to: 'shop@example.org', on: '2026-12-21' });
    for (const result of [
      Contact.validate(typed),
      Contact.validate(posted, { spelling: 'canonical' }),
    ]) {
      assert.deepEqual(said(result), ['to type', 'on type']);
    }
  });

  it('explains invalid text, ignores __proto__, and refuses a repeated name or a file as text', () => {
    assert.match(post('due=2/30/2024').errors[0].message, /no such date/);
    assert.deepEqual(said(post('title=Again&__proto__[x]=1&lines[99999999].qty=1')), [
      'title type',
    ]);
    const data = new FormData();
    data.set('title', new Blob(['Abc']));
    assert.deepEqual([said(Order.validate(data)), {}.x], [['title type'], undefined]);
  });
});

describe('@field', () => {
  const source = `
    class Person { @field(text({ required: true })) name = ''; }
    class Pupil extends Person { #age = 0; @field(integer({ min: 5 })) get age() { return this.#age; } }
    result.push(Person, Pupil);`;
  for (const experimentalDecorators of [false, true]) {
    it(`works under ${experimentalDecorators ? 'experimental' : 'standard'} decorators, through inheritance`, () => {
      const { outputText } = ts.transpileModule(source, {
        compilerOptions: { target: 'ES2022', experimentalDecorators },
      });
      const result = [];
      new Function('field', 'text', 'integer', 'result', outputText)(field, text, integer, result);
      assert.deepEqual(
        result.map((Class) => said(modelOf(Class).validate(new Class()))),
        [['name required'], ['name required', 'age min']],
      );
    });
  }
});
