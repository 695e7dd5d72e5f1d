import { sameData, snapshot } from '../../model/data.js';
import { isMissing, sameValue } from '../../model/path.js';
import { toFieldValue, toRecordValue } from './field-value.js';
import type { FormNode, Member } from './node.js';
import type { FormRecord, WriteReport, Writer } from './record/record.js';
import { activeMember } from './values.js';

/** Remembers the type of the record's value, so that a choice writes back the same type. */
function rememberBoundType({ field }: Member, value: unknown): void {
  const sample: unknown = Array.isArray(value) ? value[0] : value;
  if (!isMissing(sample)) field.boundType = typeof sample;
  field.boundType ??= 'unknown';
}

const isStillBeingTyped = ({ field, isSavedWhileEditing }: Member): boolean =>
  !!isSavedWhileEditing && field.editing;

/**
 * Moves values between the fields and the record. A bound record gives each field its value and its
 * baseline. A private record takes both from the field.
 */
export class FieldSync {
  /** True while a refetch is merged, or a form starts late, so that a dirty field keeps its text. */
  keepsEdits = false;
  readonly #record: FormRecord;
  readonly #reportWrites: (reports: readonly WriteReport[]) => void;

  constructor(record: FormRecord, reportWrites: (reports: readonly WriteReport[]) => void) {
    this.#record = record;
    this.#reportWrites = reportWrites;
  }

  /** Syncs a field with the record. A field that is already in sync keeps its text. */
  read(member: Member): void {
    const { field, node, synced } = member;
    if (!node) return;
    if (!this.#record.isBound) return synced ? undefined : this.#initPrivateRecord(member, node);
    if (synced && sameData(synced.value, node.value)) return this.showBaseline(member);

    const isEntered = !!synced || field.assignedValue === undefined;
    const keepsText = this.keepsEdits && isEntered && field.status.dirty;
    this.#markSynced(member);
    if (keepsText) {
      if (!synced) rememberBoundType(member, node.value);
      member.unwritten = true;
      this.showBaseline(member);
      return this.#writeIfDue(member);
    }
    if (this.keepsEdits && isStillBeingTyped(member)) return;
    const original = this.#record.baseline.valueAt(node);
    rememberBoundType(member, node.value ?? original);
    member.loaded = this.#textFor(member, node.value);
    field.update(() => {
      field.reset(member.loaded);
      field.baseline = this.#textFor(member, original);
    });
  }

  /** Reads a field's value again after its type has changed, unless that would lose an edit. */
  retype(member: Member): void {
    const { field, loaded, unwritten } = member;
    const isInRecord = !unwritten && !field.status.unparseable && !field.editing;
    if (this.#record.isBound && (loaded !== undefined || isInRecord)) member.synced = undefined;
    this.read(member);
  }

  /** Sets a field's baseline from the form's, unless it already stands for the same value. */
  showBaseline(member: Member): void {
    const { field, node } = member;
    if (!node || !this.#record.isBound || isStillBeingTyped(member)) return;
    const original = this.#record.baseline.valueAt(node);
    const text = this.#textFor(member, original);
    if (text === field.baseline || sameData(field.typedBaseline ?? undefined, original)) return;
    field.update(() => (field.baseline = text));
  }

  /**
   * Handles a change of a field's value. Returns true for an edit, and false for a value that came
   * from the record.
   */
  changed(member: Member): boolean {
    if (member.field.assignedValue !== member.loaded) member.loaded = undefined;
    member.unwritten = member.loaded === undefined;
    if (member.unwritten) this.#writeIfDue(member);
    return member.loaded === undefined;
  }

  /** Writes a pending value when the user leaves the field, unless `updateOn` is `explicit`. */
  left(member: Member): void {
    if (member.isSavedWhileEditing) this.#catchUp(member);
    if (member.field.options.updateOn === 'explicit') return;
    this.write(member);
    this.readBack(member);
  }

  /**
   * Handles a field that is shown again. Another field with its name may have written meanwhile.
   */
  shown(member: Member): void {
    const { field, node } = member;
    if (!node || node.members.length < 2 || activeMember(node) !== member) return;
    member.unwritten ||= !field.holdsValue(this.#textFor(member, node.value));
    this.#writeIfDue(member);
  }

  setValue(member: Member, value: unknown): void {
    const text = toFieldValue(member, value, this.#record.baseline);
    member.loaded = undefined;
    if (text) member.field.assign(text);
    else member.field.load(text);
    this.write(member);
  }

  /**
   * Writes the field's unwritten value. With `defaults`, it also writes the markup's default where
   * the record has no value.
   */
  write(member: Member, defaults?: boolean): void {
    const { field, node, unwritten } = member;
    const mayBeDefault = defaults && node?.value === undefined && !field.isDisabled;
    if (!node || !(unwritten || mayBeDefault)) return;
    const value = toRecordValue(member, this.#record.baseline);
    if (unwritten) return this.put(member, value);
    // An unchecked box or an empty list must not create a group that the record has as `null`.
    const isEmpty = value === false || (Array.isArray(value) && value.length === 0);
    const staysNull = isEmpty && node.selfAndAncestors.some((each) => each.value === null);
    if (!isMissing(value) && !staysNull) this.put(member, value, 'form');
  }

  /** Writes a value to the record. If a setter throws, its message becomes the field's error. */
  put(member: Member, value: unknown, writer: Writer = 'edit'): void {
    const { field } = member;
    const node = member.node!;
    let reports: WriteReport[] = [];
    try {
      if (writer === 'edit') this.#storeShownRows(node, member);
      if (!sameValue(node.value, value)) reports = this.#record.write(node, value, writer);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      return field.setExternalErrors('data', [{ code: 'custom', message }]);
    }
    // A hidden field of the same name keeps its own text.
    for (const each of node.members) {
      if (each === member || each.field.hiddenByCondition) this.#markSynced(each);
    }
    // A private record has no setters that could have thrown, and no app to report to.
    if (!this.#record.isBound) return;
    field.setExternalErrors('data');
    this.#reportWrites(reports);
  }

  /** Adds a key to new rows for each of their fields. The caller reports the write. */
  complete(rows: readonly FormNode[], except?: Member): void {
    const members = rows.flatMap((row) => row.descendants()).flatMap((node) => node.members);
    for (const member of members.filter((each) => each !== except && !each.unwritten)) {
      const value = toRecordValue(member, this.#record.baseline);
      if (member.node!.value !== undefined || value === undefined || member.field.isDisabled) {
        continue;
      }
      this.#record.write(member.node!, value, 'form');
      this.#markSynced(member);
    }
  }

  /** Shows the value as a setter has stored it, such as a rounded number. */
  readBack(member: Member): void {
    const { field, node, unwritten, loaded } = member;
    const { isBound, baseline } = this.#record;
    if (!isBound || !node || unwritten || loaded !== undefined || !field.reading.value) return;
    if (activeMember(node) !== member) return;
    if (sameData(node.value, toRecordValue(member, baseline))) return;
    member.loaded = toFieldValue(member, node.value, baseline);
    field.load(member.loaded);
  }

  /** Returns the field's text for a record value, or the markup's default for undefined. */
  #textFor(member: Member, value: unknown): string {
    if (value === undefined) return member.field.owner.control.defaultValue;
    return toFieldValue(member, value, this.#record.baseline);
  }

  #initPrivateRecord(member: Member, node: FormNode): void {
    const { field } = member;
    const isDirty = !field.holdsValue(field.baseline);
    this.#record.write(node, isDirty ? field.typedBaseline : field.typedValue, 'app');
    if (isDirty) this.#record.write(node, field.typedValue, 'edit');
    this.#markSynced(member);
  }

  /** Shows what the server has sent while the user was typing. */
  #catchUp(member: Member): void {
    const { field, node } = member;
    member.isSavedWhileEditing = false;
    if (!node || !this.#record.isBound) return;
    const isOutdated = !field.status.dirty && !field.holdsValue(this.#textFor(member, node.value));
    if (!isOutdated) return this.showBaseline(member);
    member.synced = undefined;
    this.read(member);
  }

  #writeIfDue(member: Member): void {
    const { editing, options } = member.field;
    const waits = options.updateOn === 'explicit' || (options.updateOn === 'blur' && editing);
    if (!waits || !this.#record.isBound) this.write(member);
  }

  /** Before an edit in a list, adds to the record the rows that show only due to `min-items`. */
  #storeShownRows(list: FormNode, member: Member): void {
    if (!list.parent) return;
    this.#storeShownRows(list.parent, member);
    if (list.lists.length === 0) return;
    const { size, minRows, lists } = list;
    if (size >= minRows) return;
    const rows = list.rows(minRows);
    const items = rows.map(({ value }, index) => (index < size ? value : lists[0]!.blank()));
    const reports = this.#record.write(list, items, 'form', rows);
    this.complete(rows.slice(size), member);
    this.#reportWrites(reports);
  }

  #markSynced(member: Member): void {
    member.synced = { value: snapshot(member.node!.value) };
    member.unwritten = false;
  }
}
