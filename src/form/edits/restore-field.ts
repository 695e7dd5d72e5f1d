import { sameData } from '../../model/data.js';
import { isMissing } from '../../model/path.js';
import { toRecordValue } from '../../state/form/field-value.js';
import type { FormScope } from '../../state/form/form-scope.js';
import type { Member } from '../../state/form/node.js';
import { contentOf, restoreContent } from '../rows/control-content.js';
import type { FieldControls } from '../rows/row-controls.js';
import { controlsOfMember } from './edit-reader.js';
import type { FieldEdit } from './edits.js';

/** Whether a select or a radio group lacks the stored choice. Its options may come later. */
function lacksChoice(controls: FieldControls, { entry, value, typed }: FieldEdit): boolean {
  const [first] = controls as Element[];
  if (entry || !value || Array.isArray(typed)) return false;
  const isSelect = first instanceof HTMLSelectElement;
  const options = isSelect ? [...first.options] : controls.filter(({ type }) => type === 'radio');
  return (isSelect || options.length > 0) && options.every((option) => option.value !== value);
}

function isWellFormed({ entry, value }: FieldEdit): boolean {
  const texts = entry ? [entry.text, entry.source, value ?? ''] : [value];
  return texts.every((each) => typeof each === 'string');
}

/** Enters a stored edit as the user would. Returns false if the field cannot take it now. */
export function restoreField(
  member: Member,
  edit: FieldEdit,
  { record, sync }: FormScope,
): boolean {
  if (!isWellFormed(edit)) throw new TypeError('The stored edit is corrupt.');
  const { field, node } = member;
  const { typed, ...content } = edit;
  const controls = controlsOfMember(member);
  const isNew = !sameData(contentOf(controls), content);
  if (isNew && (field.options.readOnly || lacksChoice(controls, edit))) return false;
  // A lookup whose options have yet to come cannot tell that its value is a number.
  if (field.boundType === 'unknown' && typeof typed === 'number') field.boundType = 'number';
  if (isNew) {
    restoreContent(controls, content);
    field.leave();
  }
  const isMisread = !isMissing(typed) && !sameData(toRecordValue(member, record.baseline), typed);
  if (isMisread && !Array.isArray(typed)) sync.setValue(member, typed);
  // An empty field in a new row has nothing to enter, but its key belongs in the row.
  const lacksKey = record.isBound && node!.value === undefined && !member.unwritten;
  if (lacksKey && typed !== undefined) sync.put(member, typed, 'form');
  // A field that waits for its type may still get an error.
  const mayFail = field.status.errors.length > 0 || !!field.reading.pending;
  field.update(() => (field.revealed = !!field.entry.text && mayFail));
  return true;
}
