// Reads the `imask` attribute: a pattern in imask's own syntax, or its options as JSON.
import IMask, { type FactoryArg } from 'imask';
import { numberStyle } from '../../types/number/number-style.js';
import type { MaskEngine } from '../layer.js';
import { misconfiguredLayer } from '../misconfigured-layer.js';
import { ImaskLayer } from './layer.js';

const CLASSES = new Map<unknown, unknown>([
  ['Number', Number],
  ['Date', Date],
  ['MaskedRange', IMask.MaskedRange],
  ['MaskedEnum', IMask.MaskedEnum],
]);

/** A pattern may start with a bracket too, as `{+7} 000` does, but no quotation mark follows. */
const JSON_START = /^\s*(\[\s*)?[[{]\s*"/;

/** JSON has no classes, dates or regular expressions, so the options name them in strings. */
function revive(key: string, value: unknown): unknown {
  if (key === 'mask') return CLASSES.get(value) ?? value;
  if (key === 'definitions') {
    const entries = Object.entries(value as Record<string, string>);
    return Object.fromEntries(entries.map(([slot, pattern]) => [slot, new RegExp(pattern, 'u')]));
  }
  const isDateLimit = (key === 'min' || key === 'max') && typeof value === 'string';
  return isDateLimit ? new Date(`${value}T00:00`) : value;
}

const parseOptions = (attribute: string): FactoryArg => {
  if (!JSON_START.test(attribute)) {
    return { mask: CLASSES.get(attribute) ?? attribute } as FactoryArg;
  }
  const options: unknown = JSON.parse(attribute, revive);
  return (Array.isArray(options) ? { mask: options } : options) as FactoryArg;
};

/** imask's default is a decimal comma in every locale, and it takes a point for one too. */
function withLocalRadix(options: FactoryArg, locale: string): FactoryArg {
  if ((options as { mask: unknown }).mask !== Number) return options;
  return {
    radix: numberStyle({ locale }).decimal,
    mapToRadix: [],
    ...(options as object),
  } as FactoryArg;
}

export const engineForAttribute = (attribute: string, locale: string): MaskEngine => ({
  engine: 'imask',
  layer({ unmask }) {
    try {
      return new ImaskLayer(withLocalRadix(parseOptions(attribute), locale), unmask);
    } catch {
      return misconfiguredLayer({ attribute: 'imask', value: attribute, code: 'mask' });
    }
  },
});
