import type { FieldState } from '../../state/field/field-state.js';
import type { FieldOptions } from '../field.js';

/** A value that is not a string means that the attribute is absent. */
export type AttributeValues = Record<string, string | null | undefined | false>;

/** Returns the attributes of a text input that follow from the field's type and layer. */
export function inputAttributes({
  spec,
  layer,
  options,
  looksRequired,
}: FieldState): AttributeValues {
  const { inputMode, ltr, key } = spec.type;
  const isProseType = !key || key === 'type.letters';
  const isNotProse = !!layer || !isProseType || options.type === 'password';
  return {
    inputmode: layer?.inputMode ?? (typeof inputMode === 'function' ? inputMode(spec) : inputMode),
    dir: (ltr || (!!layer && !layer.isWords)) && 'ltr',
    spellcheck: isNotProse && 'false',
    autocapitalize: isNotProse && 'off',
    placeholder: (options as FieldOptions).placeholder ?? (layer?.blank || undefined),
    'aria-required': looksRequired && 'true',
  };
}
