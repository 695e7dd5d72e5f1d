import { autosave, sendTo, warnUnsaved, type AutosaveStatus } from 'validated-elements';
import { load, tell, withTimeLimit } from '../api.js';
import { Settings } from './model.js';

const STATUS_TEXTS: Record<AutosaveStatus, string> = {
  unsaved: 'Not saved yet.',
  saving: 'Saving…',
  saved: 'Saved.',
  failed: 'Not saved. The form will try again.',
};

const form = document.querySelector('validated-form')!;

/** The form stays hidden until it has its data, so that it cannot save empty fields over it. */
async function start(): Promise<void> {
  const settings = await load<Settings>('/api/settings');
  if (!settings) return;
  form.data = settings;
  form.hidden = false;
}

form.model = Settings;
// The usual message asks the person to try again, but this form has no button for that.
form.messages = { 'custom.unsaved': 'Saving could not be confirmed. Your edits are still here.' };
form.behaviors = [autosave({ onStatus: (status) => tell(STATUS_TEXTS[status]) }), warnUnsaved()];
// `keepalive` lets the last save finish after the page has closed.
form.send = (data, context) =>
  sendTo('/api/settings', { method: 'PUT', keepalive: true, signal: withTimeLimit() })(
    data,
    context,
  );
void start();
