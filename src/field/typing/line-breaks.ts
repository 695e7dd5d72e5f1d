// An <input> drops line breaks or turns them into spaces, which would join two values into one.
import { isFreeText } from '../../rules/reading.js';
import type { Spec } from '../../rules/spec.js';
import type { Layer } from '../../mask/layer.js';
import type { Edit } from '../../mask/entry.js';

/** Shows each line break as one character that an input keeps. */
export const markBreaks = (text: string): string =>
  text.replaceAll('\n', '↵').replaceAll('\r', '␍');

export const unmarkBreaks = (text: string): string =>
  text.replaceAll('↵', '\n').replaceAll('␍', '\r');

const withoutSpace = (text: string): string => text.replace(/\s/g, '');

/**
 * Returns the text that an edit should insert, given the original pasted or dropped text. The tab
 * or line break that ends a spreadsheet cell is dropped.
 */
export function textToInsert(
  rawInserted: string,
  { start, inserted }: Edit,
  { spec, layer }: { spec: Spec; layer?: Layer },
): string {
  if (withoutSpace(rawInserted) !== withoutSpace(inserted)) return inserted;
  if (layer || !isFreeText(spec)) {
    return (start === 0 ? rawInserted.trim() : rawInserted.trimEnd()).replace(/\r\n?/g, '\n');
  }
  // Every character of a password counts.
  return inserted.endsWith('\t') && !spec.type.keepsBlank ? inserted.trimEnd() : inserted;
}
