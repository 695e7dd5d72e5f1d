import type { FieldState } from '../../state/field/field-state.js';
import type { FieldOptions } from '../field.js';

/** Anything but a string stands for no attribute. */
export type Attributes = Record<string, string | null | undefined | false>;

/** The attributes of a text input that follow from the field's type and layer. */
export function inputAttributes({ spec, layer, options, looksRequired }: FieldState): Attributes {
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
