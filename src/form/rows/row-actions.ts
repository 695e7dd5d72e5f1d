// Runs the action of a list's button, and then moves the focus.
import { ignoreRepeatedClicks } from '../../dom/repeated-clicks.js';
import { fieldOf } from '../../field/field-of.js';
import type { LiveField } from '../../field/live-field.js';
import { fieldsAt, isEditable } from './row-controls.js';
import type { RowAction, RowList } from './row-list.js';

function firstField(rows: RowList, index: number): HTMLElement | undefined {
  const controls = [...fieldsAt(rows, index).values()].find(isEditable);
  // Prefer the field's host: a new wrapper has to render before its control can take the focus.
  return (fieldOf(controls?.[0]) as LiveField | undefined)?.host ?? controls?.[0];
}

/** Focuses the first usable button for `actions`, or else the row's first field, or else Add. */
function focusRow(rows: RowList, index: number, actions: RowAction[]): void {
  const usable = actions.filter((action) => rows.can(action, index));
  const button = usable.map((action) => rows.view.buttonFor(action, index)).find(Boolean);
  const field = index >= 0 ? firstField(rows, index) : undefined;
  (button ?? field ?? rows.view.buttonFor('add', index))?.focus();
}

export function runRowAction(rows: RowList, action: RowAction, index: number): void {
  if (!rows.can(action, index)) return;
  if (action !== 'add') ignoreRepeatedClicks();
  if (action === 'add') {
    rows.add([undefined]);
    focusRow(rows, rows.length - 1, []);
  } else if (action === 'remove') {
    rows.remove(index);
    focusRow(rows, Math.min(index, rows.length - 1), ['remove']);
    rows.view.announce('ui.removed', index);
  } else {
    const to = action === 'up' ? index - 1 : index + 1;
    rows.move(index, to);
    focusRow(rows, to, [action, 'up', 'down']);
    rows.view.announce('ui.moved', to);
  }
}
