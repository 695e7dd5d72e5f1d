// `dirty` and `changes`: what differs from the baseline, in the fields and in the record.
import { sameData } from '../../model/data.js';
import { isMissing, type Container } from '../../model/path.js';
import { toRecordValue } from './field-value.js';
import { valueIn, type FormNode, type Member } from './node.js';
import type { Baseline } from './record/baseline.js';
import { differingKeys, type FormRecord } from './record/record.js';
import { copyValues, isHidden } from './values.js';

export interface Change {
  path: string;
  from: unknown;
  to: unknown;
}

const isDirty = ({ field }: Member): boolean => field.status.dirty;

/**
 * Whether somebody has changed the value at a node. A field knows that best, since `''` and `null`
 * are the same to it. A union's field may have no text for its baseline, and then cannot tell.
 */
export function isEdited(node: FormNode, baseline: Baseline): boolean {
  const { members, value } = node;
  if (!baseline.isChanged(node)) return false;
  if (members.length === 0 || members.some(isDirty)) return true;
  const wasEmpty = isMissing(value) && baseline.valueAt(node) === null;
  return !wasEmpty && members.some(({ field }) => field.options.mapping);
}

/** The changes that no field tells of: to a list's rows, or of a field that has left the page. */
function* changedNodes(record: FormRecord): Generator<FormNode> {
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
  // The record itself has no path.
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
  // A union's field would read its baseline as the variant that it is now.
  return { path, from: original || field.typedBaseline, to: field.typedValue };
}

/** Those of lists and groups come first, the outer before the inner. */
export function listChanges(dirtyFields: readonly Member[], record: FormRecord): Change[] {
  const nodes = [...changedNodes(record)].sort((a, b) => a.keys.length - b.keys.length);
  return [
    ...nodes.flatMap((node) => changesAt(node, record)),
    ...dirtyFields.map((member) => changeOfField(member, record)),
  ];
}
