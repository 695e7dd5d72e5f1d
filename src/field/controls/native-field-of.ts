// Finds the field of a control that the page owns, without the code that creates such fields.
import { fieldOf } from '../field-of.js';
import type { LiveField } from '../live-field.js';
import type { NativeControl } from './native-control.js';

export type NativeField = LiveField<NativeControl>;

/** Returns the field of a control. Returns undefined for the kit's own input elements. */
export function nativeFieldOf(element: unknown): NativeField | undefined {
  const field = fieldOf(element);
  return field && 'overrides' in field.control ? (field as NativeField) : undefined;
}

/** Whether the field is a native control that has no wrapper or `onShow` to show its messages. */
export const isUnwrappedControl = ({ host, input }: LiveField): boolean =>
  host === input && !nativeFieldOf(input)?.control.onShow;
