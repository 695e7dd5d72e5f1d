import type { FieldState } from '../state/field/field-state.js';
import type { FieldOptions } from './field.js';

/** A decorator that makes a property get and set the option of the same name. */
function option(prototype: OptionAccessors, name: keyof FieldOptions): void {
  Object.defineProperty(prototype, name, {
    get(this: OptionAccessors) {
      return (this.state.options as FieldOptions)[name];
    },
    set(this: OptionAccessors, value: unknown) {
      this.state.configure({ [name]: value });
    },
  });
}

/** Exposes a field's options as properties. */
export abstract class OptionAccessors implements FieldOptions {
  abstract readonly state: FieldState;

  @option type?: FieldOptions['type'];
  @option required?: FieldOptions['required'];
  @option minLength?: FieldOptions['minLength'];
  @option maxLength?: FieldOptions['maxLength'];
  @option min?: FieldOptions['min'];
  @option max?: FieldOptions['max'];
  @option step?: FieldOptions['step'];
  @option scale?: FieldOptions['scale'];
  @option currency?: FieldOptions['currency'];
  @option noGrouping?: FieldOptions['noGrouping'];
  @option pattern?: FieldOptions['pattern'];
  @option protocols?: FieldOptions['protocols'];
  @option region?: FieldOptions['region'];
  @option name?: FieldOptions['name'];
  @option label?: FieldOptions['label'];
  @option placeholder?: FieldOptions['placeholder'];
  @option disabled?: FieldOptions['disabled'];
  @option readOnly?: FieldOptions['readOnly'];
  @option equals?: FieldOptions['equals'];
  @option mode?: FieldOptions['mode'];
  @option showErrors?: FieldOptions['showErrors'];
  @option updateOn?: FieldOptions['updateOn'];
  @option keepFocus?: FieldOptions['keepFocus'];
  @option dial?: FieldOptions['dial'];
  @option rules?: FieldOptions['rules'];
  @option behaviors?: FieldOptions['behaviors'];
  @option messages?: FieldOptions['messages'];
  @option messageRequired?: FieldOptions['messageRequired'];
  @option messageType?: FieldOptions['messageType'];
  @option messageMinlength?: FieldOptions['messageMinlength'];
  @option messageMaxlength?: FieldOptions['messageMaxlength'];
  @option messageMin?: FieldOptions['messageMin'];
  @option messageMax?: FieldOptions['messageMax'];
  @option messageStep?: FieldOptions['messageStep'];
  @option messageScale?: FieldOptions['messageScale'];
  @option messagePattern?: FieldOptions['messagePattern'];
  @option messageMask?: FieldOptions['messageMask'];
  @option messageEquals?: FieldOptions['messageEquals'];
  @option messageCustom?: FieldOptions['messageCustom'];
  @option messageServer?: FieldOptions['messageServer'];
  @option messageLimit?: FieldOptions['messageLimit'];
}
