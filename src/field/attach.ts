import { createNativeField } from './controls/native-field.js';
import { nativeFieldOf } from './controls/native-field-of.js';
import { isControl, isTextControl } from './controls/detect-controls.js';
import type { Field, FieldOptions, TextControl } from './field.js';

export interface AttachOptions extends FieldOptions {
  /** The initial value, in canonical form. By default the field starts from the input's text. */
  value?: string;
}

export interface AttachedField extends Field {
  /** Removes the field from the input, with all of its listeners, attributes and validity. */
  detach(): void;
}

export function attachField(
  input: TextControl,
  options: FieldOptions,
  value?: string,
): AttachedField {
  if (!input || !isControl(input)) {
    throw new TypeError('attach() needs an <input> or a <textarea> that holds a value.');
  }
  if (!isTextControl(input) && (options.behaviors?.length || options.mode)) {
    throw new TypeError(
      'Behaviors and modes need type="text". Give the type as an option instead.',
    );
  }
  nativeFieldOf(input)?.control.detach();
  const field = createNativeField([input]);
  const attached = Object.assign(field, {
    detach: () => field.control.detach(),
    // The tag keeps Vue's `ref()` from wrapping the field in a proxy, which lacks private fields.
    [Symbol.toStringTag]: 'Field',
  });
  field.control.attach(options);
  if (value !== undefined) field.state.reset(value);
  return attached;
}
