import { behavior } from '../field/behavior.js';
import { isBlurred } from '../dom/tree.js';
import { runCommand, type Command } from './command.js';
import type { Behavior } from '../field/field.js';

export interface KeepFocusOptions {
  /** Runs each time the focus is brought back. */
  command?: Command | Command['execute'];
  /** Passed to `command` as its first argument. */
  parameter?: unknown;
}

const CANCEL_CONTROLS =
  '[type=reset],[formnovalidate],[formmethod=dialog],[command*=close],[data-cancel]';

/**
 * Moves the focus back to a field that the user has edited and left invalid. Escape restores the
 * field's baseline value and lets the user leave.
 */
export const keepFocus = ({ command, parameter }: KeepFocusOptions = {}): Behavior =>
  behavior((field, listen) => {
    let edited = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const shouldKeepFocus = (): boolean => edited && field.invalid && field.shown;
    listen('input', () => (edited = true));
    listen('keydown', (event) => {
      // If a listbox is open, Escape closes the listbox instead.
      if (event.defaultPrevented || field.input.ariaExpanded === 'true') return;
      if (event.key !== 'Escape' || event.isComposing || !edited || !field.invalid) return;
      // Keep this Escape from also closing a dialog around the field.
      event.preventDefault();
      field.editValue(field.baseline);
      edited = false;
    });
    listen('blur', ({ relatedTarget }) => {
      if (!isBlurred(field.input)) return;
      const isCancelling = !!(relatedTarget as Element | null)?.closest?.(CANCEL_CONTROLS);
      edited = shouldKeepFocus() && !isCancelling;
      if (!edited) return;
      // A browser finishes moving the focus only after this event.
      timer = setTimeout(() => {
        if (!shouldKeepFocus()) return;
        field.focus();
        if (command) runCommand(command, parameter, field);
      });
    });
    return () => clearTimeout(timer);
  });
