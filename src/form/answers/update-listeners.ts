import type { PagePlugin } from '../page-plugin.js';

/** The plugin that tells a form's lists of answers of each update. */
export class UpdateListeners implements PagePlugin {
  readonly all = new Set<() => void>();

  updated(): void {
    for (const listener of this.all) listener();
  }
}
