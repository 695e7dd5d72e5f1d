// No `sideEffects` pattern reaches this folder, so a bundle that never calls attach() leaves out
// this file and the built-ins that it imports.
import '../../setup/all-behaviors.js';
import '../../setup/all-types.js';
import { attachField, type AttachedField, type AttachOptions } from '../../../src/field/attach.js';
import type { TextControl } from '../../../src/field/field.js';

/**
 * Makes a field of an input of your own, in place of any that it already has.
 * @example const field = attach(input, { type: 'integer', min: 0 });
 */
export function attach(
  input: TextControl,
  { value, ...options }: AttachOptions = {},
): AttachedField {
  return attachField(input, options, value);
}
