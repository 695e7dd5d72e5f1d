// The marks that this writes are fillers in the entry's source, so they never change its reading.
import { behavior } from '../field/behavior.js';
import type { Behavior } from '../field/field.js';
import { applyEdit, type Edit, type Entry } from '../mask/entry.js';
import type { Spec } from '../rules/spec.js';
import { FILLER } from '../types/characters.js';
import { numberStyle } from '../types/number/style.js';

interface GroupingScheme {
  mark: string;
  /** Whether the character at this index only parts two groups. */
  isMark(entry: Entry, at: number): boolean;
  /** The indexes that a mark comes before, in a source that has none. */
  markIndexes(source: string): number[];
}

function numberScheme(spec: Spec): GroupingScheme {
  const { group, decimal, size, groupsThousand } = numberStyle(spec);
  const isSign = ({ text, source }: Entry, at: number): boolean =>
    source[at] === FILLER && text[at] !== group;
  return {
    mark: group,
    // Some languages put the same space before a currency's sign.
    isMark: (entry, at) =>
      entry.source[at] === FILLER &&
      entry.text[at] === group &&
      !isSign(entry, at - 1) &&
      !isSign(entry, at + 1),
    markIndexes(source) {
      // Any mark that the person typed, but for the decimal one, leaves the text as they typed it.
      const [, before = '', whole = '', after = ''] =
        /^([^\p{Nd}.,٫]*)(\p{Nd}+)(.*)$/su.exec(source) ?? [];
      const rest = after.startsWith(decimal) ? after.slice(1).replace(/^\p{Nd}+/u, '') : after;
      const canGroup = !/[\p{Nd}.,'’٫٬]/u.test(rest) && !whole.startsWith('0');
      if (!canGroup || (whole.length <= 4 && !groupsThousand)) return [];
      const markIndexes = [];
      for (let at = whole.length - 3; at > 0; at -= size) markIndexes.push(before.length + at);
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

/** Longer text is no number or code that anyone reads in groups. */
const MAX_GROUPED_LENGTH = 100;

function schemeFor(spec: Spec): GroupingScheme | undefined {
  const { key, undecorate } = spec.type as { key?: string; undecorate?: unknown };
  if (key === 'type.card' || key === 'type.iban') return CARD_AND_IBAN_SCHEME;
  return undecorate && numberStyle(spec).group ? numberScheme(spec) : undefined;
}

/** A mark cannot be deleted by itself, so the key takes the character beyond it. */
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

/** Groups a number, a card number or an IBAN while it is typed. The caret stays with its digit. */
export const grouping = (): Behavior =>
  behavior((field) =>
    field.intercept((originalEdit, selection) => {
      const { entry, spec, layer } = field;
      const scheme = layer ? undefined : schemeFor(spec);
      if (!scheme || entry.text.length + originalEdit.inserted.length > MAX_GROUPED_LENGTH)
        return undefined;
      const edit =
        selection?.[0] === selection?.[1]
          ? extendDeletionPastMark(originalEdit, entry, scheme)
          : originalEdit;
      return regroup(applyEdit(entry, edit), edit.start + edit.inserted.length, scheme);
    }),
  );
