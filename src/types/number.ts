import type { FieldType, Parsed, TypeContext } from './field-type.js';
import { toDecimal, trimZeros } from './number/exact.js';
import { numeric } from './number/numeric.js';
import { readNumber } from './number/read.js';
import { spellAmount } from './number/write.js';

function parse(text: string, context: TypeContext): Parsed {
  const parsed = readNumber(text, context, true);
  if (typeof parsed !== 'string') return parsed;
  const value = trimZeros(parsed);
  return toDecimal(`${+value}`) === value ? value : { key: 'type.digits' };
}

const base = numeric(parse);

export const number: FieldType = {
  ...base,
  typed: Number,
  spell: spellAmount,
  // Leaves out `min`, `max` and `scale`, since an exponent may still bring any number into range.
  begins: (text, { locale, currency }) => base.begins!(text, { locale, currency }),
};
