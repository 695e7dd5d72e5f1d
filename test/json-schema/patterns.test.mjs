import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromJsonSchema } from 'validated-elements/model';

const { raw } = String;

describe("a schema's pattern", () => {
  for (const [pattern, good, bad] of [
    [raw`^[\p{L}\ \-\']+$`, "Zoë O'Neil-Ng", 'p{L}'],
    [raw`^\p{Lu}\-\_\:\§$`, 'É-_:§', 'é-_:§'],
    [raw`^[\p{L}-_]+$`, 'é-_', '1'],
    [raw`^\pL+$`, 'Ann', 'pL1'],
    [raw`^\u{1F600}\!.$`, '😀!😀', '😀!'],
    [raw`^\\p{a}]$`, raw`\p{a}]`, 'a'],
  ]) {
    it(`keeps the meaning of ${pattern}`, () => {
      const { validate } = fromJsonSchema({ pattern })['~standard'];
      assert.deepEqual([!validate(good).issues, !validate(bad).issues], [true, false]);
    });
  }

  for (const pattern of [raw`\A\p{L}`, raw`\p{IsLatin}`, raw`[\p{L}&&[^a]]`, raw`\x{e9}`]) {
    it(`refuses ${pattern} by name`, () => {
      assert.throws(() => fromJsonSchema({ pattern }), /"pattern" at # .*Unicode/);
      assert.throws(
        () => fromJsonSchema({ patternProperties: { [pattern]: {} } }),
        /"patternProperties" at # .*Unicode/,
      );
    });
  }
});
