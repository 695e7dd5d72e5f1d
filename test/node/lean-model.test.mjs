import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { bundle } from '../support/bundle.mjs';

const LEAN = 'validated-elements/lean/model.js';
const FULL = 'validated-elements/model';

async function bundled(contents) {
  const { text, bytes, inputs } = await bundle(contents);
  const used = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return { text, bytes, inputs: used.join() };
}

/** Calls `work` with an entry's exports, in a process that has loaded no other entry. */
function inProcess(entry, work) {
  const input = `import * as kit from '${entry}'; console.log(JSON.stringify(await (${work})(kit)));`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  return { result: JSON.parse(stdout), logged: stderr };
}

describe('the size of a lean model', () => {
  it('is at most 12,000 bytes gzipped for model() and text()', async () => {
    const { bytes, inputs } = await bundled(`export { model, text } from '${LEAN}';`);
    assert.ok(bytes <= 12_000, `${bytes} bytes`);
    assert.doesNotMatch(
      inputs,
      /types\/(index|standard|date|email)|post-tree|read-post|mask|json-schema/,
    );
  });

  it('grows only by the types that are used, which work in the bundle', async () => {
    const { text, inputs } = await bundled(`import { iban, model } from '${LEAN}';
      console.log(model({ to: iban() }).validate({ to: 'DE00 3704 0044 0532 0130 00' }).errors[0].message);`);
    const printed = execFileSync(process.execPath, ['--input-type=module'], { input: text });
    assert.match(`${printed}`, /has a typing error/);
    assert.doesNotMatch(inputs, /types\/(index|standard|date|email|integer)/);
  });
});

describe('a lean model', () => {
  async function verdicts(kit) {
    const { boolean, choice, file, list, model, text } = kit;
    const types =
      'text password letters email tel url integer number decimal date time datetime percent month card iban';
    const limits = [
      {},
      { required: true, minLength: 3, pattern: '\\S+' },
      { min: 1, max: 9, step: 2 },
      { min: '2026-02-01' },
    ];
    const fields = [
      ...types.split(' ').flatMap((name) => limits.map((options) => kit[name](options))),
      boolean({ required: true }),
      choice(['abc', 5]),
      file(),
      list(text(), { minItems: 2 }),
      model({ a: text({ required: true }), b: text({ equals: 'a' }) }),
      text({ required: true, when: ({ other }) => other }),
      text({ rules: [(value) => value === 'abc' || 'Enter abc.'] }),
    ];
    const texts =
      'abc|| |a b|0.125|2026-01-31|2026-02-30|2026-03|14:30|2026-01-31T14:30|a@example.org|https://example.org/|4111111111111111|DE89370400440532013000';
    const values = [...texts.split('|'), null, true, 5, 4, 0.5, 1e21, ['a'], { a: 'x', b: 'y' }];
    await kit.loadLanguage('de');
    return fields.flatMap((field) =>
      ['en', 'de'].flatMap((locale) =>
        values.map((value) => model({ value: field }).validate({ value, other: true }, { locale })),
      ),
    );
  }

  it('gives the values, errors and messages that the full model gives', () => {
    const lean = inProcess(LEAN, verdicts);
    const messages = new Set(
      lean.result.flatMap(({ errors }) => errors.map(({ message }) => message)),
    );
    assert.ok(messages.size > 40 && lean.result.some(({ valid }) => valid));
    assert.deepEqual(lean, inProcess(FULL, verdicts));
    assert.equal(lean.logged, '');
  });

  it('names the import for each part that it lacks, and has them all after that import', () => {
    const { result, logged } = inProcess(LEAN, async ({ list, model, text }) => {
      const Order = model({ code: text({ mask: '99' }), tags: list(text()) });
      const attempts = [
        () => Order.validate({ code: '12' }).errors,
        () => Order.validate(new URLSearchParams('tags=a')).errors,
        () => Order.validate(new FormData()).errors,
        () => Order.validate({ 'tags[0]': 'a' }).errors,
        () => Order['~standard'].jsonSchema.input({ target: 'draft-07' }) && [],
      ];
      function messagesOf(attempt) {
        try {
          return attempt().map(({ message }) => message);
        } catch ({ message }) {
          return [message];
        }
      }
      const before = attempts.map(messagesOf);
      await import('validated-elements/model');
      return {
        before,
        after: attempts.map(messagesOf),
        short: Order.validate({ code: '1' }).errors,
      };
    });
    const needs = (subject) => [`${subject} needs import '${FULL}'.`];
    const [mask, post, schema] = ['A mask', 'Reading a form post', 'Writing a JSON Schema'].map(
      needs,
    );
    assert.deepEqual(result.before, [mask, post, post, post, schema]);
    assert.deepEqual(logged.trim().split('\n'), [...mask, ...post, ...schema]);
    assert.deepEqual(result.after, [[], [], [], [], []]);
    assert.match(result.short[0].message, /^Enter it in the form/);
  });

  it('logs the import for a type that no builder has defined', () => {
    const { result, logged } = inProcess(LEAN, async ({ model, ofType, phone }) => {
      const Call = model({ day: ofType('date')(), to: phone() });
      const count = () => Call.validate({ day: '2026-01-31', to: '+442079460958' }).errors.length;
      const before = count();
      await import('validated-elements/types/date.js');
      await import('validated-elements/types/phone.js');
      return [before, count()];
    });
    assert.deepEqual(result, [2, 0]);
    assert.match(logged, /types\/date\.js[^]*types\/phone\.js/);
  });

  it("lets an app's own type win over percent, as the full model does", () => {
    const { result } = inProcess(LEAN, ({ defineType, model, percent }) => {
      defineType('percent', { parse: (text) => `${text}!` });
      return model({ share: percent() }).validate({ share: 'half' }).value;
    });
    assert.deepEqual(result, { share: 'half!' });
  });
});
