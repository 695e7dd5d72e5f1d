import type { Key } from '../../model/path.js';
import type { Rule, RuleObject } from '../../rules/rule.js';
import type { Member } from './node.js';

/** Why a form is reset: another record was loaded, or the changes were cancelled. */
export type ResetCause = 'record' | 'cancel';

export type Write = readonly [keys: readonly Key[], value: unknown];

/** A rule over a whole form. */
export interface FormRule extends RuleObject {
  /** The rule validates many fields at once. Each problem depends only on the path it names. */
  reportsPerPath?: boolean;
  /** Returns the empty values that the last result assumed, where the record has others. */
  emptyValues?: () => readonly Write[];
}

/**
 * An extra feature of a form. A plugin implements only the hooks that it needs, and must not depend
 * on the order of the plugins.
 */
export interface FormPlugin {
  /** The name of its entry point under `features/`, for a plugin that a lean form may lack. */
  readonly feature?: string;
  /**
   * A field has joined the form, or has a new name. It has not been given its value yet.
   * `keepsNode` is true if only its name is new, as when its row has moved.
   */
  fieldAdded?(member: Member, keepsNode: boolean): void;
  /**
   * A field's value has changed, and no rule has run yet. `isEdit` is false if the value came from
   * the record.
   */
  valueChanged?(member: Member, isEdit: boolean): void;
  /** The record has changed other than through a field. The fields have not read it yet. */
  recordChanged?(): void;
  /** Another record is about to be loaded. The form still holds the old one, with its changes. */
  beforeLoad?(): void;
  /** A submit's save or a commit has made the values the baseline. */
  saved?(): void;
  /** The changes are being dropped. `recordChanged` follows. */
  reset?(cause: ResetCause): void;
  /** The form's rules are about to run. `reshaped` is true if fields or rows have come or gone. */
  beforeRules?(reshaped: boolean): void;
  /** Returns rules over the whole form. It is called after each change of the form's shape. */
  rules?(): readonly (Rule | FormRule)[];
  /** Every change so far has been processed, so the form's validity can be shown. */
  updated?(): void;
}
