import { expect } from '@open-wc/testing';
import { textForValue } from '../../src/rules/reading.js';
import { specOf } from '../../src/rules/spec.js';
import '../../entries/setup/all-types.js';
import { reads } from '../support/reading.js';

describe('reading numbers', () => {
  reads({ type: 'decimal' }, [
    ['1,234.50', '1234.50'],
    ['4,56', '4.56'],
    ['0,750', '0.750'],
    ['.5', '0.5'],
    ['12.', '12'],
    ['007', '7'],
    ['-0.00', '0.00'],
    ['+5', '5'],
    ['1 234 567', '1234567'],
    ["1'234.5", '1234.5'],
    ['1.234,56', '1234.56'],
    ['(12.50)', '-12.50'],
    ['–3', '-3'],
    ['12-', '-12'],
    ['１２．５', '12.5'],
    ['٣٫١٤', '3.14'],
    ['\u200e−5', '-5'],
    ['123456789012345678901234567890.10', '123456789012345678901234567890.10'],
    ['1234,567', 'type.mark'],
    ['1,23,456', null],
    ['12 34', null],
    ['1,234 567', null],
    ['1.2.3', null],
    ['1e3', null],
    ['--1', null],
    ['(-1)', null],
    ['1-2', null],
    ['10²', null],
    ['½', null],
    ['$5', null],
    ['5%', null],
    ['0x10', null],
    ['-', null],
    ['.', null],
    ['Infinity', null],
    ['(5', null],
  ]);
  reads({ type: 'decimal', locale: 'de-DE' }, [
    ['1.234', '1234'],
    ['1,234', '1.234'],
    ['0.750', '0.750'],
    ['1.5', '1.5'],
    ['1234.567', 'type.mark'],
  ]);
  reads({ type: 'decimal', locale: 'fr-FR' }, [
    ['1.234', 'type.mark'],
    ['1\u202f234,5', '1234.5'],
  ]);
  reads({ type: 'decimal', locale: 'en-IN' }, [
    ['12,34,567.8', '1234567.8'],
    ['1,234,567', '1234567'],
  ]);
  reads({ type: 'decimal', locale: 'zh-u-nu-hanidec' }, [['一,二〇四', '1204']]);
  reads({ type: 'decimal', currency: 'USD' }, [
    ['$5', '5'],
    ['-$1,200.00', '-1200.00'],
    ['($5)', '-5'],
    ['5 usd', '5'],
    ['€5', null],
    ['1$2', null],
    ['$$5', null],
  ]);
  reads({ type: 'decimal', currency: 'DKK', locale: 'da' }, [['1.234,50 kr.', '1234.50']]);
  reads({ type: 'integer' }, [
    ['1,000', '1000'],
    ['12.00', '12'],
    ['1.000', null],
    ['1.5', null],
    ['9007199254740991', '9007199254740991'],
    ['-9007199254740992', 'type.digits'],
  ]);
  reads({ type: 'number' }, [
    ['1e3', '1000'],
    ['1.5E-3', '0.0015'],
    ['1.50', '1.5'],
    ['1e400', 'type.digits'],
    ['1e-400', 'type.digits'],
    ['0.12345678901234567890', 'type.digits'],
  ]);
});

describe('formatting numbers', () => {
  for (const [options, locale, value, text] of [
    [{ type: 'decimal' }, 'en-IN', '1234567.80', '12,34,567.80'],
    [{ type: 'decimal' }, 'de-DE', '1.234', '1,234'],
    [{ type: 'integer' }, 'de-DE', '1.234', '1,234'],
    [{ type: 'integer' }, 'es-ES', '1234', '1234'],
    [{ type: 'number' }, 'en-US', '-5e+3', '-5,000'],
    [{ type: 'decimal', currency: 'EUR' }, 'de-DE', '-1234.50', '-1.234,50\u00a0€'],
  ]) {
    it(`formats the ${options.type} ${value} in ${locale}`, () =>
      expect(textForValue(value, specOf(options, locale))).to.equal(text));
  }
});
