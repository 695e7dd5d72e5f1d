import type { StandardSchema } from '../../model/standard-schema.js';
import { Binding, type BindingHost } from './binding/binding.js';
import { changedNodes, hasChanges, listChanges, type Change } from './changes.js';
import { FieldSync } from './field-sync.js';
import { FormScope } from './form-scope.js';
import type { Member } from './node.js';
import { FormRecord } from './record/record.js';
import { isWithheld, Save } from './save.js';
import { ServerErrors } from './server-errors.js';
import { SharedNames } from './shared-names.js';
import { FormValidity } from './form-validity.js';
import type { WithheldValues } from './withheld-values.js';

/** A part of a form that can be validated alone. */
export interface Section {
  members: readonly Member[];
  /** Whether the section includes this path. It is asked for errors that have no field. */
  holds(path: string): boolean;
}

/** A live form without its DOM. It owns the form's parts, and the operations that span them. */
export class FormState {
  readonly record = new FormRecord();
  readonly scope = new FormScope(
    this.record,
    new FieldSync(this.record, (reports) => this.binding.reportWrites(reports)),
  );
  readonly serverErrors = new ServerErrors(this.scope);
  readonly validity = new FormValidity(this.scope, this.serverErrors);
  readonly binding: Binding;
  /** The model is only stored here. `ModelPlugin` applies it. */
  model?: StandardSchema;
  /** What has started the save that is under way, if there is one. */
  saving?: 'submit' | 'background';

  constructor(host: BindingHost) {
    const { scope } = this;
    this.binding = new Binding(scope, host);
    scope.plugins.push(this.serverErrors, this.validity, new SharedNames(scope, this.binding));
  }

  get dirty(): boolean {
    return hasChanges(this.scope.statusIndex.dirty, this.record);
  }

  get changes(): Change[] {
    const { members, statusIndex } = this.scope;
    return listChanges(members.inOrder(statusIndex.dirty), this.record);
  }

  /** Whether a background save would send anything that the last save has not sent. */
  hasChangesBeyond(withheld: WithheldValues): boolean {
    const { dirty } = this.scope.statusIndex;
    const nodes = [...Array.from(dirty, ({ node }) => node), ...changedNodes(this.record)];
    return nodes.some((node) => node && !isWithheld(node, withheld));
  }

  /** Shows all errors, or a section's. Runs each rule that is waiting or has failed to answer. */
  reveal(section?: Section): void {
    const { scope } = this;
    const { scheduler, sync } = scope;
    scheduler.flush();
    const members = section?.members ?? [...scope.members.all];
    scheduler.batch(() => {
      if (!section) this.serverErrors.reset();
      this.validity.revealed ||= !section;
      for (const member of members) {
        if (member.field.options.updateOn !== 'explicit') sync.write(member, true);
      }
      for (const { field } of members) field.reveal();
    });
    scheduler.flush();
    scheduler.batch(() => scope.rules.runWaitingRules(true));
    if (!section) this.#writeEmptyValues();
  }

  /** Resolves to whether the form or the section is valid, once every rule has answered. */
  async isValidOnceFinished(section?: Section): Promise<boolean> {
    const { scope, validity } = this;
    await scope.rulesFinished(section?.members);
    if (!section) {
      this.#writeEmptyValues();
      return !validity.invalid;
    }
    const hasOwnError = validity.revealFormErrors((path) => section.holds(path));
    scope.scheduler.update();
    return !hasOwnError && !section.members.some((member) => validity.blockingFields.has(member));
  }

  /**
   * Makes the current values the baseline. Returns false if a field has a blocking error, as when a
   * setter of the data refuses its value.
   */
  commit(): boolean {
    const { scope, binding, validity } = this;
    scope.forEachMember((member) => scope.sync.write(member, true));
    if (validity.blockingFields.size > 0) return false;
    this.accept(new Save(scope, binding));
    return true;
  }

  /**
   * Applies a successful save, and clears the server's errors. After a background save, the fields
   * that it has withheld keep their errors.
   */
  accept(save: Save): void {
    this.scope.scheduler.batch(() => {
      save.accept();
      if (save.withheld) return this.serverErrors.reset();
      this.serverErrors.set(undefined);
      this.validity.reset();
      for (const plugin of this.scope.plugins) plugin.saved?.();
    });
  }

  /** Writes to a valid bound record the empty values that its validation assumed. */
  #writeEmptyValues(): void {
    const { scope, record, binding, validity } = this;
    if (!record.isBound || validity.invalid || scope.pending) return;
    const writes = scope.rules.emptyValues.map(
      ([keys, value]) => [record.root.at(keys), value] as const,
    );
    if (writes.length === 0) return;
    binding.write(writes, 'form');
    scope.scheduler.flush();
  }
}
