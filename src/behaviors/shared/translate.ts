import type { Field } from '../../field/field.js';
import type { MessageKey } from '../../messages/catalog.js';
import { addCatalog } from '../../messages/catalogs.js';
import { en } from '../../messages/en.js';
import type { MessageParams } from '../../messages/problem.js';

/** Returns a UI string, such as a button's label, in the field's language. */
export function translateForField(field: Field, key: MessageKey, params?: MessageParams): string {
  // The lean entries include only the core English messages, so add the rest.
  addCatalog('en', en);
  return field.say({ code: 'custom', key, params });
}
