// The text of `data-show-when` → a condition of the form.
import { getAt, isMissing, parsePath } from '../../model/path.js';
import { asText } from '../field/entry-value.js';
import { FormCondition } from './conditions.js';
import type { FormRecord } from './record/record.js';
import { isHidden, activeMember, lazyValuesOf } from './values.js';

const isFilled = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : !isMissing(value) && value !== false && value !== '';

const spellingsOf = (value: unknown): string[] =>
  isFilled(value) || value === false ? [value].flat().map(asText) : [''];

/**
 * Takes `path`, `path=a|b` or `path!=a`. A field that is itself hidden counts as empty. A path that
 * has no field is read from the record.
 */
export function markupCondition(text: string, record: FormRecord): FormCondition {
  const [, path = '', operator, listed] = /^(.*?)(?:(!?=)(.*))?$/s.exec(text)!;
  const keys = parsePath(path.trim());
  const values = listed?.split('|').map((value) => value.trim());
  return new FormCondition((reader) => {
    const node = record.root.at(keys);
    const held = getAt(lazyValuesOf(record.root, record, reader), keys);
    const field = isHidden(node, record) ? undefined : activeMember(node)?.field;
    const value = field ? field.typedValue : held;
    if (!values) return isFilled(value) || !!field?.reading.problem;

    const spellings = [...spellingsOf(value), ...(field ? [field.reading.value] : [])];
    return spellings.some((spelling) => values.includes(spelling)) !== (operator === '!=');
  });
}
