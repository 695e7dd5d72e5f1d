import type { MessageKey } from '../../messages/catalog.js';
import type { Messages } from '../../messages/catalogs.js';
import { translate } from '../../messages/format-message.js';
import { canonicalPath, isSafePath, parsePath, type Container } from '../../model/path.js';
import { configProblem } from '../../rules/check-constraints.js';
import type { Rule } from '../../rules/rule.js';
import type { FieldState } from '../field/field-state.js';
import type { FieldScope } from '../field/scope.js';
import { NONE, sameValidity, type FieldStatus } from '../field/status.js';
import { PathWatchers } from '../field/watchers.js';
import type { FieldSync } from './field-sync.js';
import { FormRules } from './form-rules.js';
import { CrossFieldErrors } from './cross-field-errors.js';
import { Members } from './members.js';
import type { FormNode, Member } from './node.js';
import type { FormPlugin } from './plugin.js';
import type { FormRecord } from './record/record.js';
import { UpdateScheduler } from './update-scheduler.js';
import { FieldStatusIndex } from './field-status-index.js';
import { copyValues, isHidden, activeMember, lazyValuesOf, type ReadTracker } from './values.js';

/** The scope that a form's fields report to. It tracks their statuses and calls the plugins. */
export class FormScope implements FieldScope<FieldState> {
  readonly collectsErrors = true;
  readonly record: FormRecord;
  readonly sync: FieldSync;
  readonly members: Members;
  readonly crossFieldErrors: CrossFieldErrors;
  readonly rules: FormRules;
  readonly watchers = new PathWatchers();
  readonly statusIndex = new FieldStatusIndex();
  readonly scheduler = new UpdateScheduler({
    work: (reshaped) => this.#runRules(reshaped),
    publish: () => this.plugins.forEach((plugin) => plugin.updated?.()),
  });
  readonly plugins: FormPlugin[] = [];
  /** The rules that the page has given. */
  ownRules: readonly Rule[] = NONE;
  givenMessages: { ofModel?: Messages; ofPage?: Messages } = {};
  locale = 'en';
  services: unknown;
  messages?: Messages;
  morphed?: () => void;
  readonly #readTrackers = new WeakMap<object, ReadTracker>();
  #editing = false;

  constructor(record: FormRecord, sync: FieldSync) {
    this.record = record;
    this.sync = sync;
    this.members = new Members(record);
    this.crossFieldErrors = new CrossFieldErrors(record);
    this.rules = new FormRules(this, () => this.scheduler.update());
  }

  get pending(): boolean {
    return this.statusIndex.pending.size > 0 || this.rules.pending;
  }

  /** Pending, but not merely waiting for the user to leave a field. */
  get busy(): boolean {
    return this.rules.busy || [...this.statusIndex.pending].some(({ field }) => field.status.busy);
  }

  useRules(rules: readonly Rule[]): void {
    this.ownRules = rules;
    this.scheduler.structureChanged();
  }

  useMessages(given: FormScope['givenMessages']): void {
    const { ofModel, ofPage } = Object.assign(this.givenMessages, given);
    this.messages = { ...ofModel, ...ofPage };
  }

  /** Sets the services and reruns the rules, which may have run without them. */
  useServices(services: unknown): void {
    if (services === this.services) return;
    this.services = services;
    this.scheduler.batch(() => {
      this.rules.restart();
      this.forEachMember(({ field }) => field.options.rules?.length && field.rerunRules());
    });
  }

  /** Returns a message in the form's language. */
  translate(key: MessageKey, params?: { row?: number }): string {
    return translate(key, this.locale, this.messages, params);
  }

  data(onRead: (path: string) => void): unknown {
    const tracker: ReadTracker = {
      value: ({ path }) => onRead(path),
      keys: ({ path }) => onRead(keysWatchPath(path)),
    };
    const view = lazyValuesOf(this.record.root, this.record, tracker) as object;
    this.#readTrackers.set(view, tracker);
    return view;
  }

  /** Copies all values for the rule that was given `data`. The rule then depends on them all. */
  allValues(data: unknown): Container {
    const { root } = this.record;
    this.#readTrackers.get(data as object)?.value(root);
    return copyValues(root, this.record) as Container;
  }

  /** Whether a node is hidden. The rule that was given `data` reruns when the answer changes. */
  isHidden(node: FormNode, data: unknown): boolean {
    this.#readTrackers.get(data as object)?.keys(node);
    return isHidden(node, this.record);
  }

  findField(path: string): { value: string; label: string } | undefined {
    const [first] = this.members.at(path);
    if (!first) return undefined;
    const field = activeMember(first.node!)?.field;
    return { value: field?.reading.value ?? '', label: (field ?? first.field).labelText };
  }

  normalizePath(path: string): string {
    return canonicalPath(path);
  }

  add(field: FieldState): void {
    const staying = this.members.of(field);
    const member = staying ?? this.members.add(field);
    this.scheduler.structureChanged();
    this.scheduler.batch(() => {
      if (!staying) checkName(member);
      for (const plugin of this.plugins) plugin.fieldAdded?.(member, !!staying);
      this.sync.read(member);
      if (!staying) this.invalidateStructure(member.node);
    });
  }

  /** A field whose new name leads to the node that it has, as when its row moves, stays a member. */
  remove(field: FieldState, oldPath: string): void {
    const member = this.members.of(field);
    if (!member || (oldPath !== field.path && this.members.keepsNode(member))) return;
    this.scheduler.structureChanged();
    this.scheduler.batch(() => {
      this.#recordStatus(member, undefined);
      this.members.remove(member);
      this.invalidateStructure(member.node);
    });
  }

  valueChanged(field: FieldState): void {
    const member = this.members.of(field);
    if (!member) return;
    this.#editing = field.editing;
    // The field reports its status next, and that triggers the update.
    this.scheduler.withoutUpdate(() => {
      this.#notifyValueChanged(member, this.sync.changed(member));
      if (this.watchers.hasWatchers) this.watchers.invalidate(selfAndAncestorPaths(member.node));
    });
  }

  statusChanged(field: FieldState): void {
    const member = this.members.of(field);
    if (!member) return;
    const { status } = field;
    // A barred field may have been disabled, which changes whether it counts as dirty.
    const mustRecount = !sameValidity(member.status, status) || status.barred;
    if (mustRecount) this.scheduler.batch(() => this.#recordStatus(member, status));
    else if (this.scheduler.isUpdatePending) this.scheduler.update();
  }

  fieldLeft(field: FieldState): void {
    const member = this.members.of(field);
    this.scheduler.batch(() => {
      const wasUnwritten = member?.unwritten;
      if (member) this.sync.left(member);
      if (wasUnwritten && !member.unwritten) this.#notifyValueChanged(member, true);
      this.#editing = false;
      this.rules.runWaitingRules();
    });
  }

  /** Runs `work` for each member, then updates once. `work` may add or remove members. */
  forEachMember(work: (member: Member) => void): void {
    this.scheduler.batch(() => [...this.members.all].forEach(work));
  }

  /** Reruns the rules that depend on a node that was added, removed, hidden or shown. */
  invalidateStructure(node: FormNode | undefined): void {
    if (!this.watchers.hasWatchers) return;
    const paths = selfAndAncestorPaths(node);
    this.watchers.invalidate([...paths, ...[...paths, ''].map(keysWatchPath)]);
  }

  /** Resolves once no rule of the form, or of these fields, is waiting or running. */
  async rulesFinished(members: Iterable<Member> = this.members.all): Promise<void> {
    const waiting = (): Member[] =>
      [...members].filter((each) => this.statusIndex.pending.has(each));
    this.scheduler.flush();
    while (this.rules.pending || waiting().length > 0) {
      await this.scheduler.nextUpdate();
      for (const { field } of waiting()) field.runWaitingRules();
      this.rules.runWaitingRules();
      // Update only if a rule is due. Otherwise two callers would wake each other for ever.
      if (this.rules.due) this.scheduler.update();
      this.scheduler.flush();
    }
  }

  #notifyValueChanged(member: Member, isEdit: boolean): void {
    for (const plugin of this.plugins) plugin.valueChanged?.(member, isEdit);
  }

  #runRules(reshaped: boolean): void {
    for (const plugin of this.plugins) plugin.beforeRules?.(reshaped);
    if (reshaped) {
      const pluginRules = this.plugins.flatMap((plugin) => plugin.rules?.() ?? NONE);
      this.rules.use([...this.ownRules, ...pluginRules]);
      this.crossFieldErrors.reassign();
    }
    while (this.rules.due) this.rules.run(this.#editing);
  }

  /** `status` is undefined when the field leaves the form. */
  #recordStatus(member: Member, status: FieldStatus | undefined): void {
    const hasFailingChanged = !!member.status?.failing !== !!status?.failing;
    this.statusIndex.update(member, status);
    if (hasFailingChanged) this.rules.failingChanged(member.node?.path ?? '');
    this.crossFieldErrors.set(member.field, status?.crossFieldProblems ?? NONE);
  }
}

/** Watchers track the keys or the length of a node under its path with this suffix. */
export const KEYS_SUFFIX = '#';

const keysWatchPath = (path: string): string => path + KEYS_SUFFIX;

const selfAndAncestorPaths = (node?: FormNode): string[] =>
  node?.selfAndAncestors.map(({ path }) => path) ?? [];

/** Reports a config error for a name that is unsafe as a path, such as `__proto__.x`. */
function checkName({ field, node }: Member): void {
  const { path } = field;
  if (node || isSafePath(parsePath(path))) return field.setExternalErrors('name');
  console.error(`name="${path}" cannot be used as a path.`);
  field.setExternalErrors('name', [
    configProblem({ code: 'custom', attribute: 'name', value: path }),
  ]);
}
