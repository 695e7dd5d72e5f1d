import { behavior, notifyRejectedText } from '../field/behavior.js';
import type { Behavior, Field } from '../field/field.js';
import { applyEdit, type Edit } from '../mask/entry.js';
import type { Problem } from '../messages/problem.js';
import { hasTabOrLineBreak } from '../types/characters.js';
import { RefusedKey } from './dynamic/refused-key.js';

/** Returns the problem of an edit if no further typing could make the edited text valid. */
function unrecoverableProblemOf(field: Field, edit: Edit): Problem | undefined {
  const { entry, layer, spec } = field;
  if (!edit.inserted || layer || spec.type.lenient || edit.inputType.startsWith('history')) {
    return undefined;
  }
  const problemAfter = (change: Edit): Problem | undefined =>
    field.objection(applyEdit(entry, change));
  const problem = problemAfter(edit);
  if (!problem) return undefined;
  // While the user corrects the middle of invalid text, only the text up to the caret is checked.
  const problemWithoutInsertion = problemAfter({ ...edit, inserted: '' });
  if (problemWithoutInsertion && !problemAfter({ ...edit, end: entry.text.length })) {
    return undefined;
  }
  return problem;
}

/** Returns the edit that a `beforeinput` event will make, or undefined if it is unpredictable. */
function predictEdit({ data, inputType }: InputEvent, field: Field): Edit | undefined {
  const { selectionStart: start, selectionEnd: end } = field.input;
  const inserted = field.respelled(data ?? '');
  const isSimpleInsert = /^insert(Text|FromPaste)$/.test(inputType) && !hasTabOrLineBreak(inserted);
  return isSimpleInsert && start !== null ? { start, end: end!, inserted, inputType } : undefined;
}

/** Implements `mode="dynamic"`: refuses an edit that further typing could not make valid. */
export const dynamic = (): Behavior =>
  behavior((field, listen) => {
    const refusedKey = new RefusedKey(field);

    function refuse(edit: Edit, problem: Problem): false {
      refusedKey.remember(edit, problem);
      notifyRejectedText(field, 'refused', edit.inserted, problem);
      return false;
    }

    // Cancelling `beforeinput` keeps the browser's undo history. The filter below handles the edits
    // that cannot be predicted or cancelled.
    listen('beforeinput', (event) => {
      const edit = event.cancelable && predictEdit(event, field);
      const problem = edit && unrecoverableProblemOf(field, edit);
      if (!problem || refusedKey.afterRefused(edit)) return;
      refuse(edit, problem);
      event.preventDefault();
    });
    return field.intercept((edit) => {
      const problem = unrecoverableProblemOf(field, edit);
      if (!problem) return refusedKey.afterAllowed(edit);
      return refusedKey.afterRefused(edit) ?? refuse(edit, problem);
    });
  });
