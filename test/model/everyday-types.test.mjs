import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import {
  file,
  fromJsonSchema,
  list,
  model,
  month,
  percent,
  phone,
  toJsonSchema,
} from 'validated-elements/model';
import 'validated-elements/types/phone.js';

function read(definition, text, locale = 'en-US') {
  const { valid, value } = model({ x: definition }).validate(new URLSearchParams({ x: text }), {
    locale,
    spelling: 'text',
  });
  return valid ? value.x : null;
}

const CARD = month({ autocomplete: 'cc-exp' });
const NEAR = month({ min: '2020-01', max: '2035-12' });

describe('typed text', () => {
  for (const [definition, text, value, locale] of [
    [percent(), '12.5', '0.125'],
    [percent(), '-7,1 %', '-0.071', 'de'],
    [percent(), '%50', '0.5', 'tr'],
    [percent(), '1%2', null],
    [percent(), '5‰', null],
    [month(), '3/2029', '2029-03'],
    [month(), '032029', '2029-03'],
    [month(), 'Sept. 2029', '2029-09', 'de'],
    [month(), 'marzo de 2029', '2029-03', 'es'],
    [month(), '2029年3月', '2029-03', 'ja'],
    [month(), '03/29', null],
    [month(), '13/2029', null],
    [month(), '5 March 2029', null],
    [month(), 'March–May 2029', null],
    [month(), '3/2572', null, 'th'],
    [CARD, '0329', '2029-03'],
    [NEAR, '03/29', '2029-03'],
    [phone(), '(202) 555-0142', '+12025550142'],
    [phone({ region: 'gb' }), '020 7946 0958', '+442079460958'],
    [phone(), 'tel:+44 (0)20 7946 0958', '+442079460958'],
    [phone(), '+44 20 7946 0958 ext. 5', null],
    [phone(), '020 7946 0958', null],
  ]) {
    it(`${text} as ${definition.options.type} is ${value}`, () =>
      assert.equal(read(definition, text, locale), value));
  }

  it('parses each formatted percentage and month back to its value', () => {
    const locale = fc.constantFrom(
      'en',
      'de',
      'fr',
      'ar-EG',
      'tr',
      'ja',
      'ko',
      'hi',
      'ru',
      'hu',
      'he',
      'sv',
    );
    const share = fc.integer({ min: -1e7, max: 1e7 }).map((count) => [percent(), `${count / 1e4}`]);
    const when = fc
      .date({ min: new Date('1900'), max: new Date('2100'), noInvalidDate: true })
      .map((day) => [month(), day.toJSON().slice(0, 7)]);
    const property = fc.property(fc.oneof(share, when), locale, ([definition, value], tag) => {
      const spec = definition.specFor(tag);
      assert.equal(read(definition, spec.type.format(value, spec), tag), value);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('a posted file', () => {
  const Upload = model({
    scan: file({ accept: '.pdf,image/*', maxSize: '1KiB', required: true }),
    more: list(file({ maxSize: 1 })),
  });
  const upload = (name, size, type) => new File(['x'.repeat(size)], name, { type });

  for (const Checked of [Upload, fromJsonSchema(toJsonSchema(Upload))]) {
    it(`is checked for its kind and size${Checked === Upload ? '' : ', after a trip through JSON Schema'}`, () => {
      const codes = (scan, more = upload('', 0)) => {
        const post = new FormData();
        post.append('scan', scan);
        post.append('more', more);
        return Checked.validate(post).errors.map(({ path, code }) => `${path} ${code}`);
      };
      assert.deepEqual(codes(upload('A.PDF', 1024)), []);
      assert.deepEqual(codes(upload('a', 1, 'image/png'), upload('b', 2)), ['more[0] max']);
      assert.deepEqual(codes(upload('a.pdf.exe', 1025)), ['scan type', 'scan max']);
      assert.deepEqual(codes(upload('', 0)), ['scan required']);
      assert.deepEqual(codes('a.pdf'), ['scan type']);
    });
  }
});
