// The record as rules, conditions and a save get it: with what each field holds, and without the
// parts that are hidden.
import { isData, keysOf, setOrDeleteKey, snapshot } from '../../model/data.js';
import { lazyList, lazyObject } from '../../model/lazy-data.js';
import { DEPTH_LIMIT, isContainer, isIndex, type Container, type Key } from '../../model/path.js';
import { toRecordValue } from './field-value.js';
import { isHiddenByCondition, valueIn, type FormNode, type Member } from './node.js';
import type { FormRecord } from './record/record.js';

/** Hears what somebody reads through a view. */
export interface ReadTracker {
  /** The reading is about to go to this node or through it. */
  enter?(node: FormNode): void;
  /** It depends on all that is at or below the node. */
  value(node: FormNode): void;
  /** It depends on the node's keys or length, and on whether it is hidden. */
  keys(node: FormNode): void;
}

/** A group is left out once everything in it is. */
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

/** Whether a condition hides the node, or a part that holds it. */
export const isHidden = (node: FormNode, record: FormRecord): boolean =>
  node.selfAndAncestors.some((each) => isLeftOut(each, record));

/** Of several fields with one name, the one that is enabled and has written last counts. */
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
 * A copy of the values at a node. `valueOf` gives that of a field, and gets a copy of what the
 * record has for it. Of a private record only the values with a field count.
 */
export function copyValues(
  top: FormNode,
  record: FormRecord,
  valueOf = (member: Member, _held: unknown): unknown => toRecordValue(member, record.baseline),
): unknown {
  function collect(node: FormNode, held: unknown): unknown {
    if (node.members.length > 0) {
      const member = activeMember(node);
      return member ? valueOf(member, held) : null;
    }
    const make = (): Container => (isList(node) ? [] : {}) as Container;
    let holder = isContainer(held) ? held : undefined;
    for (const child of node.children?.values() ?? []) {
      const before = valueIn(holder, child.key);
      const keepsPlace = typeof child.key === 'number' && isList(node);
      const value = isLeftOut(child, record) && !keepsPlace ? undefined : collect(child, before);
      if (value === before) continue;
      holder ??= make();
      setOrDeleteKey(holder, child.key, value);
    }
    return holder ?? held;
  }
  return collect(top, record.isBound ? snapshot(top.value) : undefined) ?? (top.parent ? [] : {});
}

/**
 * The values at a node, each worked out only when it is read. A part that a model's `when` hides is
 * `null`, as on a server. `viewOfChild` gives what is under each key.
 */
export function lazyValuesOf(
  node: FormNode,
  record: FormRecord,
  reader: ReadTracker,
  viewOfChild = (child: FormNode): unknown => lazyValuesOf(child, record, reader),
): unknown {
  reader.enter?.(node);
  const { condition, members, lists, fieldCount, parent } = node;
  const held = record.isBound ? node.value : undefined;
  const hasParts = !parent || fieldCount > 0 || (isData(held) && node.keys.length < DEPTH_LIMIT);
  const isHiddenList = lists.length > 0 && isLeftOut(node, record);
  if (condition?.result === false || members.length > 0 || isHiddenList || !hasParts) {
    reader.value(node);
    if (condition?.result === false) return null;
    if (members.length === 0) return isHiddenList ? [] : held;
    const member = activeMember(node);
    return member && toRecordValue(member, record.baseline);
  }

  const valueAt = (key: Key): unknown => viewOfChild(node.child(key));
  function keys(): Key[] {
    reader.keys(node);
    const ofFields = node.childrenWithFields.map(({ key }) => key);
    return [...(isData(held) ? keysOf(held) : []), ...ofFields];
  }
  if (parent ? isList(node) : Array.isArray(held)) {
    const lastIndex = (): number =>
      keys()
        .filter(isIndex)
        .reduce((a, b) => Math.max(a, b), -1);
    return lazyList(() => lastIndex() + 1, valueAt);
  }
  function isThere(key: Key): boolean {
    reader.enter?.(node.child(key));
    return !isLeftOut(node.child(key), record);
  }
  return lazyObject(() => keys().filter(isThere).map(String), valueAt);
}
