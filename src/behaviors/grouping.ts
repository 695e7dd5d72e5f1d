// Each group mark that this behavior inserts is a `FILLER` in the entry's source, so the marks
// never change the parsed value.
import { behavior } from '../field/behavior.js';
import type { Behavior } from '../field/field.js';
import { applyEdit, type Edit, type Entry } from '../mask/entry.js';
import type { Spec } from '../rules/spec.js';
import { FILLER } from '../types/characters.js';
import { numberStyle } from '../types/number/number-style.js';

interface GroupingScheme {
  mark: string;
  /** Whether the character at this index is a separator between two groups. */
  isMark(entry: Entry, at: number): boolean;
  /** Returns the indexes before which a mark belongs. `source` must have its marks removed. */
  markIndexes(source: string): number[];
}

function numberScheme(spec: Spec): GroupingScheme {
  const { group, decimal, groupSize, groupsThousand } = numberStyle(spec);
  const isSign = ({ text, source }: Entry, at: number): boolean =>
    source[at] === FILLER && text[at] !== group;
  return {
    mark: group,
    // Some locales use the same space as a group mark and next to the currency sign.
    isMark: (entry, at) =>
      entry.source[at] === FILLER &&
      entry.text[at] === group &&
      !isSign(entry, at - 1) &&
      !isSign(entry, at + 1),
    markIndexes(source) {
      // If the user has typed any mark other than the decimal mark, the text is not grouped.
      const [, before = '', whole = '', after = ''] =
        /^([^\p{Nd}.,٫]*)(\p{Nd}+)(.*)$/su.exec(source) ?? [];
      const rest = after.startsWith(decimal) ? after.slice(1).replace(/^\p{Nd}+/u, '') : after;
      const canGroup = !/[\p{Nd}.,'’٫٬]/u.test(rest) && !whole.startsWith('0');
      if (!canGroup || (whole.length <= 4 && !groupsThousand)) return [];
      const markIndexes = [];
      for (let at = whole.length - 3; at > 0; at -= groupSize) markIndexes.push(before.length + at);
      return markIndexes;
    },
  };
}

const CARD_AND_IBAN_SCHEME: GroupingScheme = {
  mark: ' ',
  isMark: ({ text }, at) => text[at] === ' ' || text[at] === '-',
  markIndexes(source) {
    if (!/^[a-z\d]*$/i.test(source)) return [];
    // American Express prints its numbers as 4, 6 and 5 digits.
    const startsGroup = (at: number): boolean =>
      /^3[47]/.test(source) ? at === 4 || at === 10 : at > 0 && at % 4 === 0;
    return [...source].flatMap((_, at) => (startsGroup(at) ? at : []));
  },
};

/** Longer text is not a realistic number, card number or IBAN, and is left ungrouped. */
const MAX_GROUPED_LENGTH = 100;

function schemeFor(spec: Spec): GroupingScheme | undefined {
  const { key, undecorate } = spec.type as { key?: string; undecorate?: unknown };
  if (key === 'type.card' || key === 'type.iban') return CARD_AND_IBAN_SCHEME;
  return undecorate && !spec.noGrouping && numberStyle(spec).group ? numberScheme(spec) : undefined;
}

/** Extends Backspace or Delete to the character beyond a mark. A mark alone would just return. */
function extendDeletionPastMark(edit: Edit, entry: Entry, scheme: GroupingScheme): Edit {
  const { start, end, inserted, inputType } = edit;
  if (inserted || end - start !== 1 || !scheme.isMark(entry, start)) return edit;
  if (inputType.endsWith('Backward')) return { ...edit, start: Math.max(start - 1, 0) };
  return inputType.endsWith('Forward') ? { ...edit, end: end + 1 } : edit;
}

function regroup(entry: Entry, caret: number, scheme: GroupingScheme): Entry & { caret: number } {
  const keptIndexes = entry.text.split('').flatMap((_, at) => (scheme.isMark(entry, at) ? [] : at));
  const markIndexes = scheme.markIndexes(keptIndexes.map((at) => entry.source[at]).join(''));
  const result = { text: '', source: '', caret: 0 };
  for (const [index, at] of keptIndexes.entries()) {
    const isGroupStart = markIndexes.includes(index);
    result.text += (isGroupStart ? scheme.mark : '') + entry.text[at]!;
    result.source += (isGroupStart ? FILLER : '') + entry.source[at]!;
    if (at < caret) result.caret = result.text.length;
  }
  return result;
}

/** Groups the digits of a number, card number or IBAN as the user types, and keeps the caret. */
export const grouping = (): Behavior =>
  behavior((field) =>
    field.intercept((originalEdit, selection) => {
      const { entry, spec, layer } = field;
      const scheme = layer ? undefined : schemeFor(spec);
      if (!scheme || entry.text.length + originalEdit.inserted.length > MAX_GROUPED_LENGTH) {
        return undefined;
      }
      const edit =
        selection?.[0] === selection?.[1]
          ? extendDeletionPastMark(originalEdit, entry, scheme)
          : originalEdit;
      return regroup(applyEdit(entry, edit), edit.start + edit.inserted.length, scheme);
    }),
  );
