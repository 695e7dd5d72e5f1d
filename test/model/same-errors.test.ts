import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import fc from 'fast-check';
import '../../entries/index.js';
import { SEED } from '../support/reading.js';

const some = (...values) => fc.constantFrom(undefined, undefined, ...values);
const blank = fc.constantFrom(null, '', '  ');
const tenths = fc.integer({ min: -60, max: 60 }).map((number) => number / 10);
const lengths = {
  minLength: some(1, 2, 5),
  maxLength: some(3, 18),
  pattern: some('[a-z]+', String.raw`.*\d|a`, String.raw`[\w-.]+`, String.raw`[\p{L}--a]+`),
};
const bounds = (...values) => ({ min: some(...values), max: some(...values) });
const words = (...values) => [lengths, fc.constantFrom(...values, 'abc', '1')];

const KINDS = {
  text: [lengths, fc.string({ unit: fc.constantFrom(...'ab1 -😀'), maxLength: 6 })],
  letters: words('Zoë', 'a b'),
  email: words('a@b.org', 'a@@b', ' a1@bü.example '),
  url: words('https://a.org/1', 'ftp://a.org'),
  tel: words('+1 555 0142', '12'),
  card: words('4000000000000002', '4000 0000 0000 0003'),
  iban: words('NL02ABNA0123456789', 'nl02 abna 0123 4567 89', 'NL03ABNA0123456789'),
  integer: [
    { ...bounds(-3, 1, 4), step: some(2, 3) },
    fc.oneof(fc.integer({ min: -9, max: 9 }), tenths, fc.constant(2 ** 53)),
  ],
  number: [
    { ...bounds(-0.3, 0.1, 4), step: some(0.1, 0.2, 1) },
    fc.oneof(tenths, fc.constantFrom(1e21, 1e-7, 0.1 + 0.2)),
  ],
  decimal: [
    { ...bounds('-1.5', '2'), step: some('0.5'), scale: some(0, 1) },
    fc.oneof(tenths.map(String), fc.constantFrom('1.50', 'x', '2.00000000000000000001')),
  ],
  date: [
    { ...bounds('2024-01-01', '2024-03-01'), step: some(2) },
    fc.constantFrom('2024-02-29', '2023-02-29', '2023-12-31', '2024-03-02', 'x'),
  ],
  time: [
    { ...bounds('09:00', '17:30'), step: some(900) },
    fc.constantFrom('08:59', '09:15', '17:30:01', '24:00'),
  ],
  datetime: [
    bounds('2024-01-01T09:00'),
    fc.constantFrom('2024-01-01T08:59', '2024-01-01T09:00:30', '2024-01-01'),
  ],
};

describe('the same options give the same errors', () => {
  for (const [type, [limits, values]] of Object.entries(KINDS)) {
    it(`${type}: in an element, in a model in Node, and after a trip through JSON Schema`, async () => {
      const cases = fc.sample(
        fc.record({
          type: fc.constant(type),
          options: fc.record({ required: fc.boolean(), ...limits }),
          value: fc.oneof({ weight: 6, arbitrary: values }, { weight: 1, arbitrary: blank }),
        }),
        { ...SEED, numRuns: 150 },
      );
      const inNode = await executeServerCommand('model-in-node', cases);
      cases.forEach(({ options, value }, at) => {
        const { errors } = Object.assign(document.createElement('validated-input'), {
          type,
          ...options,
          value,
        });
        const inTag = errors.map(({ code }) => code).sort();
        expect(inNode[at], JSON.stringify(cases[at])).to.eql([inTag, inTag]);
      });
    });
  }
});
