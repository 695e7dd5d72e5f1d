import type { FormPlugin } from '../state/form/plugin.js';

/** A plugin that works in the page, and so also hears of the page. */
export interface PagePlugin extends FormPlugin {
  /** The form has looked through its elements. `elements` holds all that it found, in page order. */
  scanned?(elements: readonly Element[]): void;
  /** The form has left the page. If it comes back, `scanned` is called again. */
  disconnected?(): void;
}
