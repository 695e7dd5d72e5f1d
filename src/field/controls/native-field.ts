// Creates the fields of controls that the page owns.
import { isNativeControl } from '../../dom/properties.js';
import { LiveField, type FieldElements } from '../live-field.js';
import { controlDefinitions } from './control-registry.js';
import { NativeChoiceControl } from './native-choice-control.js';
import type { NativeControl } from './native-control.js';
import { isTextControl, sameControls, takesText } from './detect-controls.js';
import type { NativeField } from './native-field-of.js';
import { NativeTextControl } from './native-text-control.js';
import { ThirdPartyControl } from './third-party-control.js';
import { ThirdPartyTextControl } from './third-party-text-control.js';

export interface NativeFieldOptions extends Partial<Omit<FieldElements, 'input'>> {
  /** See `NativeTextControl`. */
  isPlain?: boolean;
}

/** Creates a field for a control or a group. It is inactive until `control.attach()` is called. */
export function createNativeField(
  elements: readonly HTMLInputElement[],
  { host, states, isPlain }: NativeFieldOptions = {},
): NativeField {
  const input = elements[0]!;
  return new LiveField<NativeControl>({ host: host ?? input, input, states }, (field) => {
    if (isTextControl(input)) return new NativeTextControl(field, isPlain);
    if (isNativeControl(input)) return new NativeChoiceControl(field, elements);
    return new (takesText(input) ? ThirdPartyTextControl : ThirdPartyControl)(field, elements);
  });
}

/** Whether the field is still the right one for these controls, whose type may have changed. */
export const matchesControls = ({ control }: NativeField, elements: readonly Element[]): boolean =>
  sameControls(control.elements, elements) &&
  isTextControl(elements[0]!) === 'isPlain' in control &&
  control.definition === controlDefinitions.get(elements[0]!.localName);
