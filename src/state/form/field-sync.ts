import { sameData, snapshot } from '../../model/data.js';
import { isMissing, sameValue } from '../../model/path.js';
import { toFieldValue, toRecordValue } from './field-value.js';
import type { FormNode, Member } from './node.js';
import type { FormRecord, WriteReport, Writer } from './record/record.js';
import { activeMember } from './values.js';

/** Tells a choice what kind of value to write. */
function rememberBoundType({ field }: Member, value: unknown): void {
  const sample: unknown = Array.isArray(value) ? value[0] : value;
  if (!isMissing(sample)) field.boundType = typeof sample;
  field.boundType ??= 'unknown';
}

/**
 * Moves values between the fields and the record. A bound record gives each field its value and its
 * baseline. A private record takes both from the field.
 */
export class FieldSync {
  /** A refetch is being taken in, so a dirty field keeps its text. */
  keepsEdits = false;
  readonly #record: FormRecord;
  readonly #reportWrites: (reports: readonly WriteReport[]) => void;

  constructor(record: FormRecord, reportWrites: (reports: readonly WriteReport[]) => void) {
    this.#record = record;
    this.#reportWrites = reportWrites;
  }

  /** Brings a field in step with the record. One that is in step already keeps its text. */
  read(member: Member): void {
    const { field, node, synced } = member;
    if (!node) return;
    if (!this.#record.isBound) return synced ? undefined : this.#initPrivateRecord(member, node);
    if (synced && sameData(synced.value, node.value)) return this.showBaseline(member);

    const keepsText = this.keepsEdits && !!synced && field.status.dirty;
    this.#markSynced(member);
    if (keepsText) {
      member.unwritten = true;
      this.showBaseline(member);
      return this.#writeIfDue(member);
    }
    const original = this.#record.baseline.valueAt(node);
    rememberBoundType(member, node.value ?? original);
    member.loaded = this.#textFor(member, node.value);
    field.update(() => {
      field.reset(member.loaded);
      field.baseline = this.#textFor(member, original);
    });
  }

  /** The field has another type now. It reads its value again, unless that would lose an edit. */
  retype(member: Member): void {
    const { field, loaded, unwritten } = member;
    const isInRecord = !unwritten && !field.status.unparseable && !field.editing;
    if (this.#record.isBound && (loaded !== undefined || isInRecord)) member.synced = undefined;
    this.read(member);
  }

  /** Gives a field the text for the form's baseline, unless its own already means that value. */
  showBaseline(member: Member): void {
    const { field, node } = member;
    if (!node || !this.#record.isBound) return;
    const original = this.#record.baseline.valueAt(node);
    const text = this.#textFor(member, original);
    if (text === field.baseline || sameData(field.typedBaseline ?? undefined, original)) return;
    field.update(() => (field.baseline = text));
  }

  /** The field's value has changed. Tells whether that was an edit, and not the record's doing. */
  changed(member: Member): boolean {
    if (member.field.assignedValue !== member.loaded) member.loaded = undefined;
    member.unwritten = member.loaded === undefined;
    if (member.unwritten) this.#writeIfDue(member);
    return member.loaded === undefined;
  }

  /** The person has left the field. */
  left(member: Member): void {
    if (member.field.options.updateOn === 'explicit') return;
    this.write(member);
    this.readBack(member);
  }

  /** A hidden field shows again. Another field of its name may have written meanwhile. */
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

  /** Writes a value that the record lacks. With `defaults`, also one that only the markup gave. */
  write(member: Member, defaults?: boolean): void {
    const { field, node, unwritten } = member;
    const mayBeDefault = defaults && node?.value === undefined && !field.isDisabled;
    if (!node || !(unwritten || mayBeDefault)) return;
    const value = toRecordValue(member, this.#record.baseline);
    if (unwritten) return this.put(member, value);
    // An unticked box is no reason to make a group that the record has as `null`.
    const isEmpty = value === false || (Array.isArray(value) && value.length === 0);
    const staysNull = isEmpty && node.selfAndAncestors.some((each) => each.value === null);
    if (!isMissing(value) && !staysNull) this.put(member, value, 'form');
  }

  /** A setter that throws gives the field its message. */
  put(member: Member, value: unknown, writer: Writer = 'edit'): void {
    const { field } = member;
    const node = member.node!;
    let reports: WriteReport[] = [];
    try {
      if (writer === 'edit') this.#storeShownRows(member);
      if (!sameValue(node.value, value)) reports = this.#record.write(node, value, writer);
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      return field.setExternalErrors('data', [{ code: 'custom', message }]);
    }
    // A hidden field of the same name keeps its own text.
    for (const each of node.members.filter(({ field }) => field.hiddenByCondition)) {
      this.#markSynced(each);
    }
    this.#markSynced(member);
    field.setExternalErrors('data');
    this.#reportWrites(reports);
  }

  /** Gives new rows a key for each of their fields. Whoever adds the rows tells of it. */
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

  /** Shows what a setter has made of the value, such as a rounded number. */
  readBack(member: Member): void {
    const { field, node, unwritten, loaded } = member;
    const { isBound, baseline } = this.#record;
    if (!isBound || !node || unwritten || loaded !== undefined || !field.reading.value) return;
    if (activeMember(node) !== member) return;
    if (sameData(node.value, toRecordValue(member, baseline))) return;
    member.loaded = toFieldValue(member, node.value, baseline);
    field.load(member.loaded);
  }

  /** Where the record has no key, the field has the default of its markup. */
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

  #writeIfDue(member: Member): void {
    const { editing, options } = member.field;
    const waits = options.updateOn === 'explicit' || (options.updateOn === 'blur' && editing);
    if (!waits || !this.#record.isBound) this.write(member);
  }

  /** An edit in a list puts into the record the rows that only `min-items` has shown so far. */
  #storeShownRows(member: Member): void {
    for (const list of member.node!.selfAndAncestors.reverse()) {
      const { size, minRows, lists } = list;
      if (size >= minRows) continue;
      const rows = list.rows(minRows);
      const items = rows.map(({ value }, index) => (index < size ? value : lists[0]!.blank()));
      const reports = this.#record.write(list, items, 'form', rows);
      this.complete(rows.slice(size), member);
      this.#reportWrites(reports);
    }
  }

  #markSynced(member: Member): void {
    member.synced = { value: snapshot(member.node!.value) };
    member.unwritten = false;
  }
}
