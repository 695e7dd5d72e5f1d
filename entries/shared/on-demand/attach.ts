// No `sideEffects` pattern in package.json matches this folder. A bundle that never calls
// `attach()` therefore leaves out this file and the built-in types and behaviors that it imports.
import '../../setup/all-behaviors.js';
import '../../setup/all-types.js';
import { attachField, type AttachedField, type AttachOptions } from '../../../src/field/attach.js';
import type { TextControl } from '../../../src/field/field.js';

/**
 * Turns a native input or textarea into a field. Replaces any field already attached to it.
 * @example const field = attach(input, { type: 'integer', min: 0 });
 */
export function attach(
  input: TextControl,
  { value, ...options }: AttachOptions = {},
): AttachedField {
  return attachField(input, options, value);
}
