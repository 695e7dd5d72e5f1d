import { maskAfterOptionChange, type MaskElementOptions } from './mask-options.js';
import { booleanOption, option } from './option-decorators.js';
import { ValidatedInput } from './validated-input.js';

/**
 * A `<validated-input>` with a mask.
 * @example <masked-input name="phone" label="Phone" mask="+1 (999) 999-9999"></masked-input>
 */
export class MaskedInput extends ValidatedInput implements MaskElementOptions {
  @option mask?: MaskElementOptions['mask'];
  @option imask?: MaskElementOptions['imask'];
  @option maskPlaceholder?: MaskElementOptions['maskPlaceholder'];
  @option customMask?: MaskElementOptions['customMask'];
  @booleanOption unmask?: MaskElementOptions['unmask'];

  /** @internal */
  override setOption(name: string, value: unknown): void {
    this.field.builtInBehavior = maskAfterOptionChange(this.field, name, value);
    super.setOption(name, value);
  }
}
