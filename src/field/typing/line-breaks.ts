// An <input> drops line breaks, or makes spaces of them, and so would join two values into one.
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
 * What an edit should insert, given what was on the clipboard. One cell loses the tab or line break
 * after it.
 */
export function insertedFrom(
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
