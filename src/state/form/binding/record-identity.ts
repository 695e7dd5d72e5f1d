// What an object that is assigned to `data` has to do with the record before it.
import { getAt, type Container, type Key } from '../../../model/path.js';
import { asText } from '../../field/entry-value.js';
import type { FormRecord } from '../record/record.js';
import { idOf } from '../record/rows.js';
import type { EchoDetector } from './echo-detector.js';

/** A `copy` holds the form's own values, and a `refetch` those of a server. */
export type Relation = 'other' | 'copy' | 'refetch';

/** What a save has sent, by which its reply is known. */
export interface SentRecord {
  /** The values that the person had entered. */
  readonly entered: readonly { keys: readonly Key[]; value: unknown }[];
  /** What `send` gave. */
  result?: unknown;
}

/** A server may tidy a value's spaces and letter case. */
export const normalizeText = (value: unknown): string =>
  asText(value).toLowerCase().replace(/\s/g, '');

export class RecordIdentity {
  lastSave?: SentRecord;
  /** A change has been announced in this task, so a copy is a store's answer, whatever it adds. */
  hasJustReported = false;
  readonly #record: FormRecord;
  readonly #echoes: EchoDetector;

  constructor(record: FormRecord, echoes: EchoDetector) {
    this.#record = record;
    this.#echoes = echoes;
  }

  /** A stale copy gets the values that have changed since it was made. */
  relationOf(given: Container): Relation {
    const { root, data, idKey, recordKey, baseline } = this.#record;
    const idNode = root.child(idKey);
    const idIn = (value: unknown): unknown => idOf({ [idKey]: value }, idKey);
    const [id, ownId] = [idOf(given, idKey), idIn(idNode.value)];
    if (given === data) return id === ownId || !id || !ownId ? 'copy' : 'other';
    // The person may edit the id, and a copy may be older than that edit.
    const wasOwnId =
      id === idIn(baseline.valueAt(idNode)) || this.#echoes.hasReported(idNode, given[idKey]);
    if (id !== ownId && !wasOwnId) return !ownId && this.#isFirstReply(given) ? 'refetch' : 'other';
    if (this.#echoes.acceptIfEcho(given, data)) return 'copy';
    if (recordKey && id !== undefined) return 'refetch';
    return this.hasJustReported ? 'copy' : 'other';
  }

  /**
   * A record that had no id has been saved, and this one has an id. It may still be another record
   * that the app opens, so it must be what `send` gave, or hold most of what was entered.
   */
  #isFirstReply(given: Container): boolean {
    if (!this.lastSave) return false;
    const { entered, result } = this.lastSave;
    const { idKey } = this.#record;
    const givenId = idOf(result, idKey);
    if (givenId !== undefined) return givenId === idOf(given, idKey);
    const matching = entered.filter(
      ({ keys, value }) => normalizeText(getAt(given, keys)) === normalizeText(value),
    );
    return matching.length > entered.length / 2;
  }
}
