import type { StandardSchema } from '../../model/standard.js';
import { Binding, type BindingHost } from './binding/binding.js';
import { hasChanges, listChanges, type Change } from './changes.js';
import { FieldSync } from './field-sync.js';
import { FormScope } from './form-scope.js';
import type { Member } from './node.js';
import { FormRecord } from './record/record.js';
import { Save } from './save.js';
import { ServerErrors } from './server-errors.js';
import { SharedNames } from './shared-names.js';
import { Verdict } from './verdict.js';

/** A part of a form that can be validated alone. */
export interface Section {
  members: readonly Member[];
  /** Whether an error at this path, which has no field, belongs to it. */
  holds(path: string): boolean;
}

/** A live form without its DOM. It has the parts below, and does what takes several of them. */
export class FormState {
  readonly record = new FormRecord();
  readonly scope = new FormScope(
    this.record,
    new FieldSync(this.record, (reports) => this.binding.announce(reports)),
  );
  readonly server = new ServerErrors(this.scope);
  readonly verdict = new Verdict(this.scope, this.server);
  readonly binding: Binding;
  /** The core only holds the model. A plugin applies it. */
  model?: StandardSchema;
  /** A save is under way. */
  submitting = false;

  constructor(host: BindingHost) {
    const { scope } = this;
    this.binding = new Binding(scope, host);
    scope.plugins.push(this.server, this.verdict, new SharedNames(scope, this.binding));
  }

  get dirty(): boolean {
    return hasChanges(this.scope.tally.dirty, this.record);
  }

  get changes(): Change[] {
    const { members, tally } = this.scope;
    return listChanges(members.inOrder(tally.dirty), this.record);
  }

  /** Shows every error, or a section's, and runs each rule that waits or gave no answer. */
  reveal(section?: Section): void {
    const { scope } = this;
    const { settler, sync } = scope;
    settler.flush();
    const members = section?.members ?? [...scope.members.all];
    settler.batch(() => {
      if (!section) this.server.reset();
      this.verdict.revealed ||= !section;
      for (const member of members) {
        if (member.field.options.updateOn !== 'explicit') sync.write(member, true);
      }
      for (const { field } of members) field.reveal();
    });
    settler.flush();
    settler.batch(() => scope.rules.hurry(true));
    if (!section) this.#writeEmptyValues();
  }

  /** The verdict, once every rule has answered. */
  async valid(section?: Section): Promise<boolean> {
    const { scope, verdict } = this;
    await scope.answered(section?.members);
    if (!section) {
      this.#writeEmptyValues();
      return !verdict.invalid;
    }
    const hasOwnError = verdict.revealOwn((path) => section.holds(path));
    scope.settler.settle();
    return !hasOwnError && !section.members.some((member) => verdict.blockers.has(member));
  }

  /** Makes the current values the baseline. False if a setter of the data refuses one. */
  keep(): boolean {
    const { scope, binding, verdict } = this;
    scope.each((member) => scope.sync.write(member, true));
    if (verdict.blockers.size > 0) return false;
    this.accept(new Save(scope, binding));
    return true;
  }

  /** A save has succeeded. */
  accept(save: Save): void {
    this.scope.settler.batch(() => {
      save.accept();
      this.server.set(undefined);
      this.verdict.reset();
    });
  }

  /** Gives valid data the empty values under which its schema has passed it. */
  #writeEmptyValues(): void {
    const { scope, record, binding, verdict } = this;
    if (!record.isBound || verdict.invalid || scope.pending) return;
    const writes = scope.rules.emptyValues.map(
      ([keys, value]) => [record.root.at(keys), value] as const,
    );
    if (writes.length === 0) return;
    binding.write(writes, 'form');
    scope.settler.flush();
  }
}
