import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { choice, fromJsonSchema, model, toJsonSchema } from 'validated-elements/model';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const string = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const read = (name, schemas, top = { openapi: '3.0.3' }) =>
  fromJsonSchema(ref(name), { document: { ...top, components: { schemas } } });
const said = (schema, value) =>
  schema.validate(value).errors.map(({ path, code }) => `${path} ${code}`);

describe("OpenAPI's discriminator", () => {
  const discriminator = { propertyName: 'kind' };
  const Cat = object({ kind: string, lives: { type: 'integer' } });
  const Dog = object({ kind: string, bark: string }, { required: ['bark'] });
  const variants = [ref('Cat'), ref('Dog')];
  const children = { Cat: { allOf: [ref('Pet'), Cat] }, Dog: { allOf: [ref('Pet'), Dog] } };

  for (const [style, schemas] of Object.entries({
    oneOf: { Cat, Dog, Pet: { oneOf: variants, discriminator } },
    anyOf: { Cat, Dog, Pet: { anyOf: variants, discriminator } },
    'a dereferenced document': { Cat, Dog, Pet: { oneOf: [Cat, Dog], discriminator } },
    'a parent': { ...children, Pet: object({ kind: string }, { discriminator }) },
    'a parent that lists its children': {
      ...children,
      Pet: object({ kind: { enum: ['Cat', 'Dog'] } }, { oneOf: variants, discriminator }),
    },
  })) {
    it(`picks the variant in ${style}, also after a round trip`, () => {
      const Pet = read('Pet', schemas);
      for (const each of [Pet, fromJsonSchema(toJsonSchema(Pet))]) {
        assert.deepEqual(said(each, { kind: 'Dog', bark: 'low' }), []);
        assert.deepEqual(said(each, { kind: 'Dog' }), ['bark required']);
        assert.deepEqual(said(each, { kind: 'Cat', lives: 'x', bark: 'low' }), ['lives type']);
        assert.equal(each.validate({ kind: 'Fish' }).valid, false);
      }
      assert.deepEqual(said(Pet, { kind: 'Fish', lives: 'x' }), ['kind type']);
      assert.deepEqual(said(Pet, { bark: 'low' }), ['kind required']);
      assert.deepEqual(said(read('Dog', schemas), { kind: 'Dog' }), ['bark required']);
    });
  }

  it('follows a mapping by name or reference, and keeps the name of a variant that it leaves out', () => {
    const mapping = { dog: 'Dog', hound: ref('Dog').$ref };
    const Pet = read('Pet', {
      Cat,
      Dog,
      Pet: { oneOf: variants, discriminator: { ...discriminator, mapping } },
    });
    for (const kind of ['dog', 'hound']) {
      assert.deepEqual(said(Pet, { kind }), ['bark required']);
    }
    assert.deepEqual(said(Pet, { kind: 'Cat' }), []);
    assert.deepEqual(said(Pet, { kind: 'Dog' }), ['kind type']);
  });

  it("takes a variant's own constant, and allows null and inline variants", () => {
    const oneOf = [ref('Cat'), object({ fins: string }, { required: ['fins'] }), { type: 'null' }];
    const Pet = read('Pet', {
      Cat: object({ kind: { const: 'cat' } }),
      Pet: { oneOf, discriminator },
    });
    const values = [{ kind: 'cat', fins: 'no' }, { fins: 'two' }, null, { kind: 'Cat' }];
    assert.deepEqual(
      values.map((value) => Pet.validate(value).valid),
      [true, true, true, false],
    );
  });

  it('means nothing in plain JSON Schema', () => {
    const Pet = read('Pet', { Cat, Dog, Pet: { oneOf: variants, discriminator } }, {});
    assert.equal(Pet.validate({ kind: 'Dog', bark: 'low' }).valid, false);
    assert.equal(Pet.validate({ kind: 'Fish' }).valid, true);
  });
});

describe('a required readOnly key', () => {
  const required = ['id', 'name'];
  const schemas = {
    Id: { type: 'integer', readOnly: true },
    Own: object({ id: ref('Id') }, { required }),
    Stored: object({ id: { allOf: [ref('Id')] } }),
    Sibling: { allOf: [ref('Stored'), { required }] },
    Base: { required },
    Child: object({ id: ref('Id'), base: ref('Base') }, { allOf: [ref('Base')] }),
  };

  for (const name of ['Own', 'Sibling', 'Child']) {
    it(`may be missing from ${name} in OpenAPI only`, () => {
      assert.deepEqual(said(read(name, schemas), {}), ['name required']);
      assert.deepEqual(said(read(name, schemas), { id: 'x', name: 'a' }), ['id type']);
      assert.deepEqual(said(read(name, schemas, {}), { name: 'a' }), ['id required']);
    });
  }

  it('stays required where a shared schema has no readOnly', () => {
    assert.deepEqual(said(read('Child', schemas), { name: 'a', base: { name: 'b' } }), [
      'base.id required',
    ]);
  });
});

describe('nullable in OpenAPI 3.0', () => {
  const imported = (x) => fromJsonSchema(object({ x }, { $defs: { size: { enum: ['S'] } } }));

  for (const [name, original] of Object.entries({
    'a choice': model({ x: choice(['S', 'L']) }),
    'a mixed choice': model({ x: choice(['S', 1]) }),
    'a reference': imported({ $ref: '#/$defs/size', nullable: true }),
    'an enum': imported({ enum: ['S'], nullable: true }),
    'an enum with a type': imported({ type: 'string', enum: ['S'], nullable: true }),
    'a union': imported({ anyOf: [{ enum: ['S'] }, { type: 'null' }] }),
  })) {
    it(`stands only beside a type for ${name}`, () => {
      const written = toJsonSchema(original, { target: 'openapi-3.0' });
      const withoutNullable = JSON.stringify(written, (key, value) => {
        if (value?.nullable) assert.match(value.type, /^(string|number)$/);
        assert.notEqual(value?.type, 'null');
        return value?.nullable ? { ...value, nullable: false, type: [value.type, 'null'] } : value;
      });
      // The second schema has the strict meaning, in which `nullable` only adds to the type.
      for (const schema of [written, JSON.parse(withoutNullable)]) {
        const back = fromJsonSchema(schema);
        assert.deepEqual(
          ['S', null, 'X'].map((x) => back.validate({ x }).valid),
          [true, true, false],
        );
      }
    });
  }
});
