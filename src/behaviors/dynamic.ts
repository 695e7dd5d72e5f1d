import { behavior, explain } from '../field/behavior.js';
import type { Behavior, Field } from '../field/field.js';
import { applyEdit, type Edit } from '../mask/entry.js';
import type { Problem } from '../messages/problem.js';
import { hasBreak } from '../types/characters.js';

/** Tells the person, if it does. */
function refuseIfUnrecoverable(field: Field, edit: Edit): boolean {
  const { entry, layer, spec } = field;
  if (!edit.inserted || layer || spec.type.lenient || edit.inputType.startsWith('history')) {
    return false;
  }
  const problemAfter = (change: Edit): Problem | undefined =>
    field.objection(applyEdit(entry, change));
  const problem = problemAfter(edit);
  if (!problem) return false;
  // While the person mends the middle, only what lies before the caret must be a true beginning.
  const problemWithoutInsertion = problemAfter({ ...edit, inserted: '' });
  if (problemWithoutInsertion && !problemAfter({ ...edit, end: entry.text.length })) return false;
  explain(field, 'refused', edit.inserted, problem);
  return true;
}

/** The edit that an event announces, where that can be known beforehand. */
function predictEdit({ data, inputType }: InputEvent, field: Field): Edit | undefined {
  const { selectionStart: start, selectionEnd: end } = field.input;
  const inserted = field.respelled(data ?? '');
  const isSimpleInsert = /^insert(Text|FromPaste)$/.test(inputType) && !hasBreak(inserted);
  return isSimpleInsert && start !== null ? { start, end: end!, inserted, inputType } : undefined;
}

/** Refuses an edit that no further typing could make right, and says so. */
export const dynamic = (): Behavior =>
  behavior((field, listen) => {
    // Refusing before the edit keeps the browser's undo. The filter catches what cannot be
    // cancelled.
    listen('beforeinput', (event) => {
      const edit = event.cancelable && predictEdit(event, field);
      if (edit && refuseIfUnrecoverable(field, edit)) event.preventDefault();
    });
    return field.intercept((edit) => (refuseIfUnrecoverable(field, edit) ? false : undefined));
  });
