import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as valibot from 'valibot';
import { z } from 'zod';
import '../../entries/index.js';
import { SEED } from '../support/reading.js';
import { mountForm, tag } from '../support/user.js';

const [A, B, C] = ['Not an address', 'Sold out', 'Orders are closed'];
const ON_FIELDS = [`email: ${A}`, `lines[1].qty: ${B}`];
const ALL = [`: ${C}`, ...ON_FIELDS];

const Order = z
  .object({ email: z.email(A), lines: z.array(z.object({ qty: z.number().min(1, B) })) })
  .refine(() => false, C);
const sent = (secret) => ({ email: secret, lines: [{ qty: 1 }, { qty: 0 }] });
const zodError = (secret) => Order.safeParse(sent(secret), { reportInput: true }).error;
const valibotResult = (secret) => {
  const { object, pipe, string, email, array, number, minValue, safeParse } = valibot;
  const lines = array(object({ qty: pipe(number(), minValue(1, B)) }));
  return safeParse(object({ email: pipe(string(), email(A)), lines }), sent(secret));
};
const both = (item) => [item('email', A), item('lines[1].qty', B)];
const pointer = (path) => `/${path.replace(/\W+/g, '/')}`;

/** Each reply puts the secret `s` under every key that holds no message. */
const SHAPES = {
  'Hono, Standard Schema': [
    (s) => ({ data: sent(s), error: zodError(s).issues, success: false }),
    ALL,
  ],
  'Hono, zod': [
    (s) => ({ success: false, error: { name: 'ZodError', message: zodError(s).message } }),
    ALL,
  ],
  'Hono, valibot': [valibotResult, ON_FIELDS],
  'a ZodError': [zodError, ALL],
  'zod, tree': [(s) => z.treeifyError(zodError(s)), ALL],
  'zod, formatted': [(s) => z.formatError(zodError(s)), ALL],
  'zod, flattened': [
    (s) => ({ errors: z.flattenError(zodError(s)) }),
    [`: ${C}`, `lines: ${B}`, `email: ${A}`],
  ],
  'valibot, flattened': [(s) => valibot.flatten(valibotResult(s).issues), ON_FIELDS],
  Spring: [
    (s) => ({
      status: 400,
      error: 'Bad Request',
      trace: s,
      path: s,
      errors: both((field, defaultMessage) => ({
        codes: [s],
        arguments: [{ defaultMessage: s }],
        objectName: s,
        field,
        rejectedValue: s,
        code: s,
        defaultMessage,
      })),
    }),
    ON_FIELDS,
  ],
  'Spring, a value that it cannot convert': [
    (s) => ({
      errors: [{ field: 'email', bindingFailure: true, defaultMessage: `For input string: ${s}` }],
    }),
    ['email: This value is not allowed.'],
  ],
  'express-validator': [
    (s) => ({ errors: both((path, msg) => ({ type: s, value: s, location: s, path, msg })) }),
    ON_FIELDS,
  ],
  'express-validator, mapped': [
    (s) => Object.fromEntries(both((path, msg) => [path, { value: s, path, msg }])),
    ON_FIELDS,
  ],
  Ajv: [
    (s) =>
      both((path, message) => ({
        instancePath: pointer(path),
        schemaPath: s,
        keyword: s,
        params: { limit: s },
        data: s,
        message,
      })),
    ON_FIELDS,
  ],
  Joi: [
    (s) => ({
      _original: sent(s),
      details: both((path, message) => ({ path: [path], message, context: { value: s } })),
    }),
    ON_FIELDS,
  ],
  yup: [
    (s) => ({
      value: sent(s),
      errors: [A, B],
      inner: both((path, message) => ({ value: s, path, message, name: 'ValidationError' })),
    }),
    ON_FIELDS,
  ],
  'class-validator': [
    (s) => [{ target: sent(s), value: s, property: 'email', constraints: { isEmail: A } }],
    [`email: ${A}`],
  ],
  Symfony: [
    (s) => ({
      type: s,
      title: 'Failed',
      violations: both((propertyPath, title) => ({
        propertyPath,
        title,
        template: s,
        parameters: { value: s },
      })),
    }),
    ON_FIELDS,
  ],
  Django: [
    (s) => ({ email: [{ message: A, code: s }], __all__: [{ message: C, code: s }] }),
    [`: ${C}`, `email: ${A}`],
  ],
  'Django REST framework': [
    () => ({ email: [A], lines: [{}, { qty: [B] }], non_field_errors: [C] }),
    ALL,
  ],
  'Rails, details': [
    (s) => ({ author: [{ error: 'blank', value: s }] }),
    ['author_id: This value is not allowed.'],
  ],
  FastAPI: [
    (s) => ({
      detail: [
        {
          loc: ['body', 'lines', 1, 'Book', 'qty', 'int'],
          msg: B,
          type: s,
          input: s,
          ctx: { error: s },
        },
      ],
    }),
    [`lines[1].qty: ${B}`],
  ],
  GraphQL: [
    (s) => ({
      data: sent(s),
      errors: both((field, message) => ({
        message,
        path: [s],
        extensions: { field, code: s, stacktrace: [s] },
      })),
    }),
    ON_FIELDS,
  ],
  Mongoose: [
    (s) => ({
      errors: {
        email: {
          name: 'ValidatorError',
          message: A,
          path: 'email',
          value: s,
          properties: { value: s },
        },
      },
    }),
    [`email: ${A}`],
  ],
  NestJS: [
    (s) => ({ statusCode: 400, path: s, message: ['email is odd', C] }),
    [`: ${C}`, 'email: email is odd'],
  ],
  Fastify: [
    (s) => ({
      statusCode: 400,
      code: s,
      message: "body/lines/1/qty must be >= 1, body must have required property 'email'",
    }),
    ["email: must have required property 'email'", 'lines[1].qty: must be >= 1'],
  ],
  'a crash': [
    (s) => ({
      message: `${C}\n    at save (${s})`,
      stack: s,
      trace: [s],
      exception: { details: s },
    }),
    [`: ${C}`],
  ],
  'an unknown shape': [(s) => ({ ok: false, sent: sent(s), email: s, data: { email: [s] } }), []],
  'the data, sent back': [(s) => ({ ...sent(s), id: 7 }), []],
};

const FIELDS = ['email', 'lines[0].qty', 'lines[1].qty', 'author_id', 'password']
  .map((name, at) =>
    tag(`f${at}`, `name="${name}" ${name === 'password' ? 'type="password"' : ''}`),
  )
  .join('');
const said = (form) => form.errors.map(({ path, message }) => `${path}: ${message}`);

describe('a reply', () => {
  for (const [source, [reply, expected]] of Object.entries(SHAPES)) {
    it(`from ${source} shows its messages on their fields, and no other text from the reply`, async () => {
      const { v } = await mountForm(FIELDS);
      const secrets = fc.array(fc.stringMatching(/^[A-Za-z\d!]{1,8}$/), {
        minLength: 1,
        maxLength: 3,
      });
      const property = fc.property(secrets, (words) => {
        v.setErrors(reply(words.join(' ')));
        expect(said(v)).to.eql(expected);
      });
      fc.assert(property, { ...SEED, numRuns: 25 });
    });
  }

  it('that quotes a password is shown with the password hidden', async () => {
    const { v, f4 } = await mountForm(FIELDS);
    f4.value = 'short';
    v.setErrors({ errors: { password: ['Too short: received "short"'] } });
    expect(said(v)).to.eql(['password: Too short: received •••']);
  });

  it('with one sentence for each field shows each sentence on its field', async () => {
    const { v } = await mountForm(FIELDS);
    v.setErrors({ email: A, 'lines[1].qty': B });
    expect(said(v)).to.eql(ON_FIELDS);
  });

  const cyclic = { errors: {} };
  cyclic.errors.a = cyclic.errors.b = cyclic.errors;
  for (const [kind, reply] of Object.entries({
    cyclic,
    deep: Array.from({ length: 10_000 }).reduce((errors) => ({ errors }), [A]),
    huge: { errors: Array(200_000).fill(A) },
  })) {
    it(`that is ${kind} gives one general message`, async () => {
      const { v } = await mountForm(FIELDS);
      v.setErrors(reply);
      expect(said(v).join()).to.match(/^: Saving could not be confirmed[^:]*$/);
    });
  }
});
