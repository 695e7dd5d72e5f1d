// `dirty` and `changes`: what differs from the baseline, in the fields and in the record.
import { sameData } from '../../model/data.js';
import { isMissing, type Container } from '../../model/path.js';
import { toRecordValue } from './field-value.js';
import { valueIn, type FormNode, type Member } from './node.js';
import type { Baseline } from './record/baseline.js';
import { differingKeys, type FormRecord } from './record/record.js';
import { copyValues, isHidden } from './values.js';

/** A value that differs from its baseline, which is the value as last loaded or saved. */
export interface Change {
  /** The path of the field, group or list, such as `lines[0].qty`. */
  path: string;
  /** The baseline value. */
  from: unknown;
  /** The current value. */
  to: unknown;
}

const isDirty = ({ field }: Member): boolean => field.status.dirty;

/**
 * Whether the value at a node has been edited. The node's field decides where it can, since it
 * treats `''` and `null` as equal. A union's field cannot decide if its baseline has no text.
 */
export function isEdited(node: FormNode, baseline: Baseline): boolean {
  const { members, value } = node;
  if (!baseline.isChanged(node)) return false;
  if (members.length === 0 || members.some(isDirty)) return true;
  const wasEmpty = isMissing(value) && baseline.valueAt(node) === null;
  return !wasEmpty && members.some(({ field }) => field.options.mapping);
}

/** Yields the changes that no field reports: a list's rows, or a field that has left the page. */
export function* changedNodes(record: FormRecord): Generator<FormNode> {
  for (const node of record.baseline.edited) {
    const counts = node.isAttached && (record.isBound || node.lists.length > 0);
    if (!counts || node.members.some(isDirty)) continue;
    if (isEdited(node, record.baseline) && !isHidden(node, record)) yield node;
  }
}

export const hasChanges = (dirtyFields: ReadonlySet<Member>, record: FormRecord): boolean =>
  dirtyFields.size > 0 || !changedNodes(record).next().done;

function changesAt(node: FormNode, record: FormRecord): Change[] {
  const { path, value: to } = node;
  const from = record.baseline.valueAt(node);
  if (!record.isBound) {
    return [{ path, from: record.baseline.deepValueAt(node), to: copyValues(node, record) }];
  }
  if (node.parent) return [{ path, from, to }];
  // The root has no path, so each changed key is listed.
  return differingKeys(from as Container, to as Container)
    .map((key) => ({ path: node.child(key).path, from: valueIn(from, key), to: valueIn(to, key) }))
    .filter((change) => !sameData(change.from, change.to));
}

function changeOfField(member: Member, { baseline, isBound }: FormRecord): Change {
  const { field, index, node } = member;
  const { mapping } = field.options;
  const path = index === undefined ? field.path : node!.path;
  const original = mapping && node && isBound ? baseline.valueAt(node) : undefined;
  if (isBound && mapping?.isRecoded(node?.value, original)) {
    return { path, from: original ?? null, to: toRecordValue(member, baseline) ?? null };
  }
  // A union's field would parse its baseline as the current variant, so `original` comes first.
  return { path, from: original || field.typedBaseline, to: field.typedValue };
}

/** Lists the changes. Lists and groups come first, outer before inner, and then the fields. */
export function listChanges(dirtyFields: readonly Member[], record: FormRecord): Change[] {
  const nodes = [...changedNodes(record)].sort((a, b) => a.keys.length - b.keys.length);
  return [
    ...nodes.flatMap((node) => changesAt(node, record)),
    ...dirtyFields.map((member) => changeOfField(member, record)),
  ];
}
