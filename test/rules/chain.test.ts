import { expect } from '@open-wc/testing';
import { all, any } from '../../src/rules/chain.js';
import { isSlow } from '../../src/rules/rule.js';

const context = { signal: new AbortController().signal };
const pass = () => undefined;
const fail = (message) => () => message;
const warn = (message) => ({ check: () => message, severity: 'warning' });
const never = () => expect.fail('The chain should have stopped.');
const messages = async (rule, value = 'x') =>
  (await rule.check(value, context)).map(
    ({ message, severity }) => message + (severity === 'warning' ? '?' : ''),
  );

describe('all and any', () => {
  it('all stops at the first error, but not at a warning', async () => {
    expect(await messages(all(pass, warn('a'), async () => 'b', never))).to.eql(['a?', 'b']);
    expect(await messages(all(pass, pass))).to.eql([]);
  });

  it('any stops at the first pass, and otherwise gives the first message', async () => {
    expect(await messages(any(fail('a'), async () => undefined, never))).to.eql([]);
    expect(await messages(any(fail('a'), all(fail('b'))))).to.eql(['a']);
  });

  it('returns synchronously if it stops before an asynchronous rule', () => {
    expect(all(fail('a'), async () => 'b').check('x', context)).to.have.length(1);
  });

  it('inherits dependsOn and debounce from its rules', () => {
    const rule = all(
      { check: pass, dependsOn: 'a' },
      any({ check: pass, dependsOn: ['b'], debounce: 50 }),
    );
    expect([rule.dependsOn, rule.debounce, isSlow(rule), isSlow(all(pass))]).to.eql([
      ['a', 'b'],
      50,
      true,
      false,
    ]);
  });

  it('runs only the whenEmpty rules on an empty value', async () => {
    expect(await messages(all(never, { check: fail('a'), whenEmpty: true }), null)).to.eql(['a']);
  });
});
