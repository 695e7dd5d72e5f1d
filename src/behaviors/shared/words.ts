import type { Field } from '../../field/field.js';
import type { MessageKey } from '../../messages/catalog.js';
import { addCatalog } from '../../messages/catalogs.js';
import { en } from '../../messages/en.js';
import type { MessageParams } from '../../messages/problem.js';

/** A text that is not an error's message, such as a button's label, in the field's language. */
export function wordsFor(field: Field, key: MessageKey, params?: MessageParams): string {
  // A lean field has only the English of its own messages.
  addCatalog('en', en);
  return field.say({ code: 'custom', key, params });
}
