// The public types of a form's behaviors, and their registry.
import { BehaviorRegistry, type DefineBehaviorOptions } from '../field/behavior-registry.js';
import { refreshAllContexts } from '../field/root-listeners.js';
import type { FieldError } from '../messages/problem.js';
import type { Change } from '../state/form/changes.js';
import type { FormChange } from './form-watchers.js';
import type { Send } from './send.js';

/** A form as its behaviors see it: a `<validated-form>` or a `<model-form>`. */
export interface Form extends HTMLElement {
  /** The object that the form edits. */
  readonly data: unknown;
  /** The property that identifies a record, or `''`. */
  readonly recordKey: string;
  /** The function that saves the form. */
  readonly send: Send | undefined;
  /** Whether any field or rule has an error. */
  readonly invalid: boolean;
  /** Whether an asynchronous rule is waiting or running. */
  readonly pending: boolean;
  /** Whether any value differs from its baseline. */
  readonly dirty: boolean;
  /** Whether a call to `send` is in progress. */
  readonly submitting: boolean;
  /** All errors, shown or not. */
  readonly errors: FieldError[];
  /** Each value that differs from its baseline. */
  readonly changes: Change[];
  /** Calls `listener` after each change. Returns a function that stops this. */
  watch(listener: (change: FormChange) => void): () => void;
  /** Sends the values that have no error, in the background. */
  save(): Promise<boolean>;
  /** Shows all errors, and resolves to whether the form is valid. */
  validate(): Promise<boolean>;
  /** Makes the current values the baseline, if they are valid. */
  commit(): Promise<boolean>;
  /** Restores the baseline. */
  cancel(): void;
}

/** Something that is attached to a form while the form is in a page, and changes how it acts. */
export interface FormBehavior {
  attach(form: Form): void;
  detach?(form: Form): void;
}

export const formBehaviors = new BehaviorRegistry<FormBehavior>(
  'form behavior',
  'defineFormBehavior',
);

formBehaviors.listeners.add(refreshAllContexts);

/**
 * Registers a behavior under a name, for `behaviors="…"` on a form. `make` runs once for each form.
 * Throws if the name is already taken.
 * @example defineFormBehavior('quick-save', () => autosave({ delay: 200 }));
 */
export function defineFormBehavior(
  name: string,
  make: () => FormBehavior,
  { fallback }: DefineBehaviorOptions = {},
): void {
  formBehaviors.define(name, make, fallback);
}
