// Checks two laws on generated schemas and records.
import { expect, waitUntil } from '@open-wc/testing';
import { fromJsonSchema } from '../../entries/index.js';
import { range, seededPicker } from '../support/random.js';
import { boolean, draw, integer, object, string } from '../support/schema-form.js';

const RUNS = 80;
const KEYS = ['a', 'b', 'c', 'd'];

/** Each schema with some of its valid values. */
const LEAVES = [
  [string, ['', 'x', ' 5 ', 'a\r\nb']],
  [{ ...integer, default: 3 }, [0, 7]],
  [{ type: 'number' }, [7, 1.5]],
  [boolean, [true, false]],
  [{ type: ['boolean', 'null'], default: true }, [true, false, null]],
  [{ enum: ['x', 7, false] }, ['x', 7, false]],
  [{ anyOf: [{ const: 'x' }, { const: 'y' }, string] }, ['x', 'z', '']],
  [{ type: 'array', items: { enum: ['x', 'y'] } }, [[], ['y', 'x']]],
  [{}, ['', '5', 'true', 5, 1e-7, 0.1 + 0.2, 1e21, false, null, [], { z: 1, y: [null] }]],
];

function generator(seed) {
  const pick = seededPicker(seed);
  const shuffled = (items) =>
    items
      .map((item) => [pick(range(0, 99)), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);

  function leaf() {
    const [schema, values] = pick(LEAVES);
    return { schema: { ...schema }, value: pick(values) };
  }

  function group(depth) {
    const parts = shuffled(KEYS)
      .slice(pick([0, 1, 2]))
      .map((key) => [key, any(depth - 1)]);
    const present = shuffled(parts).slice(pick([0, 0, 1]));
    const required = present.slice(0, pick([0, 1])).map(([key]) => key);
    return {
      schema: object(Object.fromEntries(parts.map(([key, { schema }]) => [key, schema])), {
        required,
      }),
      value: Object.fromEntries(present.map(([key, { value }]) => [key, value])),
    };
  }

  function union(depth, variant = any) {
    const variants = range(1, 3).map(() => variant(depth - 1));
    return { schema: { anyOf: variants.map(({ schema }) => schema) }, value: pick(variants).value };
  }

  function list(depth) {
    const { schema, value } = any(depth - 1);
    return { schema: { type: 'array', items: schema }, value: [value] };
  }

  function any(depth) {
    return depth > 0 ? pick([leaf, leaf, group, union, list])(depth) : leaf();
  }
  return { pick, group, union };
}

/** Calls `check` with a form that shows each generated case in turn. */
async function forEachCase(generate, check) {
  const form = await draw(object({}), {});
  for (const seed of range(1, RUNS)) {
    const { schema, value } = generate(generator(seed * 7919));
    form.v.model = fromJsonSchema(schema);
    form.v.load(structuredClone(value));
    await form.v.updateComplete;
    await check(form, schema, value, `Seed ${seed}: ${JSON.stringify({ schema, value })}`);
  }
}

describe('<model-form> with generated schemas', () => {
  it('saves an untouched record as it came, with its key order', async () => {
    await forEachCase(
      ({ group }) => group(3),
      async ({ v, all }, _schema, value, about) => {
        let sent;
        v.send = (values) => void (sent = values);
        expect([v.dirty, v.errors], about).to.eql([false, []]);
        all('form')[0].requestSubmit();
        await waitUntil(() => sent, about, { interval: 1 });
        expect(JSON.stringify(sent), about).to.equal(JSON.stringify(value));
      },
    );
  }).timeout(30_000);

  it('deletes no value that stays valid when another variant is picked', async () => {
    await forEachCase(
      ({ union, group }) => union(1, group),
      ({ v, selector }, { anyOf }, value, about) => {
        for (const [index, { properties }] of anyOf.entries()) {
          v.load(structuredClone(value));
          selector().value = index;
          selector().dispatchEvent(new Event('change'));
          for (const [key, each] of Object.entries(value)) {
            const isValid = fromJsonSchema(properties[key] ?? {}).validate(each).valid;
            if (isValid) expect(v.data[key], `${key} in ${index}. ${about}`).to.eql(each);
          }
          v.cancel();
          expect(JSON.stringify(v.data), about).to.equal(JSON.stringify(value));
        }
      },
    );
  }).timeout(30_000);
});
