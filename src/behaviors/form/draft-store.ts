import type { FormEdits } from '../../form/edits/edits.js';

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** A draft as it is stored, as JSON. A later version must still open this one. */
export interface StoredDraft {
  version: 1;
  /** The `id` of the current step, or else its name. */
  step?: string;
  edits?: FormEdits;
}

/** Reads and writes drafts. Storage that is blocked, full or corrupt only means having no draft. */
export class DraftStore {
  readonly #storage: () => DraftStorage;
  /** What each key held when it was last read or written here. */
  readonly #known = new Map<string, string | undefined>();

  /** Even getting `sessionStorage` throws where it is blocked, so `storage` is a function. */
  constructor(storage: () => DraftStorage) {
    this.#storage = storage;
  }

  read(key: string): StoredDraft | undefined {
    try {
      const text = this.#storage().getItem(key) ?? 'null';
      const draft = JSON.parse(text) as StoredDraft | null;
      if (draft?.version !== 1) return undefined;
      this.#known.set(key, text);
      return draft;
    } catch {
      return undefined;
    }
  }

  /** Writes only a change, so that an idle tab does not wipe the draft of another. */
  write(key: string, draft?: StoredDraft): void {
    try {
      const text = draft && JSON.stringify(draft);
      if (text === this.#known.get(key)) return;
      this.#known.delete(key);
      // If the new draft does not fit, an outdated one must not come back.
      this.#storage().removeItem(key);
      if (text) this.#storage().setItem(key, text);
      this.#known.set(key, text);
    } catch {
      // The form works on, and the next change tries again.
    }
  }
}
