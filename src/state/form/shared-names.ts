import { append } from '../../append.js';
import { parsePath } from '../../model/path.js';
import type { Binding } from './binding/binding.js';
import { toRecordValue } from './field-value.js';
import type { FormScope } from './form-scope.js';
import { isUnindexedItem } from './members.js';
import { FormNode, type Member } from './node.js';
import type { FormPlugin } from './plugin.js';
import type { WriteReport } from './record/record.js';

/**
 * Numbers the fields that share a name such as `tags[]`, in page order, so that they make a list.
 */
export class SharedNames implements FormPlugin {
  readonly #scope: FormScope;
  readonly #binding: Binding;
  #groups = new Map<string, Member[]>();
  #hasSharedNames = false;

  constructor(scope: FormScope, binding: Binding) {
    this.#scope = scope;
    this.#binding = binding;
  }

  fieldAdded({ field }: Member): void {
    this.#hasSharedNames ||= isUnindexedItem(field);
  }

  beforeRules(reshaped: boolean): void {
    if (!reshaped || !this.#hasSharedNames) return;
    const { members } = this.#scope;
    const old = this.#groups;
    const unindexed = [...members.all].filter(({ field }) => isUnindexedItem(field));
    this.#groups = new Map();
    for (const member of members.inOrder(unindexed)) {
      append(this.#groups, member.field.path, member);
    }
    for (const [name, group] of this.#groups) this.#assignIndexes(name, group, old.get(name) ?? []);
  }

  /** Moves the items with their fields, unless the app has already changed the list itself. */
  #rearrange(name: string, group: Member[], old: Member[]): WriteReport[] {
    const { record } = this.#scope;
    const list = name.endsWith('[]') && record.isBound && record.root.find(parsePath(name));
    if (!list || !Array.isArray(list.value) || list.size !== old.length) return [];
    const rowOf = new Map(old.map((member, index) => [member, list.child(index)]));
    const hasOnlyGrown = old.every((member, at) => member === group[at]);
    if (hasOnlyGrown || !group.some((member) => rowOf.has(member))) return [];
    const rows = group.map(
      (member) =>
        rowOf.get(member) ?? new FormNode(list, '', toRecordValue(member, record.baseline)),
    );
    const items = rows.map(({ value }) => value);
    return record.write(list, items, 'edit', rows);
  }

  #assignIndexes(name: string, group: Member[], old: Member[]): void {
    const reports = this.#rearrange(name, group, old);
    group.forEach((member, index) => {
      if (member.index === index) return;
      member.index = index;
      member.field.joinScope(this.#scope);
    });
    this.#binding.reportWrites(reports);
  }
}
