import { canonicalPath, getAt, isMissing, parsePath } from '../../model/path.js';
import { asText } from '../field/entry-value.js';
import type { FieldState } from '../field/field-state.js';
import type { FormScope } from './form-scope.js';

/** `path`, `path=a|b` or `path!=a`. */
export interface Condition {
  path: string;
  values?: string[];
  negated: boolean;
}

export function parseCondition(text: string): Condition {
  const [, path = '', operator, values] = /^(.*?)(?:(!?=)(.*))?$/s.exec(text)!;
  return {
    path: canonicalPath(path.trim()),
    values: values?.split('|').map((value) => value.trim()),
    negated: operator === '!=',
  };
}

const isFilled = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : !isMissing(value) && value !== false && value !== '';

const spellingsOf = (value: unknown): string[] =>
  isFilled(value) || value === false ? [value].flat().map(asText) : [''];

/**
 * A field that is itself hidden counts as empty. A path that has no field is read from the data.
 */
export function holds(
  { path, values, negated }: Condition,
  scope: FormScope,
  isOwn: (field: FieldState) => boolean,
): boolean {
  const named = scope.members.at(path).map(({ field }) => field);
  const shown = named.filter((each) => !each.concealed || isOwn(each));
  const field = shown.find((each) => !each.off) ?? shown[0];
  const value =
    named.length > 0
      ? field?.typed
      : getAt(
          scope.data(() => undefined),
          parsePath(path),
        );
  if (!values) return isFilled(value) || !!field?.reading.problem;

  const spellings = [...spellingsOf(value), ...(field ? [field.reading.value] : [])];
  return spellings.some((spelling) => values.includes(spelling)) !== negated;
}
