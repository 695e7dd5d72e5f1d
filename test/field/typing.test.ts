import { expect, nextFrame } from '@open-wc/testing';
import '../../entries/index.js';
import {
  clear,
  codes,
  compose,
  itExcept,
  leave,
  mount,
  needsDevTools,
  paste,
  press,
  record,
  select,
  shown,
  type,
} from '../support/user.js';

const field = async (attributes) =>
  (await mount(`<validated-input id="f" label="Sample" ${attributes}></validated-input>`)).f;

describe('typing', () => {
  it('formats valid text on leaving, and never before', async () => {
    const f = await field('type="decimal" lang="de-DE"');
    await type(f, '1234.5');
    expect(f.text).to.equal('1234.5');
    leave();
    expect([f.text, f.value]).to.eql(['1.234,5', '1234.5']);
  });

  it('keeps unparseable text, with no stale value', async () => {
    const f = await field('type="integer"');
    await type(f, '12x');
    leave();
    expect([f.text, f.value, f.typedValue, f.validity.badInput]).to.eql(['12x', '', null, true]);
  });

  for (const [attributes, at, keys, value] of [
    ['value="1234"', 5, ['5'], '12345'],
    ['value="1234"', 5, ['Backspace'], '123'],
    ['value="1234"', 1, ['Backspace'], '234'],
    ['value="1234"', 5, [...',567'], '1234567'],
    ['value="1234" lang="de"', 5, ['Backspace', ',', '5'], '123.5'],
    ['value="1234" lang="de" currency="EUR"', 5, ['5'], '12345'],
  ]) {
    it(`still reads the group marks it added as group marks: ${attributes}, ${keys.join(' ')} → ${value}`, async () => {
      const f = await field(`type="decimal" ${attributes}`);
      select(f, at);
      await press(...keys);
      expect(f.value).to.equal(value);
    });
  }

  it('keeps group marks that it added on leaving, when the user edits again', async () => {
    const f = await field('type="decimal"');
    await type(f, '1111');
    leave();
    select(f, 1);
    await press('1', 'End', '1');
    expect([f.text, f.value]).to.eql(['11,1111', '111111']);
  });

  itExcept(
    { webkit: 'its driver cannot trigger native undo' },
    'undoes a run of keys at once, though its message changed on the way',
    async () => {
      const f = await field('type="integer" required min="50" max="60" show-errors="always"');
      await type(f, '1111');
      await press('Control+z');
      expect(f.text).to.equal('');
    },
  );

  it('counts a character typed over the same one as an edit', async () => {
    const f = await field('value="a" minlength="2"');
    select(f, 0, 1);
    await press('a');
    leave();
    expect(await shown(f)).to.equal('Enter at least 2 characters.');
  });

  it('parses a separator afresh when the user pastes over its own group mark', async () => {
    const f = await field('type="decimal" value="1234"');
    select(f, 0, 5);
    await paste(f, '1,23');
    expect(f.value).to.equal('1.23');
  });

  it('remembers its group marks through undo', async () => {
    const f = await field('type="decimal" value="1234"');
    select(f, 5);
    await press('Backspace');
    select(f, 2);
    await paste(f, '9');
    await press('Control+z');
    expect([f.text, f.value]).to.eql(['1,23', '123']);
  });

  for (const [attributes, text, atOnce] of [
    ['type="decimal"', '-', false],
    ['type="decimal"', '1..', true],
    ['type="integer" min="10"', '5', false],
    ['type="integer" max="10"', '50', true],
    ['type="date"', '2/3/20', false],
    ['type="date"', '2/30/2024', true],
    ['type="email"', 'a@', false],
    ['type="email"', 'a@@', true],
    ['maxlength="2"', 'abc', true],
    ['pattern="ab+c"', 'abb', false],
    ['pattern="ab+c"', 'ac', true],
    ['minlength="3" show-errors="input"', 'a', true],
  ]) {
    it(`${attributes} ${atOnce ? 'shows an error at once for' : 'shows no error yet for'} ${text}`, async () => {
      const f = await field(attributes);
      await type(f, text);
      expect([f.invalid, !!(await shown(f))]).to.eql([true, atOnce]);
    });
  }
});

describe('forced mode', () => {
  it('clears invalid text on leaving, shows a warning and fires input', async () => {
    const f = await field('type="integer" mode="forced" value="1"');
    const inputs = record(f, 'input', () => f.text);
    select(f, 1);
    await press('x', 'Tab');
    expect([f.text, inputs]).to.eql(['', ['1x', '']]);
    expect(await shown(f, 'warning')).to.equal(
      '“1x” was cleared. Enter a whole number like 1,234.',
    );
  });

  it('keeps a value that is only out of range, and never quotes a password', async () => {
    const f = await field('type="integer" mode="forced" max="5"');
    await type(f, '9');
    leave();
    expect(f.text).to.equal('9');
    Object.assign(f, { type: 'password', max: null, pattern: '[a-z]+' });
    await type(f, 'Secret');
    leave();
    expect(await shown(f, 'warning')).to.match(/^“•••” was cleared/);
  });
});

describe('dynamic mode', () => {
  for (const [attributes, keys, text] of [
    ['type="decimal"', '-1x2.5.', '-12.5'],
    ['type="decimal" scale="2"', '1.234', '1.23'],
    ['type="integer" min="10" max="99"', '425', '42'],
    ['type="number" max="1"', '5e-3', '5e-3'],
    ['type="integer"', '1,000', '1,000'],
    ['type="date"', 'Oct 7!, 2020', 'Oct 7, 2020'],
    ['type="time"', '9:730 pm', '9:30 pm'],
    ['type="time"', '930 pm', '930 pm'],
    ['type="time"', '1230', '1230'],
    ['type="letters"', 'a1b', 'ab'],
    ['type="tel"', 'a1', 'a1'],
    ['pattern="[a-c]{2}\\d"', 'a1b12', 'ab1'],
  ]) {
    it(`${attributes}: ${keys} → ${text}`, async () => {
      const f = await field(`mode="dynamic" ${attributes}`);
      await type(f, keys);
      expect(f.text).to.equal(text);
    });
  }

  it('refuses a paste whole, with a message and no input event', async () => {
    const f = await field('mode="dynamic" type="integer"');
    const inputs = record(f, 'input');
    await paste(f, '12abc');
    expect([f.text, inputs]).to.eql(['', []]);
    expect(await shown(f, 'warning')).to.match(/^“12abc” was not entered/);
  });

  it('keeps the message about a refused digit until the user deletes something', async () => {
    const f = await field('mode="dynamic" type="decimal" max="10"');
    await type(f, '50.5');
    expect([f.value, await shown(f)]).to.eql(['', '“0” was not entered. Enter 10 or less.']);
    await press('Backspace');
    expect([await shown(f), await shown(f, 'warning')]).to.eql(['', '']);
  });

  it('allows edits before the end of the text', async () => {
    const f = await field('mode="dynamic" pattern="[a-z]{2}\\d{3}" value="ab123"');
    select(f, 0, 2);
    await type(f, 'x9yz');
    expect(f.text).to.equal('xy123');
  });

  it('takes a digit after its own group mark', async () => {
    const f = await field('mode="dynamic" type="integer" value="1234"');
    select(f, 5);
    await press('5');
    expect(f.typedValue).to.equal(12345);
  });

  itExcept(needsDevTools, 'validates a composition only once it ends', async () => {
    const f = await field('mode="dynamic" type="integer"');
    await compose(f, '１２');
    expect(f.value).to.equal('12');
    await clear(f);
    await compose(f, 'かな');
    await nextFrame();
    expect([f.text, codes(f)]).to.eql(['', []]);
  });
});
