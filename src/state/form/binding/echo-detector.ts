import { sameData, setAt, snapshot } from '../../../model/data.js';
import { getAt, isContainer, sameValue, type Container } from '../../../model/path.js';
import { valueIn, type FormNode } from '../node.js';
import type { WriteReport } from '../record/record.js';

interface PastReport extends WriteReport {
  number: number;
  /** `before` and `after` are copies, since a list's rows go on changing. */
  before: unknown;
  after: unknown;
}

const MAX_REPORTS = 1000;

function undo(state: Container, { keys, before, added }: PastReport): void {
  if (!added) return setAt(state, keys, snapshot(before));
  setAt(state, added, undefined);
}

/** Whether the copy holds an object that the form has written to, or has replaced. */
function sharesObject(copy: Container, data: Container, { keys, from }: WriteReport): boolean {
  const given = copy[keys[0]!];
  return isContainer(given) && (given === from || (keys.length > 1 && given === data[keys[0]!]));
}

/**
 * Detects an echo: a copy of the data, however stale, whose only changes are those that the form
 * itself has reported. A store typically assigns such a copy after `data-changed`.
 */
export class EchoDetector {
  /** How many changes have been reported. */
  count = 0;
  #reports: PastReport[] = [];
  /** The number of the latest report that has come back in an echo. */
  #lastEchoed = 0;
  /** The state before the first report was sent to a server, so that state can be echoed too. */
  #startsFromSave = false;

  remember(report: WriteReport): void {
    const copies = { before: snapshot(report.from), after: snapshot(report.to) };
    this.#reports.push({ ...report, ...copies, number: ++this.count });
    if (this.#reports.length > MAX_REPORTS) this.#reports.shift();
  }

  /** Forgets the first `count` reports, which a save has covered; by default, all. */
  forget(count = this.count): void {
    this.#reports = this.#reports.filter(({ number }) => number > count);
    this.#startsFromSave = this.#reports.length > 0;
    this.#lastEchoed = 0;
  }

  /** Drops the reports after the first `count`, which never reached the app. */
  takeBack(count: number): void {
    this.#reports = this.#reports.filter(({ number }) => number <= count);
    this.count = count;
  }

  hasReported(node: FormNode, value: unknown): boolean {
    return this.#reports.some((each) => each.node === node && sameData(each.after, value));
  }

  hasReportedRows(list: FormNode, rows: readonly FormNode[]): boolean {
    return this.#reports.some((each) => each.node === list && sameValue(each.rows, rows));
  }

  /** Returns the row that the form has reported at this index with these values, if any. */
  reportedRow(list: FormNode, index: number, item: unknown): FormNode | undefined {
    const rows = this.#reports.map(({ node, rows }) => (node === list ? rows?.[index] : undefined));
    return [...new Set(rows)].find((row) => row && this.#hasHeld(row, item));
  }

  /** Returns whether `copy` is an echo of `data`. If so, writes the later changes into `copy`. */
  acceptIfEcho(copy: Container, data: Container): boolean {
    const number = this.#reports.length > 0 ? this.#latestReportIn(copy, data) : undefined;
    if (number === undefined || this.#isRestart(copy, data, number)) return false;
    this.#lastEchoed = Math.max(this.#lastEchoed, number);
    for (const { keys } of this.#reports.toSorted((a, b) => a.keys.length - b.keys.length)) {
      const value = getAt(data, keys);
      if (!sameData(getAt(copy, keys), value)) setAt(copy, keys, value);
    }
    return true;
  }

  #hasHeld(node: FormNode, value: unknown): boolean {
    const mentionsValue = ({ node: reported, before, after }: PastReport): boolean =>
      reported === node && (sameData(before, value) || sameData(after, value));
    if (sameData(node.value, value) || this.#reports.some(mentionsValue)) return true;
    const parts = isContainer(value) ? [...(node.children?.values() ?? [])] : [];
    return parts.length > 0 && parts.every((part) => this.#hasHeld(part, valueIn(value, part.key)));
  }

  /**
   * Returns the number of the latest report that the copy holds, or undefined if it is no echo. An
   * echo equals the data once each report that it lacks has been undone.
   */
  #latestReportIn(copy: Container, data: Container): number | undefined {
    const state = snapshot(data) as Container;
    let latest: number | undefined;
    for (const report of this.#reports.toReversed()) {
      const given = getAt(copy, report.keys);
      // A shallow copy shares one of the form's own lists, whose rows may have changed since.
      const isOwnObject =
        isContainer(given) && [report.to, report.from, report.replaced].includes(given);
      if (isOwnObject) setAt(state, report.keys, snapshot(given));
      else if (!sameData(given, getAt(state, report.keys))) undo(state, report);
      if (given === report.to || sameData(given, report.after)) latest ??= report.number;
      else if (isOwnObject && report !== this.#reports[0]) latest ??= report.number - 1;
    }
    if (this.#startsFromSave) latest ??= 0;
    return sameData(copy, state) ? latest : undefined;
  }

  /**
   * Whether the app is restoring the record's initial values. Such a copy looks like an echo if a
   * field was filled and then emptied. It counts as an echo only if earlier echoes lead up to it,
   * or if it shares objects with the data.
   */
  #isRestart(copy: Container, data: Container, number: number): boolean {
    const isAwaited = this.#lastEchoed > 0 && number >= this.#lastEchoed;
    const isShallowCopy = this.#reports.some((report) => sharesObject(copy, data, report));
    if (isAwaited || isShallowCopy || this.#startsFromSave || sameData(copy, data)) return false;
    const start = snapshot(data) as Container;
    for (const report of this.#reports.toReversed()) undo(start, report);
    return sameData(copy, start);
  }
}
