import type { ControlHooks } from '../../state/field/owner.js';
import type { FieldStatus } from '../../state/field/status.js';
import type { Typing } from '../typing/typing.js';

/** Adapts what a field stands on: an input in a shadow root, or controls of the page's own. */
export interface Control extends ControlHooks {
  /** There where the person types text. */
  readonly typing?: Typing;
  readonly form: HTMLFormElement | null;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  /** What the page has given to `setCustomValidity`. */
  customMessage?: string;
  checkValidity(): boolean;
  reportValidity(): boolean;
  focus(options?: FocusOptions): void;
  /**
   * Tells the browser and the person. `reconfigured` says that more than the status has changed.
   */
  show(now: FieldStatus, before: FieldStatus | undefined, reconfigured: boolean): void;
  /** Goes back to what the markup says. */
  formReset(): void;
  /** What it adds to a `FormData`, if that is not the field's value. */
  formEntries?(): FormDataEntryValue[];
  /** The field is about to read its place in the page again. */
  locating?(): void;
  /** The field has come into a document or shadow root, or has left one, or both. */
  moved(from: Node | undefined, to: Node | undefined): void;
  /** A morph has made the markup match a server's. */
  morphed?(): void;
  /** The person has pressed on `target`: the host, or a label outside it. */
  pressed?(event: Event, target: EventTarget): void;
}
