import { expect } from '@open-wc/testing';
import { formatMessage } from '../../src/messages/format-message.js';
import { checkConstraints } from '../../src/rules/check-constraints.js';
import { readText } from '../../src/rules/reading.js';
import { specOf } from '../../src/rules/spec.js';
import '../../entries/setup/all-types.js';
import { verdict } from '../support/reading.js';

describe('attribute rules', () => {
  for (const [options, text, expected] of [
    [{ required: true }, ' \t\u200b', ['required']],
    [{ type: 'password', minLength: 8 }, '   ', ['minlength']],
    [{ minLength: 3, pattern: 'x' }, '', []],
    [{ minLength: 3, maxLength: 3 }, '😀😀😀', []],
    [{ minLength: 3 }, '😀😀', ['minlength']],
    [{ maxLength: 0 }, 'a', ['maxlength']],
    [{ minLength: 5, pattern: '[a-z]+' }, 'A1', ['minlength', 'pattern']],
    [{ type: 'email', pattern: '.+@example.org' }, 'abc', ['type', 'pattern']],
    [{ type: 'integer', required: true, min: 1 }, 'x', ['type']],
    [{ type: 'decimal', max: '0.3' }, '0.30000000000000000001', ['max']],
    [{ type: 'decimal', min: '-5.5' }, '-5.50', []],
    [{ type: 'decimal', min: '-5.5' }, '-10', ['min']],
    [{ type: 'number', min: 0 }, '-0', []],
    [{ type: 'number', step: 0.1 }, '0.3', []],
    [{ type: 'number', step: 0.1 }, '-0.35', ['step']],
    [{ type: 'number', step: 'any' }, '0.35', []],
    [{ type: 'integer', min: 1, step: 2 }, '4', ['step']],
    [{ type: 'decimal', scale: 2 }, '1.500', ['scale']],
    [{ type: 'date', min: '2024-01-01', step: 7 }, '2024-01-15', []],
    [{ type: 'date', max: '2024-01-01' }, '2024-01-02', ['max']],
    [{ type: 'time', step: 900 }, '9:20', ['step']],
    [{ type: 'time', min: '22:00', max: '06:00' }, '23:00', []],
    [{ type: 'time', min: '22:00', max: '06:00' }, '12:00', ['min', 'max']],
    [{ type: 'datetime', min: '1960-01-01T09:00' }, '1960-01-01 08:59', ['min']],
    [{ pattern: 'a' }, 'a'.repeat(100_001), ['limit']],
    [{ maxLength: 200_000 }, 'a'.repeat(100_001), []],
  ]) {
    it(`${JSON.stringify(options)} on ${JSON.stringify(text.slice(0, 24))}`, () =>
      expect(verdict(text, options)).to.eql(expected));
  }

  for (const [options, text, locale, message] of [
    [{ type: 'decimal', min: 1000.5 }, '1', 'en-GB', 'Enter 1,000.5 or more.'],
    [{ type: 'date' }, 'soon', 'en-GB', 'Enter a date like 31/12/2026.'],
    [{ type: 'date', max: '2024-02-01' }, '2025-01-01', 'en-GB', 'Enter 01/02/2024 or earlier.'],
    [{ type: 'decimal', step: 0.25 }, '1.2', 'en-GB', 'The nearest allowed value is 1.25.'],
    [{ type: 'integer', step: 5, max: 14 }, '14', 'en-GB', 'The nearest allowed value is 10.'],
    [{ type: 'datetime', step: 3600 }, '1960-01-01 23:40', 'en-GB', /value is 02\/01\/1960 0?0:00/],
    [{ type: 'decimal', scale: 1 }, '1.25', 'en-GB', 'Use at most 1 decimal place.'],
    [{ type: 'iban' }, 'NL02', 'en-GB', 'An IBAN from NL has 18 characters.'],
  ]) {
    it(`gives the message ${message}`, () => {
      const spec = specOf(options, locale);
      expect(formatMessage(checkConstraints(readText(text, spec), spec)[0], locale, {}))[
        typeof message === 'string' ? 'equal' : 'match'
      ](message);
    });
  }

  it('reports a ConfigError for each invalid option', () => {
    const broken = {
      type: 'nope',
      pattern: 'a)(b',
      minLength: -1,
      min: 1,
      step: 0,
      scale: 'x',
      currency: 'euro',
    };
    expect(specOf(broken, 'en').mistakes.map(({ attribute }) => attribute)).to.have.members(
      Object.keys(broken).map((name) => name.toLowerCase()),
    );
    expect(specOf({ type: 'date', min: '1/2/2024' }, 'en').mistakes).to.have.length(1);
  });

  it('shares one compiled spec between equal options', () => {
    expect(specOf({ type: 'integer', min: 1 }, 'de')).to.equal(
      specOf({ type: 'integer', min: '1' }, 'de'),
    );
  });
});
