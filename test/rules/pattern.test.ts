import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { compilePattern } from '../../src/rules/pattern.js';
import { SEED } from '../support/reading.js';

describe('pattern', () => {
  for (const [pattern, good, bad] of [
    ['a|b', 'a', 'ab'],
    [String.raw`[\w-.]+\-x`, 'a.b-x', 'a b-x'],
    [String.raw`[\p{L}--[a-z]]+`, 'ÄB', 'ab'],
    [String.raw`[(]\p{Lu}`, '(Ä', '(p{Lu}'],
    [/^ab$/gim, 'AB', 'ab\nab'],
    [String.raw`(?=.*\d)(?!.*\s)\w{3,}`, 'ab1', 'abc'],
    [String.raw`(?!0$)\d+(?<!5)`, '051', '0'],
    [String.raw`(?<quote>['"]{2})\w+\b\k<quote>`, '""a""', `""a''`],
    [String.raw`(ab)-\1`, 'ab-ab', 'ab-a'],
  ]) {
    it(`${pattern} accepts ${good} and each prefix of it, but not ${JSON.stringify(bad)}`, () => {
      const { matches, begins } = compilePattern(pattern);
      expect([matches(good), matches(good), matches(bad)]).to.eql([true, true, false]);
      for (let end = 0; end <= good.length; end++) {
        expect(begins(good.slice(0, end)), `${end}`).to.equal(true);
      }
    });
  }

  it('refuses a prefix that no further typing could make match', () => {
    expect(['A1', 'AB1234', 'a'].map(compilePattern(String.raw`[A-Z]{2}\d{3}`).begins)).to.eql([
      false,
      false,
      false,
    ]);
    expect(compilePattern(String.raw`(?!00)\d+`).begins('00')).to.equal(false);
  });

  it('refuses a broken regex', () => {
    expect(['(a', 'a)(b', String.raw`\p{L}\_`].map(compilePattern)).to.eql([
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('accepts every prefix of every match', () => {
    const { regex } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { depthSize: 'small' },
        fc.constantFrom('a', 'b', '[ab]', '[^a]', '.', String.raw`\x61`),
        tie('regex').map((inner) => `(${inner})`),
      ),
      piece: fc.oneof(
        fc
          .tuple(tie('atom'), fc.constantFrom('', '', '?', '*', '+?', '{2}'))
          .map((both) => both.join('')),
        fc.constantFrom(
          '(?=.*b)',
          '(?!b)',
          '(?!a$)',
          '(?<=a)',
          '(?<!b)',
          '(?!a(?!b))',
          String.raw`\b`,
          String.raw`\B`,
        ),
      ),
      regex: fc
        .array(fc.array(tie('piece'), { minLength: 1, maxLength: 3 }), {
          minLength: 1,
          maxLength: 2,
        })
        .map((each) => each.map((run) => run.join('')).join('|')),
    }));
    const texts = [1, 2, 3, 4].flatMap((length) =>
      Array.from({ length: 2 ** length }, (_, bits) =>
        Array.from({ length }, (_, at) => 'ab'[(bits >> at) & 1]).join(''),
      ),
    );
    fc.assert(
      fc.property(
        regex.filter((source) => source.length < 60),
        (source) => {
          const { matches, begins } = compilePattern(source);
          return texts
            .filter(matches)
            .every((text) => [...text].every((_, end) => begins(text.slice(0, end + 1))));
        },
      ),
      { ...SEED, numRuns: 400 },
    );
  });
});
