import { Registry } from '../registry.js';
import type { FieldType } from './field-type.js';
import { password } from './password.js';
import { text } from './text.js';

export const typeRegistry = new Registry<FieldType>('type');

/** These are always defined, even in a lean entry. */
const BASIC_TYPES = new Map(Object.entries({ text, password }));

export interface DefineTypeOptions {
  /** Any other definition of the same name wins, whether it comes earlier or later. */
  fallback?: boolean;
}

export const getFieldType = (name: string): FieldType | undefined =>
  BASIC_TYPES.get(name.toLowerCase()) ?? typeRegistry.get(name);

/**
 * Defines a type for `type="…"`. Throws if the name is taken, unless either type is a `fallback`.
 * @example defineType('hex', { parse: (text) => /^#?([\da-f]{6})$/i.exec(text.trim())?.[1].toLowerCase(), example: 'ff8800' });
 */
export function defineType(
  name: string,
  type: FieldType,
  { fallback }: DefineTypeOptions = {},
): void {
  if (typeof type?.parse !== 'function') {
    throw new TypeError(`The type "${name}" needs a parse function.`);
  }
  const basic = BASIC_TYPES.get(name.toLowerCase());
  // A basic type takes its name here, so that another type of that name is refused.
  if (basic) typeRegistry.define(name, basic);
  typeRegistry.define(name, type, fallback);
}
