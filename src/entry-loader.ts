import { sharedState } from './shared-state.js';

export interface EntryLoader {
  /**
   * Starts to fetch an entry point, such as `types/date`, unless that has been tried. Returns true
   * until it has come or has failed. Only the autoloader and the drop-in module set this.
   */
  isLoading?: (entry: string) => boolean;
  /** Each listener is called after an entry point has come or has failed. */
  readonly listeners: Set<() => void>;
}

/** The kit asks this for what a page uses but has not imported. */
export const entryLoader = sharedState<EntryLoader>('entry-loader', { listeners: new Set() });

export function notifyEntryListeners(): void {
  for (const listener of entryLoader.listeners) listener();
}
