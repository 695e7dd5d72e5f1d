/** The English messages that every form needs, even in a lean entry. `en.ts` has the rest. */
export const enForm = {
  'custom.unsaved': 'Saving could not be confirmed. What you entered is still here, so try again.',
};
