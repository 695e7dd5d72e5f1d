import { formatValue } from '../rules/constraints.js';
import type { Spec } from '../rules/spec.js';
import { normalizeChars } from '../types/characters.js';
import { getFieldType } from '../types/registry.js';

/** Returns the formats of a canonical value that are worth trying in a mask with `slots` slots. */
export function candidateFormats(value: string, spec: Spec, slots: number): string[] {
  const localized = normalizeChars(formatValue(value, spec));
  const withLocalDate = (_: string, day: string): string =>
    `${getFieldType('date')?.format?.(day, spec) ?? day} `;
  return [
    value,
    localized,
    localized.replace(/\b\d\b/g, '0$&'),
    localized.replace(/\D/g, ''),
    `${value}:00`,
    value.replace(/^([\d-]{10})T/, withLocalDate),
    value.replace('T', ' '),
    value.replace('.', '').padStart(slots, '0'),
  ];
}
