// A form with `method="dialog"` closes its dialog instead of navigating.

/** Whether the browser would handle this submit by closing the form's dialog. */
export function isDialogSubmit(native: HTMLFormElement, submitter: Element | null): boolean {
  const method = submitter?.getAttribute('formmethod') ?? native.getAttribute('method');
  return method?.toLowerCase() === 'dialog';
}

/** Closes the dialog as the browser would have, with the button's value as its `returnValue`. */
export function closeDialog(native: HTMLFormElement, submitter: Element | null): void {
  native.closest('dialog')?.close(submitter?.getAttribute('value') ?? undefined);
}
