import { behavior } from '../field/behavior.js';
import type { Behavior, Field } from '../field/field.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a command names the type of its own parameter */
/** An action for a behavior to run. `execute` is skipped if `canExecute` returns false. */
export interface Command {
  execute(parameter: any, field: Field): unknown;
  canExecute?(parameter: any, field: Field): boolean;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

export interface CommandOptions extends Command {
  /** The event of the field that runs the command; `change` by default. */
  event?: string;
  /** Passed to the command in place of the event. */
  parameter?: unknown;
}

export function runCommand(
  commandOrFunction: Command | Command['execute'],
  parameter: unknown,
  field: Field,
): void {
  const target =
    typeof commandOrFunction === 'function' ? { execute: commandOrFunction } : commandOrFunction;
  if (target.canExecute?.(parameter, field) ?? true) target.execute(parameter, field);
}

/**
 * Runs a command each time the field fires the given event.
 * @example command({ event: 'change', canExecute: (_, field) => !field.invalid, execute: (_, field) => search(field.value) })
 */
export const command = (options: CommandOptions): Behavior =>
  behavior((field, listen) => {
    listen(
      (options.event ?? 'change') as 'change',
      (event) => runCommand(options, options.parameter ?? event, field),
      field.host,
    );
  });
