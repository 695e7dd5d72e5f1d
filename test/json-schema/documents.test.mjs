import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromJsonSchema } from 'validated-elements/model';

const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';
const integer = { type: 'integer' };
const holding = ($ref, more) => ({ properties: { x: { $ref } }, ...more });
const paths = (schema, documents, value) =>
  fromJsonSchema(schema, { documents })
    .validate(value)
    .errors.map(({ path }) => path);

describe('references to other files', () => {
  for (const [name, [schema, documents]] of Object.entries({
    'an absolute URI': [
      holding('b.json#/$defs/n', { $id: 'https://example.org/a.json' }),
      { 'https://example.org/b.json#': { $defs: { n: integer } } },
    ],
    'a key that is relative to the $id': [
      holding('b.json', { $id: 'https://example.org/a.json' }),
      { './b.json': integer },
    ],
    'relative keys': [
      holding('parts/b.json'),
      { 'parts/b.json': { $ref: '../../c.json' }, '../c.json': integer, 'c.json': true },
    ],
    'an $id inside a file': [
      holding('urn:example:n'),
      { 'b.json': { $defs: { n: { $id: 'urn:example:n', ...integer } } } },
    ],
    'an anchor in a file with another $id': [
      holding('b.json#n'),
      { 'b.json': { $id: 'urn:example:b', $defs: { n: { $anchor: 'n', ...integer } } } },
    ],
    "draft-04's id": [
      holding('b.json#n', { $schema: DRAFT_04, id: 'https://example.org/a.json' }),
      { 'https://example.org/b.json': { definitions: { n: { id: '#n', ...integer } } } },
    ],
    'a pointer from the top of a draft-04 file, under an id': [
      {
        $schema: DRAFT_04,
        properties: { x: { id: '/x', allOf: [{ $ref: '#/definitions/n' }] } },
        definitions: { n: integer },
      },
    ],
  })) {
    it(`follows ${name}`, () => {
      assert.deepEqual(paths(schema, documents, { x: 'one' }), ['x']);
      assert.deepEqual(paths(schema, documents, { x: 1 }), []);
    });
  }

  it('follows a cycle between files', () => {
    const a = holding('b.json', { type: 'object' });
    const documents = { 'dir/a.json': a, 'dir/b.json': holding('a.json') };
    assert.deepEqual(paths(a, documents, { x: { x: { x: { x: 1 } } } }), ['x.x.x.x']);
  });

  it('reads each file in its own draft', () => {
    const file = { properties: { x: { $ref: '#/$defs/n', minimum: 5 } }, $defs: { n: integer } };
    const documents = {
      'old.json': { $schema: DRAFT_04, ...structuredClone(file) },
      'new.json': file,
    };
    const schema = { properties: { old: { $ref: 'old.json' }, new: { $ref: 'new.json' } } };
    assert.deepEqual(paths(schema, documents, { old: { x: 1 }, new: { x: 1 } }), ['new.x']);
  });

  it('names the place and the reason when it refuses', () => {
    const refuses = (file, message) =>
      assert.throws(() => paths(holding('dir/b.json'), { 'dir/b.json': file }), message);
    refuses(holding('c.json'), /at dir\/b.json#\/properties\/x needs .*"dir\/c.json".*"documents"/);
    refuses(holding('#/none'), /at dir\/b.json#\/properties\/x .*"#\/none", where there is no/);
    refuses({ $ref: '#/$defs/n', $defs: { n: { type: 1 } } }, /"type" at dir\/b.json#\/\$defs\/n/);
  });
});
