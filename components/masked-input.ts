import type { FieldOptions } from '../src/behaviors/field.js';
import type { Mask, MaskOptions } from '../src/behaviors/mask-layer.js';
import { mask } from '../src/behaviors/mask.js';
import { define } from './define.js';
import { ValidatedInput } from './input-element.js';

const MASK_OPTIONS = ['mask', 'maskPlaceholder', 'customMask', 'unmask'];

export interface MaskedInput extends MaskOptions {
  /** `9` is a digit, `a` a letter, `*` either, `\` escapes and `[…]` is an optional tail. */
  mask?: Mask;
}

/**
 * A `<validated-input>` with a mask.
 * @example <masked-input name="phone" label="Phone" mask="+1 (999) 999-9999"></masked-input>
 */
export class MaskedInput extends ValidatedInput {
  protected override setOption(name: string, value: unknown): void {
    const { field } = this;
    if (MASK_OPTIONS.includes(name) && value !== field.own[name as keyof FieldOptions]) {
      const options = { ...field.own, [name]: value ?? undefined } as MaskOptions & { mask?: Mask };
      field.builtIn = options.mask ? mask(options.mask, options) : undefined;
    }
    super.setOption(name, value);
  }

  static {
    this.addOptions(MASK_OPTIONS);
  }
}

define('masked-input', MaskedInput);

declare global {
  interface HTMLElementTagNameMap {
    'masked-input': MaskedInput;
  }
}
