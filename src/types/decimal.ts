import type { FieldType } from './field-type.js';
import { toDecimal } from './number/decimal-math.js';
import { numericType } from './number/numeric-type.js';
import { parseLocaleNumber } from './number/parse-number.js';
import { formatAmount } from './number/format-number.js';

export const decimal: FieldType = {
  ...numericType((text, context) => parseLocaleNumber(text, context)),
  canonical: toDecimal,
  spell: formatAmount,
};
