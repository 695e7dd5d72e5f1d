// These are functions and not methods, so that a form without drafts does not carry their code.
import type { Form } from '../form-behavior.js';
import { formAt } from '../form-at.js';
import { EditReader } from './edit-reader.js';
import { EditRestorer } from './edit-restorer.js';
import type { FormEdits } from './edits.js';
import { RetryKey } from './retry-key.js';

/**
 * Returns a form's unsaved edits in a form that can be written as JSON, or undefined if it has
 * none. That includes rows and text that cannot be read, but no password, card number, one-time
 * code or file.
 */
export function captureEdits(form: Form): FormEdits | undefined {
  const live = formAt(form)!;
  const { root } = live.sync().record;
  const edits = new EditReader(live, live.use(EditRestorer).waiting).editsAt(root);
  const retry = live.use(RetryKey).current;
  return edits && retry ? { ...edits, retry } : edits;
}

/** Enters what `captureEdits()` has returned, as far as it still fits the form. */
export function restoreEdits(form: Form, edits: FormEdits = {}): void {
  const live = formAt(form)!;
  live.use(RetryKey).restored = edits?.retry;
  live.use(EditRestorer).start(edits);
}
