import { normalizeChars } from '../characters.js';
import type { FieldType, ParseResult, TypeContext } from '../field-type.js';
import { withoutClosingDash } from './closing-dash.js';
import { compareDecimals, scaleOf, toDecimal, trimZeros } from './decimal-math.js';
import { numberStyle } from './number-style.js';
import { undecorateNumber, formatLocaleNumber } from './format-number.js';

type Parse = (text: string, context: TypeContext) => ParseResult;

/** What the user may still type to finish a fraction or a group of digits. */
const COMPLETIONS = ['', '0', '00', '000'];

/**
 * Uses `mode` only if `min` rules out negative numbers, as phones' number pads have no minus key.
 */
export function keypadUnlessNegative(mode: string): (context: TypeContext) => string {
  return ({ min }) => (min && min[0] !== '-' ? mode : 'text');
}

/**
 * Whether the value breaks a limit for good: more digits only take a number further from zero, or
 * lengthen its fraction.
 */
function isPastLimits(value: string, { min, max, scale = Infinity }: TypeContext): boolean {
  if (scaleOf(value) > scale) return true;
  if (value[0] === '-') return !!min && compareDecimals(value, min) < 0;
  return !!max && compareDecimals(value, max) > 0 && /[1-9]/.test(value);
}

/** If the text ends partway through a currency sign, returns each way to finish that sign. */
function currencyCompletions(text: string, context: TypeContext): string[] {
  const typed = text.replaceAll(' ', '');
  return numberStyle(context).signs.flatMap((sign) =>
    [...sign].flatMap((_, at) => (at && typed.endsWith(sign.slice(0, at)) ? sign.slice(at) : [])),
  );
}

function begins(parse: Parse, text: string, context: TypeContext): boolean {
  const start = normalizeChars(text).toUpperCase();
  const closing = start.includes('(') && !start.includes(')') ? ')' : '';
  // Try a dash only after `:` or `/`. Elsewhere it could be a minus, which would bring any number
  // below `max`.
  const endings = /[:/]$/.test(start) ? [...COMPLETIONS, '-'] : COMPLETIONS;
  return ['', ...currencyCompletions(start, context)].some((rest) =>
    endings.some((ending) => {
      const value = parse(start + rest + ending + closing, context);
      return typeof value === 'string' && !isPastLimits(value, context);
    }),
  );
}

/** Builds the members that `integer`, `number`, `decimal` and `percent` share. */
export function numericType(parse: Parse): FieldType {
  function parseEntered(text: string, context: TypeContext): ParseResult {
    const withoutDash = withoutClosingDash(text, context);
    return typeof withoutDash === 'string' ? parse(withoutDash, context) : withoutDash;
  }
  return {
    parse,
    parseEntered,
    begins: (text, context) => begins(parseEntered, text, context),
    format: formatLocaleNumber,
    undecorate: undecorateNumber,
    canonical(value) {
      const decimal = toDecimal(value);
      return decimal && trimZeros(decimal);
    },
    line: { position: (value) => value, valueAt: (position) => position },
    key: 'type.number',
    example: '1234.56',
    inputMode: keypadUnlessNegative('decimal'),
  };
}
