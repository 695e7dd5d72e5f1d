import type { FieldType, ParseResult, TypeContext } from './field-type.js';
import { memo } from '../memo.js';
import { toDecimal, trimZeros } from './number/decimal-math.js';
import { numericType } from './number/numeric-type.js';
import { parseLocaleNumber } from './number/parse-number.js';
import { formatLocaleNumber } from './number/format-number.js';

const shiftDecimalPoint = (decimal: string, places: number): string =>
  trimZeros(toDecimal(`${decimal}e${places}`)!);

/** Returns the text that the locale writes before and after the digits of a percentage. */
const percentAffixes = memo((locale) => {
  const formatted = new Intl.NumberFormat(locale, { style: 'percent' }).format(0.01);
  return formatted.split(/[\p{Nd}一]/u);
});

function parse(text: string, { locale }: TypeContext): ParseResult {
  const number = text.replace(/^([^\p{Nd}]*?)[%％٪]|[%％٪](?=[^\p{Nd}]*$)/u, '$1');
  const parsed = parseLocaleNumber(number, { locale });
  return typeof parsed === 'string' ? shiftDecimalPoint(parsed, -2) : parsed;
}

function format(value: string, { locale, noGrouping }: TypeContext): string {
  const [before, after] = percentAffixes(locale);
  return before + formatLocaleNumber(shiftDecimalPoint(value, 2), { locale, noGrouping }) + after!;
}

/** A percentage whose value is an exact fraction: `12.5` and `12,5 %` both give 0.125. */
export const percent: FieldType = {
  ...numericType(parse),
  format,
  key: 'type.percent',
  example: '0.125',
};
