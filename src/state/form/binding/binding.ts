import { isReadOnly, snapshot } from '../../../model/data.js';
import {
  formatPath,
  getAt,
  isContainer,
  isSafePath,
  parsePath,
  type Container,
} from '../../../model/path.js';
import type { FieldState } from '../../field/field-state.js';
import type { FormScope } from '../form-scope.js';
import type { FormNode } from '../node.js';
import type { ResetCause } from '../plugin.js';
import { Baseline } from '../record/baseline.js';
import type { WriteReport } from '../record/record.js';
import { EchoDetector } from './echo-detector.js';
import { mergeRefetch, type Overruled } from './merge.js';
import { RecordIdentity } from './record-identity.js';

/** What the binding needs of the page. */
export interface BindingHost {
  dataChanged(path: string, value: unknown): void;
  /** Processes the controls that have just been added or removed. */
  flushMutations(): void;
}

/** A frozen object is copied, since the form writes in place. */
function writable(given: unknown): Container | undefined {
  const data = isReadOnly(given) ? snapshot(given) : given;
  return isContainer(data) ? data : undefined;
}

/** Makes the changes to the record that do not come from a field, and updates the page. */
export class Binding {
  /** Goes up whenever the record may have changed other than through a field. */
  revision = 0;
  readonly echoes = new EchoDetector();
  readonly identity: RecordIdentity;
  /** The server values that lost to the user's edits, if a refetch came in this task. */
  overruled?: Overruled;
  readonly #scope: FormScope;
  readonly #host: BindingHost;
  /** The object as it was given, which may be frozen. */
  #assigned?: unknown;
  #isRefreshDue = false;
  /** The reports of a change that may yet be taken back. */
  #heldReports?: (readonly WriteReport[])[];

  constructor(scope: FormScope, host: BindingHost) {
    this.#scope = scope;
    this.#host = host;
    this.identity = new RecordIdentity(scope.record, this.echoes);
  }

  /** The app's object, if there is one. */
  get data(): Container | undefined {
    const { record } = this.#scope;
    return record.isBound ? record.data : undefined;
  }

  /** Binds an object, which may be the same record, a copy of it, a refetch or another record. */
  bind(given: unknown): void {
    const { record, sync } = this.#scope;
    const data = given === this.#assigned ? this.data : writable(given);
    if (!data && !this.data) return;
    const relation = data && this.data ? this.identity.relationOf(data) : 'other';
    if (relation === 'other') return this.load(given);
    this.#replaceData(given, () => {
      if (relation === 'copy') record.refresh(data);
      else this.#merge(data!);
      sync.keepsEdits = relation === 'refetch';
      this.updatePage();
      sync.keepsEdits = false;
    });
  }

  /** Loads another record. Without one, each field goes back to the default of its markup. */
  load(given: unknown): void {
    const scope = this.#scope;
    for (const plugin of scope.plugins) plugin.beforeLoad?.();
    this.#replaceData(given, () => {
      scope.record.load(writable(given));
      this.saved();
      this.identity.recentSaves = [];
      this.overruled = undefined;
      this.#resetAndUpdate('record', (field) => {
        if (this.data) return;
        field.boundType = undefined;
        field.reset(field.owner.control.defaultValue);
      });
      // Giving the fields their defaults has written to the private record.
      if (!this.data) scope.record.baseline = new Baseline();
    });
  }

  /** Restores the baseline. `resetField` is called for each field that no bound record fills. */
  cancel(resetField = (field: FieldState): void => field.reset()): void {
    const { record, scheduler } = this.#scope;
    scheduler.batch(() => {
      const reports = record.restore();
      this.#resetAndUpdate('cancel', resetField);
      this.reportWrites(reports);
    });
  }

  setValue(path: string, value: unknown): void {
    const { record, sync, scheduler } = this.#scope;
    const keys = parsePath(path);
    if (keys.length === 0 || !isSafePath(keys)) {
      throw new RangeError(`"${path}" cannot be used as a path.`);
    }
    const node = record.root.at(keys);
    if (node.members.length === 0 && this.data) return this.write([[node, value]]);
    const within = node.members.length > 0 ? [node] : node.descendants();
    scheduler.batch(() => {
      for (const member of within.flatMap(({ members }) => members)) {
        sync.setValue(member, getAt(value, member.node!.keys.slice(keys.length)));
      }
    });
  }

  /**
   * Writes straight to the record, as for a group. Each write is done before the next is read from
   * `writes`.
   */
  write(writes: Iterable<readonly [FormNode, unknown]>, writer: 'edit' | 'form' = 'edit'): void {
    const { record, scheduler } = this.#scope;
    scheduler.batch(() => {
      const reports = Array.from(writes, ([node, value]) =>
        record.write(node, value, writer),
      ).flat();
      this.refresh();
      this.reportWrites(reports);
    });
  }

  /** Sets a list's rows. If the list has an element, each new row gets a key for each field. */
  setRows(list: FormNode, rows: readonly FormNode[], items: readonly unknown[]): void {
    const { record, sync, scheduler } = this.#scope;
    const stored = new Set(list.rows());
    scheduler.batch(() => {
      const reports = record.write(list, items, 'edit', rows);
      this.refresh();
      if (list.lists.length > 0) sync.complete(rows.filter((row) => !stored.has(row)));
      this.reportWrites(reports);
    });
  }

  /** Picks up the app's changes to the record, including new results of its getters. */
  refresh(): void {
    this.#isRefreshDue = false;
    this.#scope.record.refresh();
    this.updatePage();
  }

  /** Lets the plugins render the rows, and then gives each field its value. */
  updatePage(): void {
    const scope = this.#scope;
    const { members, sync, scheduler, watchers } = scope;
    this.revision++;
    scheduler.structureChanged();
    scheduler.batch(() => {
      for (const plugin of scope.plugins) plugin.recordChanged?.();
      this.#host.flushMutations();
      scope.forEachMember((member) => {
        if (members.nodeFor(member) === member.node) return sync.read(member);
        // The field's row has moved, but the field has kept its name, so it has another node now.
        member.synced = undefined;
        member.field.joinScope(scope);
      });
      watchers.invalidate(watchers.paths);
    });
  }

  /** Replaces the values that were sent with those of the reply, after a successful save. */
  acceptCorrections(overruled: Overruled): void {
    const { record, sync } = this.#scope;
    const corrections = [...overruled].filter(([node]) => node.isAttached);
    this.overruled = undefined;
    if (corrections.length === 0) return;
    for (const [node, value] of corrections) {
      if (record.baseline.isChanged(node)) record.baseline.replace(node, value);
      else record.write(node, value, 'app');
    }
    sync.keepsEdits = true;
    this.updatePage();
    sync.keepsEdits = false;
  }

  /**
   * Forgets the first `reports` writes, by default all. They are in the baseline now, so a copy
   * that holds them is no echo.
   */
  saved(reports?: number): void {
    this.echoes.forget(reports);
    this.identity.hasJustReported = false;
  }

  /** Runs `change`, which may take itself back. Its writes are reported only if it is kept. */
  tentatively<Result>(change: () => Result, isKept: (result: Result) => boolean): Result {
    const held: (readonly WriteReport[])[] = [];
    const { count } = this.echoes;
    let result: Result | undefined;
    this.#heldReports = held;
    try {
      result = change();
      return result;
    } finally {
      this.#heldReports = undefined;
      if (result !== undefined && !isKept(result)) this.echoes.takeBack(count);
      else if (held.length > 0) this.#tellApp(held.flat());
    }
  }

  reportWrites(reports: readonly WriteReport[]): void {
    if (!this.data || reports.length === 0) return;
    for (const report of reports) this.echoes.remember(report);
    if (this.#heldReports) this.#heldReports.push(reports);
    else this.#tellApp(reports);
  }

  /** Starts or stops listening for `change` events, if the data is an `EventTarget`. */
  listen(on: boolean): void {
    const data = this.data as Partial<EventTarget> | undefined;
    if (on) data?.addEventListener?.('change', this.#onChange);
    else data?.removeEventListener?.('change', this.#onChange);
  }

  readonly #onChange = (): void => {
    if (!this.#scope.record.isWriting) return this.refresh();
    // The field that is writing must finish its own update first.
    this.#isRefreshDue = true;
    queueMicrotask(() => this.#isRefreshDue && this.refresh());
  };

  #tellApp(reports: readonly WriteReport[]): void {
    const { identity } = this;
    if (!identity.hasJustReported) setTimeout(() => (identity.hasJustReported = false));
    identity.hasJustReported = true;
    for (const { keys, to } of reports) this.#host.dataChanged(formatPath(keys), to);
  }

  #merge(data: Container): void {
    const { record } = this.#scope;
    const overruled = mergeRefetch(record, data, this.echoes);
    if (record.pendingBaselines.size === 0) return;
    this.overruled = overruled;
    setTimeout(() => (this.overruled = undefined));
  }

  #replaceData(given: unknown, change: () => void): void {
    this.listen(false);
    this.#assigned = given;
    this.#scope.scheduler.batch(() => {
      change();
      this.listen(true);
    });
  }

  #resetAndUpdate(cause: ResetCause, resetField: (field: FieldState) => void): void {
    const scope = this.#scope;
    scope.members.unsync();
    for (const plugin of scope.plugins) plugin.reset?.(cause);
    this.updatePage();
    scope.forEachMember((member) => {
      if (this.data && member.node) return;
      member.loaded = undefined;
      resetField(member.field);
    });
  }
}
