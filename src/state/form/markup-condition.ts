// Turns the text of `data-show-when` into a condition of the form.
import { getAt, isMissing, parsePath } from '../../model/path.js';
import { asText } from '../field/entry-value.js';
import { FormCondition } from './conditions.js';
import type { FormRecord } from './record/record.js';
import { isHidden, activeMember, lazyValuesOf } from './values.js';

const isFilled = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : !isMissing(value) && value !== false && value !== '';

const textsOf = (value: unknown): string[] =>
  isFilled(value) || value === false ? [value].flat().map(asText) : [''];

/**
 * Parses `path`, `path=a|b` or `path!=a`. A field that is itself hidden counts as empty. A path
 * that has no field is read from the record.
 */
export function markupCondition(text: string, record: FormRecord): FormCondition {
  const [, path = '', operator, listed] = /^(.*?)(?:(!?=)(.*))?$/s.exec(text)!;
  const keys = parsePath(path.trim());
  const values = listed?.split('|').map((value) => value.trim());
  return new FormCondition((tracker) => {
    const node = record.root.at(keys);
    const recordValue = getAt(lazyValuesOf(record.root, record, tracker), keys);
    const field = isHidden(node, record) ? undefined : activeMember(node)?.field;
    const value = field ? field.typedValue : recordValue;
    if (!values) return isFilled(value) || !!field?.reading.problem;

    const texts = [...textsOf(value), ...(field ? [field.reading.value] : [])];
    return texts.some((each) => values.includes(each)) !== (operator === '!=');
  });
}
