import type { ControlHooks } from '../../state/field/owner.js';
import type { FieldStatus } from '../../state/field/status.js';
import type { TypingController } from '../typing/typing-controller.js';

/** Adapts a field's DOM: an input in a shadow root, or controls that the page owns. */
export interface Control extends ControlHooks {
  /** Only a control that the user types text into has this. */
  readonly typing?: TypingController;
  readonly form: HTMLFormElement | null;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  /** The message that the page passed to `setCustomValidity`. */
  customMessage?: string;
  checkValidity(): boolean;
  reportValidity(): boolean;
  focus(options?: FocusOptions): void;
  /**
   * Reports the status to the browser and the user. `reconfigured` means that more than the status
   * may have changed.
   */
  show(now: FieldStatus, before: FieldStatus | undefined, reconfigured: boolean): void;
  /** Resets the field to the default value in the markup. */
  formReset(): void;
  /** Returns the control's `FormData` entries, where they differ from the field's value. */
  formEntries?(): FormDataEntryValue[];
  /** Called before the field reads its root, locale and form again. */
  beforeRefreshContext?(): void;
  /** Called when the field enters or leaves a document or shadow root. */
  rootChanged(from: Node | undefined, to: Node | undefined): void;
  /** Called after a morph has made the markup match a server's HTML. */
  morphed?(): void;
  /** Called when the user presses `target`, which is the host or a label outside it. */
  pressed?(event: Event, target: EventTarget): void;
}
