import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { unrecoverableProblem, checkConstraints } from '../../src/rules/check-constraints.js';
import { readText } from '../../src/rules/reading.js';
import { specOf } from '../../src/rules/spec.js';
import '../../entries/setup/all-types.js';
import { parseEntry, formatEntry } from '../../src/state/field/entry-value.js';
import { trimZeros } from '../../src/types/number/decimal-math.js';
import { LOCALES, SEED } from '../support/reading.js';

const digits = (maxLength) => fc.string({ unit: fc.constantFrom(...'0123456789'), maxLength });
const decimal = fc
  .tuple(fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }), digits(25))
  .map(([whole, fraction]) => `${whole}${fraction && '.'}${fraction}`);
const moment = (from, to) =>
  fc.date({ min: new Date(from), max: new Date(to), noInvalidDate: true });
const iso = moment('0001-01-01', '9999-12-31').map((date) => date.toISOString());
const clock = (text, length) => text.slice(11, length).replace(/(:\d\d):00$/, '$1');

const VALUES = {
  decimal,
  integer: fc.maxSafeInteger().map(String),
  number: fc.integer().map((number) => `${number / 1000}`),
  date: iso.map((text) => text.slice(0, 10)),
  time: fc.tuple(iso, fc.constantFrom(16, 19)).map((pair) => clock(...pair)),
  datetime: fc
    .tuple(iso, fc.constantFrom(16, 19))
    .map(([text, length]) => text.slice(0, 11) + clock(text, length)),
};

const TYPES = [...Object.keys(VALUES), 'text', 'letters', 'email', 'url', 'tel', 'card', 'iban'];

function isBeginning(text, spec) {
  const reading = readText(text, spec);
  return !unrecoverableProblem(text, reading.value, checkConstraints(reading, spec), spec);
}

describe('types, for any input', () => {
  for (const locale of LOCALES) {
    it(`parses its own formatted values in ${locale}`, () => {
      for (const [type, values] of Object.entries(VALUES)) {
        fc.assert(
          fc.property(values, fc.constantFrom(undefined, 'EUR', 'USD'), (value, currency) => {
            const spec = specOf({ type, currency }, locale);
            const entry = formatEntry(value, spec);
            // An amount is shown with cents, even if its value has none.
            const same = currency && spec.type.spell ? trimZeros : String;
            expect([parseEntry(entry, spec).value, same(readText(entry.text, spec).value)]).to.eql([
              value,
              same(value),
            ]);
          }),
          { ...SEED, numRuns: 20 },
        );
      }
    });

    it(`parses what Intl formats in ${locale}, and accepts each prefix of it`, () => {
      const check = (text, options, value) => {
        const spec = specOf(options, locale);
        expect(readText(text, spec).value, text).to.equal(value);
        for (let end = 1; end < text.length; end++) {
          expect(isBeginning(text.slice(0, end), spec), `${text} at ${end}`).to.equal(true);
        }
      };
      fc.assert(
        fc.property(
          fc.integer(),
          fc.constantFrom('standard', 'accounting'),
          (cents, currencySign) => {
            const value = (cents / 100).toFixed(2);
            check(
              new Intl.NumberFormat(locale, { minimumFractionDigits: 2 }).format(value),
              { type: 'decimal' },
              value,
            );
            check(
              new Intl.NumberFormat(locale, {
                style: 'currency',
                currency: 'USD',
                currencySign,
              }).format(value),
              { type: 'decimal', currency: 'USD' },
              value,
            );
          },
        ),
        { ...SEED, numRuns: 6 },
      );
      fc.assert(
        fc.property(
          moment('1950-01-02', '2049-12-30'),
          fc.constantFrom('full', 'long', 'medium', 'short'),
          (date, dateStyle) => {
            const text = (options) =>
              new Intl.DateTimeFormat(locale, {
                calendar: 'gregory',
                timeZone: 'UTC',
                ...options,
              }).format(date);
            check(
              text({ dateStyle }),
              { type: 'date', min: '1950-01-01', max: '2049-12-31' },
              date.toISOString().slice(0, 10),
            );
            check(text({ timeStyle: 'short' }), { type: 'time' }, date.toISOString().slice(11, 16));
          },
        ),
        { ...SEED, numRuns: 12 },
      );
    });
  }

  it('never throws while parsing, and returns only canonical values', () => {
    const likely = fc.string({
      unit: fc.constantFrom(
        ...'0011223459.,:/ -+()eET@x$٫۵',
        'am',
        'Oct',
        'http://',
        'DE',
        '2024',
        '\ud800',
      ),
    });
    fc.assert(
      fc.property(
        fc.oneof(likely, fc.string({ unit: 'binary' })),
        fc.constantFrom(...LOCALES),
        (text, locale) => {
          for (const name of TYPES) {
            const spec = specOf({ type: name, currency: 'USD' }, locale);
            const value = spec.type.parse(text, spec);
            expect(spec.type.begins?.(text, spec) ?? true).to.be.a('boolean');
            for (const each of [value, spec.type.parseEntered?.(text, spec)]) {
              if (typeof each === 'string' && spec.type.canonical) {
                expect(spec.type.canonical(each)).to.equal(each);
              }
            }
          }
        },
      ),
      { ...SEED, numRuns: 1000 },
    );
  });
});
