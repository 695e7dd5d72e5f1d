// The form's values as rules, conditions and a save see them: the record, with each field's current
// value and without the hidden parts.
import { isData, keysOf, setOrDeleteKey, snapshot } from '../../model/data.js';
import { lazyList, lazyObject } from '../../model/lazy-data.js';
import { DEPTH_LIMIT, isContainer, isIndex, type Container, type Key } from '../../model/path.js';
import { toRecordValue } from './field-value.js';
import { isHiddenByCondition, valueIn, type FormNode, type Member } from './node.js';
import type { FormRecord } from './record/record.js';

/** Is told of each read through the lazy values from `lazyValuesOf`. */
export interface ReadTracker {
  /** A read is about to reach this node or pass through it. */
  enter?(node: FormNode): void;
  /** The reader depends on every value at or below the node. */
  value(node: FormNode): void;
  /** The reader depends on the node's keys or length, and on whether the node is hidden. */
  keys(node: FormNode): void;
}

/** Whether conditions hide this node itself. A group is hidden once everything in it is. */
function isLeftOut(node: FormNode, { isBound }: FormRecord): boolean {
  const isGone = (each: FormNode): boolean => {
    const { condition, members, lists, fieldCount, children, value } = each;
    if (condition?.result === false) return true;
    if (members.length > 0) return members.every(isHiddenByCondition);
    if (lists.length > 0) return lists.every(isHiddenByCondition);
    if (fieldCount === 0) return false;
    for (const child of children!.values()) {
      if (child.fieldCount > 0 && !isGone(child)) return false;
    }
    return !isBound || !isData(value) || keysOf(value).every((key) => isGone(each.child(key)));
  };
  return !!node.parent && isGone(node);
}

/** Whether a condition hides the node or one of its ancestors. */
export const isHidden = (node: FormNode, record: FormRecord): boolean =>
  node.selfAndAncestors.some((each) => isLeftOut(each, record));

/**
 * Picks the field that supplies a node's value, where several share a name. Hidden fields never do.
 * An enabled field is preferred, above all one that is in sync with the record.
 */
export function activeMember({ members, value }: FormNode): Member | undefined {
  const shown = members.filter((member) => !isHiddenByCondition(member));
  const enabled = shown.filter(({ field }) => !field.isDisabled);
  return enabled.findLast(({ synced }) => synced?.value === value) ?? enabled.at(-1) ?? shown[0];
}

function isList(node: FormNode): boolean {
  if (isContainer(node.value)) return Array.isArray(node.value);
  return node.childrenWithFields.every(({ key }) => isIndex(key));
}

/**
 * Copies the values at a node. `valueOf` returns a field's value, and receives a copy of the
 * record's value for that field. From a private record, only values with a field are copied.
 */
export function copyValues(
  top: FormNode,
  record: FormRecord,
  valueOf = (member: Member, _recordValue: unknown): unknown =>
    toRecordValue(member, record.baseline),
): unknown {
  function collect(node: FormNode, recordValue: unknown): unknown {
    if (node.members.length > 0) {
      const member = activeMember(node);
      return member ? valueOf(member, recordValue) : null;
    }
    const emptyContainer = (): Container => (isList(node) ? [] : {}) as Container;
    let container = isContainer(recordValue) ? recordValue : undefined;
    for (const child of node.children?.values() ?? []) {
      const before = valueIn(container, child.key);
      const keepsIndex = typeof child.key === 'number' && isList(node);
      const value = isLeftOut(child, record) && !keepsIndex ? undefined : collect(child, before);
      if (value === before) continue;
      container ??= emptyContainer();
      setOrDeleteKey(container, child.key, value);
    }
    return container ?? recordValue;
  }
  return collect(top, record.isBound ? snapshot(top.value) : undefined) ?? (top.parent ? [] : {});
}

/**
 * Returns the values at a node, each computed only when it is read. A part that a model's `when`
 * hides is `null`, as on a server. `viewOfChild` returns the value under each key.
 */
export function lazyValuesOf(
  node: FormNode,
  record: FormRecord,
  tracker: ReadTracker,
  viewOfChild = (child: FormNode): unknown => lazyValuesOf(child, record, tracker),
): unknown {
  tracker.enter?.(node);
  const { condition, members, lists, fieldCount, parent } = node;
  const recordValue = record.isBound ? node.value : undefined;
  const hasChildren =
    !parent || fieldCount > 0 || (isData(recordValue) && node.keys.length < DEPTH_LIMIT);
  const isHiddenList = lists.length > 0 && isLeftOut(node, record);
  if (condition?.result === false || members.length > 0 || isHiddenList || !hasChildren) {
    tracker.value(node);
    if (condition?.result === false) return null;
    if (members.length === 0) return isHiddenList ? [] : recordValue;
    const member = activeMember(node);
    return member && toRecordValue(member, record.baseline);
  }

  const valueAt = (key: Key): unknown => viewOfChild(node.child(key));
  function keys(): Key[] {
    tracker.keys(node);
    const fieldKeys = node.childrenWithFields.map(({ key }) => key);
    return [...(isData(recordValue) ? keysOf(recordValue) : []), ...fieldKeys];
  }
  if (parent ? isList(node) : Array.isArray(recordValue)) {
    const lastIndex = (): number =>
      keys()
        .filter(isIndex)
        .reduce((a, b) => Math.max(a, b), -1);
    return lazyList(() => lastIndex() + 1, valueAt);
  }
  function isPresent(key: Key): boolean {
    tracker.enter?.(node.child(key));
    return !isLeftOut(node.child(key), record);
  }
  return lazyObject(() => keys().filter(isPresent).map(String), valueAt);
}
