import { entryLoader, notifyEntryListeners } from '../entry-loader.js';

/** Starts to fetch an entry point. Returns undefined if there is no such entry point. */
export type FetchEntry = (entry: string) => Promise<unknown> | undefined;

/** Fetches each entry point that the kit asks for, once. */
export class EntryFetcher {
  readonly failed = new Set<string>();
  readonly #fetch: FetchEntry;
  readonly #tried = new Set<string>();
  readonly #loading = new Map<string, Promise<void>>();

  /** A fetcher that another copy of the kit has installed is asked for what this one lacks. */
  constructor(fetch: FetchEntry) {
    const other = entryLoader.isLoading;
    this.#fetch = fetch;
    entryLoader.isLoading = (entry) => this.request(entry) || !!other?.(entry);
  }

  get isBusy(): boolean {
    return this.#loading.size > 0;
  }

  /** Returns true while the entry point is being fetched. */
  request(entry: string): boolean {
    if (!this.#tried.has(entry)) {
      this.#tried.add(entry);
      const fetching = this.#fetch(entry);
      if (fetching) this.#loading.set(entry, this.#finish(entry, fetching));
    }
    return this.#loading.has(entry);
  }

  /** Resolves once nothing is being fetched. What has come may ask for more. */
  async whenIdle(): Promise<void> {
    while (this.isBusy) {
      await Promise.all(this.#loading.values());
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  async #finish(entry: string, fetching: Promise<unknown>): Promise<void> {
    try {
      await fetching;
    } catch (error) {
      this.failed.add(entry);
      console.error(`validated-elements could not fetch ${entry}.`, error);
    }
    this.#loading.delete(entry);
    notifyEntryListeners();
  }
}
