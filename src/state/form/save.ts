import { sameData, setAt, snapshot } from '../../model/data.js';
import { getAt, type Container, type Key } from '../../model/path.js';
import type { Binding } from './binding/binding.js';
import type { Overruled } from './binding/merge.js';
import type { SentRecord } from './binding/record-identity.js';
import { toFieldValue, toRecordValue } from './field-value.js';
import type { FormScope } from './form-scope.js';
import type { FormNode, Member } from './node.js';
import { Baseline } from './record/baseline.js';
import { copyValues, isHidden } from './values.js';
import type { WithheldValues } from './withheld-values.js';

/** A field as it was when its form was saved. */
export interface SentField {
  member: Member;
  node?: FormNode;
  keys: readonly Key[];
  text: string;
  value: unknown;
  /** The field's last saved value was sent in place of its current one. */
  isWithheld: boolean;
}

export const isWithheld = (node: FormNode | undefined, withheld?: WithheldValues): boolean =>
  !!withheld && !!node?.selfAndAncestors.some((each) => withheld.has(each));

const textOf = ({ field: { reading } }: Member): string => reading.canonical ?? reading.value;

/** A form's values at the start of a save. They become the baseline if the save succeeds. */
export class Save implements SentRecord {
  readonly fields: SentField[];
  readonly entered: SentField[];
  /** Only a background save has this. */
  readonly withheld?: WithheldValues;
  result?: unknown;
  #corrections?: Overruled;
  readonly #scope: FormScope;
  readonly #binding: Binding;
  readonly #baseline = new Baseline();
  readonly #reportCount: number;
  readonly #rowsRevision: number;
  /** The children that each node had when the save began. */
  readonly #childrenByNode: Map<FormNode, FormNode['children']>;

  constructor(scope: FormScope, binding: Binding, withheld?: WithheldValues) {
    const { record, members } = scope;
    this.withheld = withheld;
    this.#scope = scope;
    this.#binding = binding;
    this.#reportCount = binding.echoes.count;
    this.#rowsRevision = record.rowsRevision;
    this.#childrenByNode = new Map(record.root.descendants().map((node) => [node, node.children]));
    const shown = members.inOrder(members.all).filter(({ field }) => !field.hiddenByCondition);
    this.fields = shown.map((member) => this.#sentField(member));
    const filled = this.fields.filter((sent) => sent.node && sent.text && !sent.isWithheld);
    const dirty = filled.filter(({ member }) => member.field.status.dirty);
    this.entered = dirty.length > 0 ? dirty : filled;
    // Hidden values are not sent, so their edits remain changes.
    this.#baseline.copyFrom(record.baseline, (node) => isHidden(node, record));
    if (withheld) this.#keepWithheldEdits(withheld);
    record.pendingBaselines.add(this.#baseline);
    const { identity } = binding;
    identity.recentSaves = [...identity.recentSaves.filter((each) => !each.hasEnded), this];
  }

  get hasEnded(): boolean {
    return !this.#scope.record.pendingBaselines.has(this.#baseline);
  }

  /** Whether the values and rows are still as they were sent. */
  get isCurrent(): boolean {
    const hasSameRows = this.#rowsRevision === this.#scope.record.rowsRevision;
    return hasSameRows && this.fields.every((sent) => this.stillHolds(sent.member, sent));
  }

  /** A copy of the bound record or, without one, of the values that the form would submit. */
  snapshot(): Container {
    const { record, rules } = this.#scope;
    const values = copyValues(record.root, record, (member, recordValue) => {
      const isInRecord = record.isBound && !member.unwritten && member.node!.members.length === 1;
      if (isInRecord || member.field.isDisabled) return recordValue;
      return snapshot(toRecordValue(member, record.baseline));
    }) as Container;
    // A bound record already has these empty values.
    for (const [keys, value] of record.isBound ? [] : rules.emptyValues) setAt(values, keys, value);
    for (const [node, value] of this.withheld ?? []) {
      const isSent = !isWithheld(node.parent, this.withheld);
      if (isSent && !sameData(getAt(values, node.keys), value)) {
        setAt(values, node.keys, snapshot(value));
      }
    }
    return values;
  }

  /** Like `FormNode.nearest`, but in the tree as it was when the save began. */
  nearest(keys: readonly Key[], node = this.#scope.record.root): [FormNode, Key[]] {
    const child = keys.length > 0 && this.#childrenByNode.get(node)?.get(keys[0]!);
    return child ? this.nearest(keys.slice(1), child) : [node, [...keys]];
  }

  stillHolds(member: Member, { text, isWithheld }: SentField): boolean {
    return !isWithheld && textOf(member) === text && !member.field.status.unparseable;
  }

  /** Call as soon as `send` has returned. A refetch in the same task is taken as its reply. */
  setResult(result: unknown): void {
    this.result = result;
    this.#corrections = this.#binding.overruled;
  }

  /** Makes the saved values the baseline. Later edits remain changes. */
  accept(): void {
    const { record, sync } = this.#scope;
    const { echoes } = this.#binding;
    // If nothing was edited during the save, all reports are forgotten. A copy of the data that is
    // assigned later is then no echo.
    const savedReportCount = echoes.count > this.#reportCount ? this.#reportCount : undefined;
    this.end();
    for (const sent of this.fields) this.#writeExplicit(sent);
    record.baseline = this.#baseline;
    record.isSaved = true;
    this.#binding.saved(savedReportCount);
    for (const sent of this.fields) this.#acceptField(sent);
    this.#scope.forEachMember((member) => sync.showBaseline(member));
    if (this.#corrections) this.#binding.acceptCorrections(this.#corrections);
  }

  end(): void {
    this.#scope.record.pendingBaselines.delete(this.#baseline);
  }

  #sentField(member: Member): SentField {
    const { node, field } = member;
    const { baseline } = this.#scope.record;
    const { withheld } = this;
    const place = { member, node, keys: node?.keys ?? [] };
    if (!isWithheld(node, withheld)) {
      const value = toRecordValue(member, baseline);
      return { ...place, text: textOf(member), value, isWithheld: false };
    }
    if (!withheld!.has(node!)) {
      return { ...place, text: field.baseline, value: field.typedBaseline, isWithheld: true };
    }
    const value = withheld!.get(node!);
    return { ...place, text: toFieldValue(member, value, baseline), value, isWithheld: true };
  }

  #keepWithheldEdits(withheld: WithheldValues): void {
    const latest = this.#scope.record.baselines.at(-1)!;
    this.#baseline.copyFrom(latest, (node) => isWithheld(node, withheld));
    for (const [node, value] of withheld) {
      if (node.members.length === 0 || isWithheld(node.parent, withheld)) continue;
      if (sameData(value ?? null, node.value ?? null) && !latest.edited.has(node)) continue;
      this.#baseline.set(node, { value });
      this.#baseline.edited.add(node);
    }
  }

  #writeExplicit(sent: SentField): void {
    const { member, node, text, value } = sent;
    const { record, sync, members } = this.#scope;
    const { field } = member;
    const isWrittenOnSave =
      field.options.updateOn === 'explicit' && record.isBound && !sent.isWithheld;
    if (!isWrittenOnSave || !node?.isAttached || !members.of(field) || member.node !== node) return;
    const isUntouched = text === field.baseline && node.value !== undefined;
    if (isUntouched || (value === null && !field.baseline)) return;
    sync.put(member, value);
    member.unwritten = !this.stillHolds(member, sent);
  }

  #acceptField(sent: SentField): void {
    const { member, text } = sent;
    const { field } = member;
    const isAsSent = this.stillHolds(member, sent);
    // A background save must not disturb the user, who may be in the middle of a sentence.
    const isInBackground = !!this.withheld;
    member.isSavedWhileEditing = isInBackground && field.editing;
    if (isAsSent && !member.isSavedWhileEditing) this.#scope.sync.readBack(member);
    field.update(() => {
      field.baseline = text;
      if (isAsSent && !isInBackground) field.revealed = false;
    });
  }
}
