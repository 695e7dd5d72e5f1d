// The event that each component's handler prop listens to.

export const VALIDITY_EVENTS = {
  onInvalidChanged: 'invalid-changed',
  onErrorsChanged: 'errors-changed',
};

export const FORM_EVENTS = {
  ...VALIDITY_EVENTS,
  onDataChanged: 'data-changed',
  onSaved: 'saved',
  onSaveFailed: 'save-failed',
  onRevealField: 'reveal-field',
};

/** React 18 does not call `onChange` for a custom element, so the component listens itself. */
export const TEXT_EVENTS = { ...VALIDITY_EVENTS, onChange: 'change' };
