// Converts between a choice's text and the number or boolean that bound data holds for it.

const TRUE_TEXT = /^(true|yes|on|1)$/i;
const FALSE_TEXT = /^(false|no|off|0)$/i;

const areTrueAndFalse = (choices: string[]): boolean =>
  choices.length > 0 && choices.every((text) => /^(true|false|)$/i.test(text));

export function toBoundValue(text: string, boundType: string, getChoices: () => string[]): unknown {
  if (boundType === 'number') return Number.isFinite(+text) ? +text : text;
  const isBoolean =
    boundType === 'boolean' || (boundType === 'unknown' && areTrueAndFalse(getChoices()));
  if (isBoolean && (TRUE_TEXT.test(text) || FALSE_TEXT.test(text))) return TRUE_TEXT.test(text);
  return text;
}

/** Returns the choice that stands for a value, such as `False` for false or `1.50` for 1.5. */
export function fromBoundValue(value: unknown, getChoices: () => string[]): string | undefined {
  if (typeof value === 'boolean') {
    return getChoices().find((text) => (value ? TRUE_TEXT : FALSE_TEXT).test(text));
  }
  if (typeof value !== 'number') return undefined;
  return getChoices().find((text) => text !== '' && +text === value);
}
