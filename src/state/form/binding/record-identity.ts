// Decides how an object that is assigned to `data` relates to the current record.
import { getAt, type Container, type Key } from '../../../model/path.js';
import { asText } from '../../field/entry-value.js';
import type { FormRecord } from '../record/record.js';
import { idOf } from '../record/rows.js';
import type { EchoDetector } from './echo-detector.js';

/** A `copy` holds the form's own values, and a `refetch` those of a server. */
export type Relation = 'other' | 'copy' | 'refetch';

/** What a save has sent. It is used to recognize the save's reply. */
export interface SentRecord {
  /** The values that the user had entered. */
  readonly entered: readonly { keys: readonly Key[]; value: unknown }[];
  readonly hasEnded: boolean;
  /** The result of `send`. */
  result?: unknown;
}

/** Removes spaces and letter case for a comparison, since a server may tidy both. */
export const normalizeText = (value: unknown): string =>
  asText(value).toLowerCase().replace(/\s/g, '');

export class RecordIdentity {
  /** The last save, and the earlier ones that were still under way when it began. */
  recentSaves: readonly SentRecord[] = [];
  /** A change was reported in this task, so a copy counts as a store's echo, whatever it adds. */
  hasJustReported = false;
  readonly #record: FormRecord;
  readonly #echoes: EchoDetector;

  constructor(record: FormRecord, echoes: EchoDetector) {
    this.#record = record;
    this.#echoes = echoes;
  }

  /** Classifies `given`. If it is a stale echo, the later changes are also written into it. */
  relationOf(given: Container): Relation {
    const { root, data, idKey, recordKey, baseline } = this.#record;
    const idNode = root.child(idKey);
    const idIn = (value: unknown): unknown => idOf({ [idKey]: value }, idKey);
    const [id, ownId] = [idOf(given, idKey), idIn(idNode.value)];
    if (given === data) return id === ownId || !id || !ownId ? 'copy' : 'other';
    // The user may edit the id, and a copy may be older than that edit.
    const wasOwnId =
      id === idIn(baseline.valueAt(idNode)) || this.#echoes.hasReported(idNode, given[idKey]);
    if (id !== ownId && !wasOwnId) {
      const isReply = !ownId && this.recentSaves.some((save) => this.#isFirstReply(given, save));
      return isReply ? 'refetch' : 'other';
    }
    if (this.#echoes.acceptIfEcho(given, data)) return 'copy';
    if (recordKey && id !== undefined) return 'refetch';
    return this.hasJustReported ? 'copy' : 'other';
  }

  /**
   * Whether `given` is the reply to the save of a record that had no id. The app might be opening
   * another record instead. So `given` must have the id that `send` returned or, if `send` returned
   * none, most of the entered values.
   */
  #isFirstReply(given: Container, { entered, result }: SentRecord): boolean {
    const { idKey } = this.#record;
    const givenId = idOf(result, idKey);
    if (givenId !== undefined) return givenId === idOf(given, idKey);
    const matching = entered.filter(
      ({ keys, value }) => normalizeText(getAt(given, keys)) === normalizeText(value),
    );
    return matching.length > entered.length / 2;
  }
}
