// Copies what a field's controls hold, and puts it back. The copy can be written as JSON.
import { kindOf } from '../../field/controls/control-kinds.js';
import { takesText } from '../../field/controls/detect-controls.js';
import { fieldOf } from '../../field/field-of.js';
import type { LiveField } from '../../field/live-field.js';
import type { Entry } from '../../mask/entry.js';
import { fireInputAndChange, type FieldControls } from './row-controls.js';

/** A text field has an entry, and also a value if code has set that. Any other has only a value. */
export interface ControlContent {
  entry?: Entry;
  value?: string;
}

/** Enters text as the user would, also into another library's input, whose keys no field handles. */
export function enterText(field: LiveField, text: string | Entry): void {
  const { control, input, state } = field;
  if (control.typing) return field.edit(text);
  state.update(() => {
    // The control of a date in three boxes fills them from the entry.
    if (!state.layer?.hasParts) input.value = typeof text === 'string' ? text : text.text;
    state.setEntry(text, true);
  });
  fireInputAndChange(input);
  state.leave();
}

export function contentOf(controls: FieldControls): ControlContent {
  const field = fieldOf(controls[0]);
  if (!field) return { value: kindOf(controls).read(controls) };
  const { entry, assignedValue, reading, layer } = field.state;
  return field.control.typing || layer?.hasParts || takesText(controls[0]!)
    ? { entry, value: assignedValue }
    : { value: reading.value };
}

/** Gives the page the events of an edit, but leaves no step to undo. `revealed` says whether errors show. */
export function restoreContent(
  controls: FieldControls,
  { entry, value }: ControlContent,
  revealed = false,
): void {
  const field = fieldOf(controls[0]) as LiveField | undefined;
  if (field && entry) enterText(field, entry);
  if (value !== undefined) {
    if (field) field.state.load(value);
    else kindOf(controls).write(controls, value);
  }
  if (!entry) fireInputAndChange(controls.find(({ checked }) => checked) ?? controls[0]!);
  field?.control.typing?.reset();
  field?.state.update(() => (field.state.revealed = revealed));
}
