// The interfaces through which a `FieldState`, which has no DOM, reaches the page.
import type { Problem } from '../../messages/problem.js';
import type { Reading } from '../../rules/reading.js';
import type { StateOptions } from './options.js';

/** What a `FieldState` needs from its control. */
export interface ControlHooks {
  /** The control's label in the page. It is used if the field has no `label` option. */
  readonly labelText: string | null | undefined;
  /** The initial value in the markup. */
  readonly defaultValue: string;
  /** The browser's locale. Only a control that the user types text into has it. */
  readonly userLocale?: string;
  /** The page's markup gives the input `type="password"`. */
  readonly isPassword?: boolean;
  /** The values that a select or a group offers. */
  readonly choices?: readonly string[];
  /** Called just before code gives the field this value. */
  load(value: string): void;
  /** Merges the markup's options with a model's. The field's own options override the result. */
  baseOptions?(inherited: StateOptions | undefined): StateOptions;
  /** Reads any change to the control that fired no event. */
  syncFromDom?(): void;
  /** Returns the typed value, for a control that overrides `byType`, the result of the type. */
  toTypedValue?(reading: Reading, byType: unknown): unknown;
  /** Converts a typed value to the field's string value. */
  serialize?(typed: unknown): string;
  /** Returns the field's problems together with the control's own. */
  withControlProblems?(problems: Problem[]): Problem[];
}

export interface FieldOwner {
  readonly control: ControlHooks;
  /** Called after the options have been set. */
  optionsChanged(): void;
  /** Shows the status. `reconfigured` means that more than the status may have changed. */
  publish(reconfigured: boolean): void;
}
