import { mask, type Mask } from '../src/behaviors/mask.js';
import type { Behavior } from '../src/field/field.js';
import type { LiveField } from '../src/field/live-field.js';
import type { MaskOptions } from '../src/mask/layer.js';

export interface MaskElementOptions extends MaskOptions {
  /** `9` is a digit, `a` a letter, `*` either, `\` escapes and `[…]` is an optional tail. */
  mask?: Mask;
}

const MASK_OPTIONS = ['mask', 'maskPlaceholder', 'customMask', 'unmask'];

/** The mask that a field needs once an option has this value. */
export function maskAfter(field: LiveField, name: string, value: unknown): Behavior | undefined {
  const { ownOptions } = field.state;
  if (!MASK_OPTIONS.includes(name) || value === Reflect.get(ownOptions, name)) return field.builtIn;
  const options = { ...ownOptions, [name]: value ?? undefined } as MaskElementOptions;
  return options.mask ? mask(options.mask, options) : undefined;
}
