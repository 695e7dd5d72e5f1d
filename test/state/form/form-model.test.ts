import { expect, waitUntil } from '@open-wc/testing';
import { type as ark } from 'arktype';
import * as valibot from 'valibot';
import { z } from 'zod';
import {
  boolean,
  choice,
  decimal,
  fromJsonSchema,
  integer,
  list,
  model,
  text,
} from '../../../entries/index.js';
import { click, codes, leave, mountForm, part, paths, press, type } from '../../support/user.js';

const bare = (id, name = id) => `<validated-input id="${id}" name="${name}"></validated-input>`;

describe('a form with a model', () => {
  it('gives fields and plain controls their type, label and rules, unless attributes override them', async () => {
    const { v, a, b, form } =
      await mountForm(`<validated-input id="a" name="lines[0].qty" maxlength="1"></validated-input><input id="b" name="price" lang="de">
      <select name="size"><option></option><option>2</option></select><input type="checkbox" name="terms">`);
    const data = (v.data = { lines: [{ qty: 17 }], price: '1.5', size: 2, terms: false });
    v.model = model({
      lines: list(model({ qty: integer({ label: 'Quantity', maxLength: 9, min: 1 }) })),
      price: decimal(),
      size: choice([1, 2]),
      terms: boolean({ required: true }),
    });
    await a.updateComplete;
    expect([
      part(a, 'label').textContent,
      v.errors.map(({ code }) => code),
      b.value,
      v.dirty,
    ]).to.eql(['Quantity', ['maxlength', 'required'], '1,5', false]);
    form.size.value = '';
    form.size.value = '2';
    expect([data.size, new FormData(form).get('price')]).to.eql([2, '1.5']);
    v.model = null;
    expect([a.type, paths(v)]).to.eql(['text', ['lines[0].qty']]);
  });

  it('runs each row’s rules for that row alone, and validates parts that have no field', async () => {
    const runs = [];
    const Span = model(
      { from: integer(), to: integer() },
      {
        rules: [
          ({ from, to }, { path }) => (
            runs.push(path),
            to < from ? { message: 'Order', paths: ['to'] } : undefined
          ),
        ],
      },
    );
    const { v, a, b } = await mountForm(
      [0, 1]
        .map((row) => bare(`x${row}`, `spans[${row}].from`) + bare('ab'[row], `spans[${row}].to`))
        .join(''),
    );
    v.model = model({ id: text({ required: true }), spans: list(Span, { maxItems: 1 }) });
    v.data = {
      spans: [
        { from: 5, to: 6 },
        { from: 5, to: 6 },
      ],
    };
    expect(paths(v)).to.eql(['id', 'spans']);
    runs.length = 0;
    b.value = '1';
    expect([runs, codes(a), codes(b)]).to.eql([['spans[1]'], [], ['custom']]);
  });

  it('requires an optional group’s fields only once one is filled in', async () => {
    const { v, zip } = await mountForm(bare('town', 'ship.town') + bare('zip', 'ship.zip'));
    v.model = model({
      ship: model({ town: text({ required: true }), zip: text() }, { optional: true }),
    });
    expect(v.invalid).to.equal(false);
    await type(zip, '1');
    expect(paths(v)).to.eql(['ship.town']);
  });

  it('gives a pair of radios a boolean value', async () => {
    const { v, form } = await mountForm(
      '<input type="radio" name="r" value="true"><input type="radio" name="r" value="false">',
    );
    Object.assign(v, { model: model({ r: boolean() }), data: { r: true } });
    await click(form.r[1]);
    expect(v.data).to.eql({ r: false });
  });

  it('converts the items of a checkbox group to the model’s type', async () => {
    const { v, form } = await mountForm(
      '<input type="checkbox" name="days" value="1"><input type="checkbox" name="days" value="2">',
    );
    v.model = model({ days: list(choice([1, 2]), { maxItems: 1 }) });
    v.data = { days: [2] };
    await click(form.days[0]);
    expect([v.data.days, codes(v)]).to.eql([[1, 2], ['maxlength']]);
  });

  it('writes data that its JSON Schema accepts', async () => {
    const { v, a } = await mountForm(bare('a'));
    v.model = fromJsonSchema({ type: 'object', properties: { a: { type: 'integer' } } });
    v.data = { a: 1 };
    a.value = '';
    expect([JSON.stringify(v.data), v.model.validate(v.data).valid]).to.eql(['{}', true]);
  });

  for (const [library, schema] of Object.entries({
    zod: z.object({
      name: z.string().min(2, 'Longer'),
      age: z.number().optional(),
      note: z.string().nullable(),
    }),
    valibot: valibot.object({
      name: valibot.pipe(valibot.string(), valibot.minLength(2, 'Longer')),
      age: valibot.optional(valibot.number()),
      note: valibot.nullable(valibot.string()),
    }),
    ArkType: ark({
      name: ark('string >= 2').configure({ message: 'Longer' }),
      'age?': 'number',
      note: 'string | null',
    }),
  })) {
    it(`takes a schema from ${library}, and shows its messages`, async () => {
      const { v, name, age, submits } = await mountForm(
        `${bare('name')}<validated-input id="age" name="age" type="integer"></validated-input>${bare('note')}`,
      );
      v.model = schema;
      expect(paths(v)).to.eql(['name']);
      await type(name, 'A');
      await press('Enter');
      expect(v.errors).to.eql([{ path: 'name', code: 'custom', message: 'Longer' }]);
      await press('l', 'Enter');
      await type(age, 'x');
      expect([submits.length, codes(v)]).to.eql([1, ['type']]);
    });
  }

  it('waits for an asynchronous schema, and reads types from it', async () => {
    const { v, age } = await mountForm(bare('age'));
    v.model = z.object({ age: z.int().refine(async (years) => years > 17, 'Too young') });
    await type(age, '9');
    leave();
    await waitUntil(() => age.validationMessage === 'Too young');
    age.value = '20';
    expect(await v.validate()).to.equal(true);
  });
});
