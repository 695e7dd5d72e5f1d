import type { FormPlugin } from '../state/form/plugin.js';

/** A form plugin that also has hooks for the DOM. */
export interface PagePlugin extends FormPlugin {
  /** The form has scanned its host. `elements` holds all that it found, in page order. */
  scanned?(elements: readonly Element[]): void;
  /** The form has left the page. If it comes back, `scanned` is called again. */
  disconnected?(): void;
}
