import type { FieldType } from './field-type.js';
import { password } from './password.js';
import { text } from './text.js';

/** `text` and `password` are always defined, even in a lean entry. */
const types = new Map<string, FieldType>(Object.entries({ text, password }));

export interface DefineTypeOptions {
  /** Any other definition of the same name wins, whether it comes earlier or later. */
  fallback?: boolean;
}

const fallbackNames = new Set<string>();

/** Each listener is called after a type is defined, for fields that already use its name. */
export const typeListeners = new Set<() => void>();

export const getFieldType = (name: string): FieldType | undefined => types.get(name.toLowerCase());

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
  const existing = getFieldType(name);
  if (existing && (fallback || existing === type)) return;
  if (existing && !fallbackNames.has(name.toLowerCase())) {
    throw new Error(`The type "${name}" is already defined.`);
  }
  types.set(name.toLowerCase(), type);
  if (fallback) fallbackNames.add(name.toLowerCase());
  else fallbackNames.delete(name.toLowerCase());
  for (const listener of typeListeners) listener();
}
