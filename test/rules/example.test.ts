import { expect } from '@open-wc/testing';
import { formatMessage } from '../../src/messages/format-message.js';
import { checkConstraints } from '../../src/rules/check-constraints.js';
import { readText, readValue } from '../../src/rules/reading.js';
import { specOf } from '../../src/rules/spec.js';
import '../../entries/setup/all-types.js';

function message(options, text, wording = {}, read = readText) {
  const spec = specOf(options, 'en-US');
  return formatMessage(checkConstraints(read(text, spec), spec)[0], 'en-US', wording);
}

describe('the example in a message', () => {
  for (const [options, example] of [
    [{ type: 'decimal', scale: 1 }, '1,234.5'],
    [{ type: 'decimal', scale: 0 }, '1,234'],
    [{ type: 'integer', max: 10 }, '10'],
    [{ type: 'integer', min: 5000 }, '5,000'],
    [{ type: 'integer', min: 1, step: 5 }, '1,231'],
    [{ type: 'date', max: '2008-06-06' }, '12/31/2007'],
    [{ type: 'date', min: '2030-01-01' }, '12/31/2030'],
    [{ type: 'date', min: '2030-01-05', max: '2030-01-20' }, '01/20/2030'],
    [{ type: 'time', step: 3600 }, '2:00 PM'],
  ]) {
    it(`${JSON.stringify(options)} → ${example}`, () =>
      expect(message(options, 'x').replace(/\s/g, ' ')).to.contain(`like ${example}.`));
  }

  it('is left out if no example would pass the constraints', () => {
    expect(message({ type: 'tel', pattern: '\\d{10}' }, 'x')).to.equal('Enter a valid value.');
  });
});

describe('the cause in a message', () => {
  it('comes before the default message, or replaces it', () => {
    expect(message({ type: 'integer' }, '12 kg')).to.equal(
      '“kg” does not belong here. Enter a whole number like 1,234.',
    );
    expect(message({ type: 'integer' }, '1\n2')).to.equal(
      'Enter one value, not several lines or cells.',
    );
    expect(message({ type: 'password', pattern: '\\w+' }, 'abc ')).to.equal(
      'Remove the space at the start or the end.',
    );
    expect(message({ pattern: '\\w+' }, ' abc', {}, readValue)).to.equal(
      'Remove the space at the start or the end.',
    );
  });

  it('is not added to the app’s own message, and can itself be overridden', () => {
    const withMessages = (messages) => message({ type: 'integer' }, '12 kg', { messages });
    expect([withMessages({ 'type.integer': 'Digits.' }), withMessages({ type: 'No.' })]).to.eql([
      'Digits.',
      'No.',
    ]);
    expect(withMessages({ 'type.stray': 'Drop {text}. {reason}', type: 'No.' })).to.equal(
      'Drop kg. No.',
    );
  });
});
