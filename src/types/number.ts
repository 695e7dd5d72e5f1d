import type { FieldType, ParseResult, TypeContext } from './field-type.js';
import { toDecimal, trimZeros } from './number/decimal-math.js';
import { numericType } from './number/numeric-type.js';
import { parseLocaleNumber } from './number/parse-number.js';
import { formatAmount } from './number/format-number.js';

function parse(text: string, context: TypeContext): ParseResult {
  const parsed = parseLocaleNumber(text, context, true);
  if (typeof parsed !== 'string') return parsed;
  const value = trimZeros(parsed);
  return toDecimal(`${+value}`) === value ? value : { key: 'type.digits' };
}

const base = numericType(parse);

export const number: FieldType = {
  ...base,
  typed: Number,
  spell: formatAmount,
  // Leaves out `min`, `max` and `scale`, since an exponent may still bring any number into range.
  begins: (text, { locale, currency }) => base.begins!(text, { locale, currency }),
};
