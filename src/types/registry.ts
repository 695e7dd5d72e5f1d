import type { FieldType } from './field-type.js';
import { password } from './password.js';
import { text } from './text.js';

/** Every field has these two. */
const types = new Map<string, FieldType>(Object.entries({ text, password }));

export interface DefineTypeOptions {
  /** Gives way to another definition of the name, earlier or later. */
  fallback?: boolean;
}

const fallbackNames = new Set<string>();

/** Called after a type is added, for fields that named it before it existed. */
export const typeListeners = new Set<() => void>();

export const typeNamed = (name: string): FieldType | undefined => types.get(name.toLowerCase());

/**
 * Adds a type for `type="…"`. A name can be taken once.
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
  const existing = typeNamed(name);
  if (existing && (fallback || existing === type)) return;
  if (existing && !fallbackNames.has(name.toLowerCase())) {
    throw new Error(`The type "${name}" is already defined.`);
  }
  types.set(name.toLowerCase(), type);
  if (fallback) fallbackNames.add(name.toLowerCase());
  else fallbackNames.delete(name.toLowerCase());
  for (const listener of typeListeners) listener();
}
