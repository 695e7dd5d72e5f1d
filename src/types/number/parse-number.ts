// Parses a number together with what surrounds its digits: a minus, parentheses or a currency.
import { excerpt, normalizeCharsWithDigits } from '../characters.js';
import type { ParseResult, TypeContext, Unreadable } from '../field-type.js';
import { ambiguousMark, parseDigits, CERTAIN_DECIMAL_MARK } from './parse-digits.js';
import { toDecimal } from './decimal-math.js';
import { numberStyle, type NumberStyle } from './number-style.js';

type NumberParts = [before: string, digits: string, after: string];

/**
 * What may surround the digits (`#`) once the currency is removed: a sign or parentheses, and a
 * decimal mark at either end.
 */
const AFFIXES = /^([-+(]?)([.,٫]?)#([.,٫]?)([-)]?)$/;
const SIGN_BY_AFFIXES = new Map([
  ['', ''],
  ['+', ''],
  ['-', '-'],
  ['()', '-'],
]);

/** Splits text before its first digit and after its last. Returns undefined if it has no digit. */
export function splitNumber(text: string): NumberParts | undefined {
  if (!/\d/.test(text)) return undefined;
  return /^(\D*)(.*\d)(\D*)$/s.exec(text)!.slice(1) as NumberParts;
}

/** Removes the currency. An amount may have it twice in different spellings, as in `$12 USD`. */
function withoutCurrency(affixes: string, { signRegExp }: NumberStyle): string {
  const signs = affixes.match(signRegExp) ?? [];
  const usual = signs.length < 2 || (signs.length === 2 && signs[0] !== signs[1]);
  return usual ? affixes.replace(signRegExp, '') : affixes;
}

/** Replaces an unusual decimal separator, as in `12€50`, `12'50` or `12:50`, with `CERTAIN_DECIMAL_MARK`. */
function withDecimalMark(digits: string, style: NumberStyle): string {
  const [, whole, between = '', fraction] = /^(.*\d)(\D{1,9})(\d+)$/.exec(digits) ?? [];
  const isMark =
    between === style.decimal
      ? between === '$'
      : fraction?.length === 2 && isCentsSeparator(between, style);
  return isMark ? whole + CERTAIN_DECIMAL_MARK + fraction! : digits;
}

function isCentsSeparator(
  between: string,
  { language, currencyCode, signRegExp }: NumberStyle,
): boolean {
  if (/^['’]$/.test(between)) return language === 'es';
  if (between === ':') return currencyCode === 'SEK';
  return /\S/.test(between) && !between.trim().replace(signRegExp, '');
}

/** Returns the mark before the digits if that mark has two possible meanings. */
function ambiguousLeadingMark(
  before: string,
  digits: string,
  style: NumberStyle,
): string | undefined {
  // In INR.50, the dot may end the currency sign or begin a fraction.
  if (style.currencyCode && new RegExp(`(${style.currencyCode}|₹|^R)\\.$`).test(before)) return '.';
  // In -.50, the dash may mean zero francs or euros.
  const writesDashForZero = /^(de|nl)$/.test(style.language) || style.currencyCode === 'CHF';
  return writesDashForZero && digits.length === 2 && /-[.,]$/.test(before) ? '-' : undefined;
}

function parseParts(parts: NumberParts, style: NumberStyle, withExponent?: boolean): ParseResult {
  const [before, digits, after] = parts;
  const affixes = withoutCurrency(`${before}#${after}`.replaceAll(' ', ''), style);
  const [, opening, leadingMark, trailingMark, closing] = AFFIXES.exec(affixes) ?? [];
  const sign = SIGN_BY_AFFIXES.get(`${opening}${closing}`);
  if (sign === undefined || (trailingMark && closing === '-')) return undefined;
  const ambiguous = before.length > 1 && ambiguousLeadingMark(before, digits, style);
  if (ambiguous) return ambiguousMark(ambiguous);

  const exponent = (withExponent && /E[-+]?\d{1,3}$/.exec(digits)?.[0]) || '';
  const mantissa = digits.slice(0, digits.length - exponent.length);
  const parsed = parseDigits(leadingMark + withDecimalMark(mantissa, style) + trailingMark!, style);
  return typeof parsed === 'string' ? toDecimal(sign + parsed + exponent) : parsed;
}

/** Returns an error that quotes the first unit, word or foreign currency in the text, if any. */
function findStrayText(text: string, { signRegExp }: NumberStyle): Unreadable | undefined {
  const units = text.match(/[^\d\s.,:()+=/'’٫٬-]+/g);
  const stray = units?.find((unit) => unit.toUpperCase().replace(signRegExp, ''));
  return stray ? { cause: 'type.stray', params: { text: excerpt(stray) } } : undefined;
}

/** Parses a number as people write it into an exact decimal string. */
export function parseLocaleNumber(
  given: string,
  context: TypeContext,
  withExponent?: boolean,
): ParseResult {
  const style = numberStyle(context);
  if (/^[\d.,]+$/.test(given)) return parseDigits(given, style);
  const text = normalizeCharsWithDigits(given, style.digits).trim();
  const parts = splitNumber(text.toUpperCase());
  return parts && (parseParts(parts, style, withExponent) ?? findStrayText(text, style));
}
