import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { email, integer, model, number } from '../../entries/model.js';
import { SEED } from '../support/reading.js';

const bound = fc.constantFrom(undefined, -3, 0, 4, 1e6);
const input = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.constantFrom(-0, 0.5, 1e6 + 1, 1e21, -1e-7, 2 ** 53, NaN, Infinity),
);

describe('a model that is used again', () => {
  it('gives each number the same result as a new model, in each language', () => {
    const calls = fc.array(fc.tuple(input, fc.constantFrom('en', 'en', 'de')), { minLength: 4 });
    fc.assert(
      fc.property(
        fc.constantFrom(integer, number),
        bound,
        bound,
        calls,
        (type, min, max, values) => {
          const make = () => model({ n: type({ min, max }) });
          const used = make();
          for (const [n, locale] of values) {
            expect(used.validate({ n }, { locale })).to.eql(make().validate({ n }, { locale }));
          }
        },
      ),
      SEED,
    );
  });

  it('gives an invalid email the same result with and without outer spaces', () => {
    const used = model({ to: email({ maxLength: 3 }) });
    const verdict = used.validate({ to: 'nobody' });
    expect(verdict.errors.map(({ code }) => code)).to.eql(['type', 'maxlength']);
    expect(used.validate({ to: ' nobody ' })).to.eql(verdict);
  });

  it('keeps the messages for min and max apart', () => {
    const used = model({ n: integer({ min: 1, max: 1000 }) });
    expect([1001, 0, 5, 9999, -4].map((n) => used.validate({ n }).errors[0]?.message)).to.eql([
      'Enter 1,000 or less.',
      'Enter 1 or more.',
      undefined,
      'Enter 1,000 or less.',
      'Enter 1 or more.',
    ]);
  });
});
