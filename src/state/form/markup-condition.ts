// Turns the text of `data-show-when` into a condition of the form.
import { getAt, isMissing, parsePath } from '../../model/path.js';
import { asText } from '../field/entry-value.js';
import type { FieldState } from '../field/field-state.js';
import { compareValues } from './compare-values.js';
import { parseCondition, parseLiterally, type Clause } from './condition-syntax.js';
import { FormCondition } from './conditions.js';
import type { FormRecord } from './record/record.js';
import { isHidden, activeMember, lazyValuesOf, type ReadTracker } from './values.js';

/** What a path holds, and the field that holds it, if one counts. */
interface Subject {
  value: unknown;
  field?: FieldState;
}

const isFilled = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : !isMissing(value) && value !== false && value !== '';

const textsOf = ({ value, field }: Subject): string[] => [
  ...(isFilled(value) || value === false ? [value].flat().map(asText) : ['']),
  ...(field ? [field.reading.value] : []),
];

const listedIn = (operand: string): string[] => operand.split('|').map((value) => value.trim());

/** A field that is itself hidden counts as empty. A path that has no field is read from the record. */
function subjectAt(path: string, record: FormRecord, tracker: ReadTracker): Subject {
  const keys = parsePath(path);
  const node = record.root.at(keys);
  const recordValue = getAt(lazyValuesOf(record.root, record, tracker), keys);
  const field = isHidden(node, record) ? undefined : activeMember(node)?.field;
  return { value: field ? field.typedValue : recordValue, field };
}

function holds({ operator, operand }: Clause, subject: Subject): boolean {
  const { value, field } = subject;
  if (operator === '' || operator === '!') {
    return (isFilled(value) || !!field?.reading.problem) !== (operator === '!');
  }
  if (operator === '=' || operator === '!=') {
    const listed = listedIn(operand);
    return textsOf(subject).some((each) => listed.includes(each)) !== (operator === '!=');
  }
  const isScalar = /^(string|number|bigint)$/.test(typeof value);
  const order = isScalar ? compareValues(asText(value).trim(), operand) : NaN;
  if (order === 0) return operator.endsWith('=');
  return operator.startsWith('<') ? order < 0 : order > 0;
}

/**
 * Whether the characters of an operator belong to a name or a value. They do if the form has that
 * very name, or if the field holds or offers that very value.
 */
function isMeantLiterally(
  { path, operand }: Clause,
  record: FormRecord,
  subject: Subject,
): boolean {
  const { members = [] } = record.root.find(parsePath(path)) ?? {};
  if (/^!|[<>]|&&|\|\|/.test(path)) return members.length > 0 || !isMissing(subject.value);
  const offered = members.flatMap(({ field }) => field.owner.control.choices ?? []);
  const known = [...textsOf(subject), ...offered];
  return listedIn(operand).some((each) => each.includes('&&') && known.includes(each));
}

/** A condition that cannot be read is true, and calls `onUnreadable` when it is evaluated. */
export function markupCondition(
  text: string,
  record: FormRecord,
  onUnreadable?: () => void,
): FormCondition {
  const literal = parseLiterally(text);
  const clauses = text.trim() ? parseCondition(text) : [];
  const hasTwoReadings = /^\s*!|[<>]|&&|\|\|/.test(text);
  return new FormCondition((tracker) => {
    const whole = hasTwoReadings && subjectAt(literal.path, record, tracker);
    if (whole && isMeantLiterally(literal, record, whole)) return holds(literal, whole);
    if (!clauses) onUnreadable?.();
    return (clauses ?? []).every((each) => holds(each, subjectAt(each.path, record, tracker)));
  });
}
