import type { FieldType, Parsed, TypeContext } from './field-type.js';
import { scaleOf, trimZeros } from './number/exact.js';
import { keypad, numeric } from './number/numeric.js';
import { readNumber } from './number/read.js';

function parse(text: string, context: TypeContext): Parsed {
  const parsed = readNumber(text, context);
  if (typeof parsed !== 'string') return parsed;
  const value = trimZeros(parsed);
  // 12.00 is twelve, but 1.000 in a field for whole numbers more likely means a thousand.
  if (value.includes('.') || scaleOf(parsed) > 2) return undefined;
  return Number.isSafeInteger(+value) ? value : { key: 'type.digits' };
}

export const integer: FieldType = {
  ...numeric(parse),
  key: 'type.integer',
  example: '1234',
  inputMode: keypad('numeric'),
  typed: Number,
};
