import type { Key } from '../../model/path.js';
import type { Rule, RuleObject } from '../../rules/rule.js';
import type { Member } from './node.js';

/** Another record has come, or the changes were dropped. */
export type ResetCause = 'record' | 'cancel';

export type Write = readonly [keys: readonly Key[], value: unknown];

/** A rule over a whole form. */
export interface FormRule extends RuleObject {
  /** It judges many fields at once, and each of its findings rests on the one path that it names. */
  reportsPerPath?: boolean;
  /** The empty values that its last verdict rests on, where the record has others. */
  emptyValues?: () => readonly Write[];
}

/**
 * Something that a form does beside keeping its record. A plugin has the hooks that it needs, and
 * must not depend on its place among the other plugins.
 */
export interface FormPlugin {
  /** A field has come into the form, or has a new name. It has not been given its value yet. */
  fieldAdded?(member: Member): void;
  /** A field's value has changed. `isEdit` is false if the record gave it. No rule has run yet. */
  valueChanged?(member: Member, isEdit: boolean): void;
  /** The record has changed other than through a field. The fields have not read it yet. */
  recordChanged?(): void;
  /** The changes are being dropped. `recordChanged` follows. */
  reset?(cause: ResetCause): void;
  /** The form's rules are about to run. `reshaped` says that fields or rows have come or gone. */
  beforeRules?(reshaped: boolean): void;
  /** Gives rules over the whole form. It is asked after each change of shape. */
  rules?(): readonly (Rule | FormRule)[];
  /** Every change so far has been counted, so the form's verdict can be shown. */
  updated?(): void;
}
