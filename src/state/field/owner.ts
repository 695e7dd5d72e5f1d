// What a field's state asks of the page, of which it knows nothing.
import type { Problem } from '../../messages/problem.js';
import type { Reading } from '../../rules/reading.js';
import type { StateOptions } from './options.js';

/** What only the control can tell or do. */
export interface ControlHooks {
  /** What the page calls it, where the field has no `label`. */
  readonly labelText: string | null | undefined;
  /** What the markup says the field starts with. */
  readonly defaultValue: string;
  /** The locale that the person is used to typing in, if they type into it. */
  readonly userLocale?: string;
  /** The page's own input is one for a password. */
  readonly isSecret?: boolean;
  /** Code is about to give the field this value. */
  load(value: string): void;
  /** The options that lie under the field's own, if its markup adds to those of a model. */
  baseOptions?(inherited: StateOptions | undefined): StateOptions;
  /** Takes what has changed in the control without an event. */
  catchUp?(): void;
  /** The typed value, where that is not the type's alone. */
  typedFrom?(reading: Reading, byType: unknown): unknown;
  /** The value that stands for a typed value. */
  serialize?(typed: unknown): string;
  /** Adds the control's own objections to the field's. */
  amendProblems?(problems: Problem[]): Problem[];
}

export interface FieldOwner {
  readonly control: ControlHooks;
  /** The options have been set. */
  configured(): void;
  /** Shows the status. `reconfigured` says that more than the status may have changed. */
  publish(reconfigured: boolean): void;
}
