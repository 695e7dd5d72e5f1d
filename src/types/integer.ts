import type { FieldType, ParseResult, TypeContext } from './field-type.js';
import { scaleOf, trimZeros } from './number/decimal-math.js';
import { keypadUnlessNegative, numericType } from './number/numeric-type.js';
import { parseLocaleNumber } from './number/parse-number.js';

function parse(text: string, context: TypeContext): ParseResult {
  const parsed = parseLocaleNumber(text, context);
  if (typeof parsed !== 'string') return parsed;
  const value = trimZeros(parsed);
  // 12.00 is twelve, but 1.000 in a field for whole numbers more likely means a thousand.
  if (value.includes('.') || scaleOf(parsed) > 2) return undefined;
  return Number.isSafeInteger(+value) ? value : { key: 'type.digits' };
}

export const integer: FieldType = {
  ...numericType(parse),
  key: 'type.integer',
  example: '1234',
  inputMode: keypadUnlessNegative('numeric'),
  typed: Number,
};
