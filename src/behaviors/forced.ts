import { isBlurred } from '../dom/tree.js';
import { behavior, notifyRejectedText } from '../field/behavior.js';
import type { Behavior, Field } from '../field/field.js';
import { parseEntry } from '../state/field/entry-value.js';

function clearInvalidText(field: Field): void {
  const { entry, spec, layer } = field;
  const error = field.errors.find(({ code }) => /^(type|pattern|mask)$/.test(code));
  const hasConfigError = spec.mistakes.length > 0 || layer?.mistake;
  if (!error || !entry.text || hasConfigError) return;
  field.edit('');
  notifyRejectedText(field, 'cleared', entry.text, parseEntry(entry, spec, layer).problem ?? error);
}

/**
 * Implements `mode="forced"`: on blur, clears text that does not match the type, pattern or mask,
 * and tells the user why.
 */
export const forced = (): Behavior =>
  behavior((field, listen) => {
    listen('blur', () => {
      if (isBlurred(field.input)) clearInvalidText(field);
    });
  });
