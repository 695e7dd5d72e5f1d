// The format of a form's unsaved edits. Drafts store it, so a change needs a new draft version.
import type { Key } from '../../model/path.js';
import type { ControlContent } from '../rows/control-content.js';

/** What the user has changed at one place in the record, and below it. It can be written as JSON. */
export interface FormEdits {
  /** A value that has no field, or the outline of a new group or list. */
  value?: unknown;
  /** The key has been removed. */
  removed?: true;
  /** The content of each field with this name, in page order. `null` stands for an untouched one. */
  fields?: (FieldEdit | null)[];
  /** The edits in a group, by key. */
  keys?: [Key, FormEdits][];
  /** Every row of a list, in the user's order. */
  rows?: RowEdits[];
  removedRows?: RowMark[];
  /** A `<field-list>` has shown the rows. */
  hasElement?: true;
  /** Only at the root: a submit that has got no answer. */
  retry?: Retry;
}

export interface Retry {
  /** The submit's idempotency key. */
  key: string;
  /** A hash of what it has sent, without the secrets. */
  hash: number;
}

export interface FieldEdit extends ControlContent {
  /** The value in the record. It wins if the text would be read otherwise, as in another locale. */
  typed?: unknown;
}

/** Tells a row of the baseline from the others, also if the server has changed the list since. */
export interface RowMark {
  index: number;
  id?: unknown;
  /** A hash of the row's values. */
  hash: number;
}

export interface RowEdits {
  /** A new row has no mark. */
  was?: RowMark;
  edits?: FormEdits;
  /** All of a new or edited row. An edited row comes back from this if the server has removed it. */
  whole?: FormEdits;
  /** What the last save has sent of a new row. The server may have stored that. */
  sent?: [keys: Key[], value: unknown][];
}
