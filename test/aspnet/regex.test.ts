import { expect } from '@open-wc/testing';
import { fromDotNetRegex } from '../../src/aspnet/regex.js';

// The verdicts are those of .NET's RegularExpressionAttribute.
describe('a .NET pattern', () => {
  for (const [pattern, good, bad] of [
    [String.raw`[^\W\d_]+`, ['Zoë', '李雷'], ['Zoë1', 'a_', 'a٣', 'a b']],
    [String.raw`[\W\d]+`, ['-٣ €'], ['ë']],
    [String.raw`[\W-]+`, ['-!'], ['ë']],
    [String.raw`\D+`, ['Zoë'], ['a٣']],
    [String.raw`[\D]+`, ['Zoë'], ['a٣']],
    [String.raw`[^\D]+`, ['1٣'], ['a']],
    [String.raw`a\sb`, ['a b', 'a\u0085b'], ['a\ufeffb']],
    [String.raw`a[\S]b`, ['a\ufeffb'], ['a\u0085b']],
    [String.raw`\bÉ\w+ë\b`, ['Éloë'], ['Eloë']],
    [String.raw`Zo\b.`, ['Zo!'], ['Zoë', 'Zo\u200c']],
    [String.raw`Zo\B.`, ['Zoë'], ['Zo!']],
    [String.raw`(?i)[^\W\d]+`, ['ZOË', 'ſ'], ['Z1']],
  ]) {
    it(`${pattern} keeps its meaning`, () => {
      const matches = (text) => fromDotNetRegex(pattern).exec(text)?.[0] === text;
      expect([...good, ...bad].filter(matches)).to.eql(good);
    });
  }

  it('has the same \\W inside and outside a class', () => {
    const [inside, outside] = ['[\\W]', '\\W'].map(fromDotNetRegex);
    const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
    expect(all.filter((char) => inside.test(char) !== outside.test(char))).to.eql([]);
  });
});
