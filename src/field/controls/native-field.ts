// Creates and finds the fields of controls that the page owns.
import { fieldOf } from '../field-of.js';
import { LiveField, type Mount } from '../live-field.js';
import { NativeChoice } from './choice-control.js';
import type { NativeControl } from './native-control.js';
import { isText, sameControls } from './recognise.js';
import { NativeText } from './text-control.js';

export type NativeField = LiveField<NativeControl>;

export interface NativeMount extends Partial<Omit<Mount, 'input'>> {
  /** See `NativeText`. */
  isPlain?: boolean;
}

/** Creates a field for a control or a group. It is inactive until `control.attach()` is called. */
export function nativeField(
  elements: readonly HTMLInputElement[],
  { host, states, isPlain }: NativeMount = {},
): NativeField {
  const input = elements[0]!;
  return new LiveField<NativeControl>({ host: host ?? input, input, states }, (field) =>
    isText(input) ? new NativeText(field, isPlain) : new NativeChoice(field, elements),
  );
}

/** Returns the field of a control. Returns undefined for the kit's own input elements. */
export function nativeFieldOf(element: unknown): NativeField | undefined {
  const field = fieldOf(element);
  return field && 'overrides' in field.control ? (field as NativeField) : undefined;
}

/** Whether the field is still the right one for these controls, whose type may have changed. */
export const standsOn = ({ control }: NativeField, elements: readonly Element[]): boolean =>
  sameControls(control.elements, elements) && isText(elements[0]!) === 'isPlain' in control;
