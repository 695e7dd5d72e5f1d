// Formats numbers from the locale's marks and not with `Intl`, which rounds long fractions.
import { FILLER, PADDING, normalizeChars } from '../characters.js';
import type { TypeContext } from '../field-type.js';
import { scaleOf } from './decimal-math.js';
import { numberStyle, type NumberStyle } from './number-style.js';

function addGroupMarks(whole: string, { group, groupSize, groupsThousand }: NumberStyle): string {
  if (whole.length <= 4 && !groupsThousand) return whole;
  return whole.replace(/\d/g, (digit, at: number) => {
    const after = whole.length - at - 1;
    return after >= 3 && (after - 3) % groupSize === 0 ? digit + group : digit;
  });
}

export function formatLocaleNumber(value: string, context: TypeContext): string {
  const style = numberStyle(context);
  const [whole = '', fraction] = value.replace('-', '').split('.');
  const grouped = context.noGrouping ? whole : addGroupMarks(whole, style);
  const body = grouped + (fraction ? style.decimal + fraction : '');
  const local = body.replace(/\d/g, (digit) => style.digits[+digit]!);
  return style.templates[value[0] === '-' ? 1 : 0]!.replace('#', () => local);
}

/** Replaces the group marks and the currency sign in the output of `formatLocaleNumber` with `FILLER`. */
export function undecorateNumber(text: string, context: TypeContext): string {
  const { decimal, digits } = numberStyle(context);
  const chars = [...text];
  const isDigit = (at: number): boolean => digits.includes(chars[at]!);
  const isPoint = (at: number): boolean =>
    chars[at] === decimal && isDigit(at - 1) && isDigit(at + 1);
  const isSignificant = (char: string, at: number): boolean =>
    isDigit(at) || isPoint(at) || normalizeChars(char) === '-';
  return chars
    .map((char, at) => (isSignificant(char, at) ? char : FILLER.repeat(char.length)))
    .join('');
}

/** Formats an amount with its cents. The added zeros are `PADDING`, and not part of the value. */
export function formatAmount(
  value: string,
  context: TypeContext,
): { text: string; source: string } {
  const { currencyDigits, digits } = numberStyle(context);
  const fractionDigits = context.currency ? (context.scale ?? currencyDigits) : 0;
  const zeros = '0'.repeat(Math.max(fractionDigits - scaleOf(value), 0));
  const padding = zeros && !value.includes('.') ? `.${zeros}` : zeros;
  const text = formatLocaleNumber(value + padding, context);
  const chars = [...undecorateNumber(text, context)];
  const end = chars.lastIndexOf(digits[0]!) + 1;
  const isPadding = (at: number): boolean => at >= end - padding.length && at < end;
  const source = chars.map((char, at) => (isPadding(at) ? PADDING.repeat(char.length) : char));
  return { text, source: source.join('') };
}
