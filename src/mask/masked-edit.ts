// The handling of an edit that the kit's own masks and imask's have in common.
import type { Spec } from '../rules/spec.js';
import { hasTabOrLineBreak, japaneseMarkToAscii, normalizeChars } from '../types/characters.js';
import { applyEdit, type Edit, type Entry } from './entry.js';
import type { MaskEdit, MaskLayer, MaskEditResult } from './layer.js';
import { fitsMask, overflowOf, withOverflow } from './entry-source.js';

/** Longer insertions are refused. No mask is this long, and each character costs an edit. */
const MAX_INSERT_LENGTH = 1000;

const hasLetterOrDigit = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Converts the inserted text to ASCII forms. After a digit, a Japanese ー becomes a hyphen. */
function normalizeInserted({ inserted, start }: Edit, { text }: Entry): string {
  const keys = normalizeChars(hasTabOrLineBreak(inserted) ? inserted.trimEnd() : inserted);
  return /\d/.test(text[start - 1] ?? '') ? keys.replace(/^./, japaneseMarkToAscii) : keys;
}

/**
 * Applies an edit even if the result does not fit the mask; such text stays, with an error. This is
 * for autofill and for text that never fitted, which the user could not get back if it were
 * dropped.
 */
function applyWithoutRefusing(
  layer: MaskLayer,
  entry: Entry,
  change: Edit,
  spec: Spec,
): MaskEditResult {
  const { text } = applyEdit(entry, change);
  const isKey = change.inputType === 'insertText' && change.inserted.length === 1;
  const next = (isKey ? layer.fromKeys?.(text, spec) : undefined) ?? layer.fromText(text, spec);
  const caret = next.text === text ? change.start + change.inserted.length : next.text.length;
  return { ...next, caret };
}

/** Returns the entry and caret after an edit, or undefined if the mask refuses the edit. */
export function applyMaskedEdit(
  layer: MaskLayer,
  entry: Entry,
  change: Edit & Pick<MaskEdit, 'direction'>,
  spec: Spec,
): MaskEditResult | undefined {
  const { start, end, inputType } = change;
  const replacesAll = start === 0 && end === entry.text.length;
  const isAutofill = replacesAll && !inputType;
  if (layer.mistake || !fitsMask(entry) || isAutofill) {
    return applyWithoutRefusing(layer, entry, change, spec);
  }

  const inserted = normalizeInserted(change, entry);
  const overflow = overflowOf(entry);
  const isTyped = !!inserted && !/Paste|Drop/.test(inputType);
  const isTypedPastEnd = isTyped && layer.isPastEnd(entry, start);
  const addToOverflow = (): MaskEditResult => ({ ...withOverflow(entry, inserted), caret: start });
  if (isTypedPastEnd && overflow) return addToOverflow();
  if (inserted.length > MAX_INSERT_LENGTH) return undefined;

  const edited = layer.edit(entry, { ...change, inserted }, spec);
  if (edited) {
    const onlyMovesCaret = edited.text === entry.text && !hasLetterOrDigit(inserted);
    return overflow && onlyMovesCaret ? { ...entry, caret: edited.caret } : edited;
  }
  if (isTypedPastEnd && hasLetterOrDigit(inserted)) return addToOverflow();

  // The field's type may be able to parse the paste in another format, such as an ISO date.
  const isWholeText = replacesAll || !layer.entered(entry);
  const reformatted = inserted.length > 1 && isWholeText && layer.fromText(inserted, spec);
  return reformatted && fitsMask(reformatted)
    ? { ...reformatted, caret: reformatted.text.length }
    : undefined;
}
