import { imaskAttribute } from '../src/behaviors/imask-attribute.js';
import { mask, type Mask } from '../src/behaviors/mask.js';
import type { Behavior } from '../src/field/field.js';
import type { LiveField } from '../src/field/live-field.js';
import type { MaskOptions } from '../src/mask/layer.js';

export interface MaskElementOptions extends MaskOptions {
  /**
   * The mask. `9` is a digit, `a` is a letter and `*` is either. `\` escapes the next character,
   * and `[…]` marks an optional ending.
   */
  mask?: Mask;
  /**
   * A pattern in imask's own syntax, or its options as JSON. It needs `validated-elements/imask`,
   * and replaces `mask`.
   */
  imask?: string;
}

const MASK_OPTIONS = ['mask', 'imask', 'maskPlaceholder', 'customMask', 'unmask'];

/** Returns the mask behavior that the field needs after the option `name` is set to `value`. */
export function maskAfterOptionChange(
  field: LiveField,
  name: string,
  value: unknown,
): Behavior | undefined {
  const { ownOptions } = field.state;
  if (!MASK_OPTIONS.includes(name) || value === Reflect.get(ownOptions, name)) {
    return field.builtInBehavior;
  }
  const options = { ...ownOptions, [name]: value ?? undefined } as MaskElementOptions;
  if (options.imask) return imaskAttribute(options.imask, options);
  return options.mask ? mask(options.mask, options) : undefined;
}
