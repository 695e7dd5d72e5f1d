// Converts between a choice's text and the number or boolean that bound data holds for it.
import { parseYesNo } from '../../model/yes-no.js';

const areTrueAndFalse = (choices: string[]): boolean =>
  choices.length > 0 && choices.every((text) => /^(true|false|)$/i.test(text));

export function toBoundValue(text: string, boundType: string, getChoices: () => string[]): unknown {
  if (boundType === 'number') return Number.isFinite(+text) ? +text : text;
  const isBoolean =
    boundType === 'boolean' || (boundType === 'unknown' && areTrueAndFalse(getChoices()));
  return isBoolean ? (parseYesNo(text) ?? text) : text;
}

/** Returns the choice that stands for a value, such as `False` for false or `1.50` for 1.5. */
export function fromBoundValue(value: unknown, getChoices: () => string[]): string | undefined {
  if (typeof value === 'boolean') {
    return getChoices().find((text) => parseYesNo(text) === value);
  }
  if (typeof value !== 'number') return undefined;
  return getChoices().find((text) => text !== '' && +text === value);
}
