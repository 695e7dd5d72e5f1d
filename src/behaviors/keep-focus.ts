import { behavior } from '../field/behavior.js';
import { hasLeft } from '../dom/tree.js';
import { runCommand, type Command } from './command.js';
import type { Behavior } from '../field/field.js';

export interface KeepFocusOptions {
  /** Runs each time the focus is brought back. */
  command?: Command | Command['execute'];
  parameter?: unknown;
}

const CANCEL_CONTROLS =
  '[type=reset],[formnovalidate],[formmethod=dialog],[command*=close],[data-cancel]';

/**
 * Returns the focus to a field left invalid after an edit. Escape restores the baseline and lets
 * go.
 */
export const keepFocus = ({ command, parameter }: KeepFocusOptions = {}): Behavior =>
  behavior((field, listen) => {
    let edited = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const shouldKeepFocus = (): boolean => edited && field.invalid && field.shown;
    listen('input', () => (edited = true));
    listen('keydown', (event) => {
      // An open list has the first claim on this key.
      if (event.defaultPrevented || field.input.ariaExpanded === 'true') return;
      if (event.key !== 'Escape' || event.isComposing || !edited || !field.invalid) return;
      // This Escape is spent, and must not close a dialog around the field too.
      event.preventDefault();
      field.editValue(field.baseline);
      edited = false;
    });
    listen('blur', ({ relatedTarget }) => {
      if (!hasLeft(field.input)) return;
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
