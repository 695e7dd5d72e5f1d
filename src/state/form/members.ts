import { isSafePath, parsePath } from '../../model/path.js';
import type { FieldState } from '../field/field-state.js';
import { NONE } from '../field/status.js';
import type { FormNode, Member } from './node.js';
import type { FormRecord } from './record/record.js';

/** Whether a field has a name such as `tags[]` or `lines[][qty]`, and holds just one item. */
export const isUnindexedItem = (field: FieldState): boolean =>
  field.path.includes('[]') && !Array.isArray(field.typedValue);

/** A form's fields, each at the node that its name leads to. */
export class Members {
  readonly all = new Set<Member>();
  /** Sorts members into page order. The DOM layer replaces this default, which does not sort. */
  inOrder = (members: Iterable<Member>): Member[] => [...members];
  readonly #record: FormRecord;
  #byField = new WeakMap<FieldState, Member>();

  constructor(record: FormRecord) {
    this.#record = record;
  }

  of(field: FieldState): Member | undefined {
    const member = this.#byField.get(field);
    return member && this.all.has(member) ? member : undefined;
  }

  at(path: string): readonly Member[] {
    return this.#record.root.find(parsePath(path))?.members ?? NONE;
  }

  /** Returns the node for a member's current name, or undefined if the name is unusable. */
  nodeFor({ field, index }: Member): FormNode | undefined {
    const needsIndex = isUnindexedItem(field);
    if (needsIndex && index === undefined) return undefined;
    const keys = parsePath(needsIndex ? field.path.replace('[]', `[${index}]`) : field.path);
    return keys.length > 0 && isSafePath(keys) ? this.#record.root.at(keys) : undefined;
  }

  /** Whether the member's name alone, without an `index`, leads to the node that the member has. */
  keepsNode(member: Member): boolean {
    return !!member.node && member.index === undefined && this.nodeFor(member) === member.node;
  }

  add(field: FieldState): Member {
    const member = this.#byField.get(field) ?? { field, conditions: NONE };
    if (!isUnindexedItem(field)) member.index = undefined;
    const node = this.nodeFor(member);
    // A private record does not have the field's value at the new node yet.
    if (node !== member.node && !this.#record.isBound) member.synced = undefined;
    member.node = node;
    member.node?.setMembers([...member.node.members, member]);
    this.#byField.set(field, member);
    this.all.add(member);
    return member;
  }

  remove(member: Member): void {
    member.node?.setMembers(member.node.members.filter((each) => each !== member));
    this.all.delete(member);
  }

  /** Makes each field read the record again, including fields that are out of the page for now. */
  unsync(): void {
    this.#byField = new WeakMap([...this.all].map((member) => [member.field, member]));
    for (const member of this.all) member.synced = undefined;
  }
}
