import { withPassedResults } from '../state/field/rule-check.js';
import type { FormState } from '../state/form/form-state.js';
import type { Member } from '../state/form/node.js';
import { closeDialog, isDialogSubmit } from './dialog-submit.js';
import type { PagePlugin } from './page-plugin.js';
import type { FormSender } from './form-sender.js';

/** The members of `LiveForm` that `SubmitFlow` uses. */
export interface Submittable {
  readonly state: FormState;
  readonly sender: FormSender;
  readonly uncheckedButtons: string;
  reveal(): void;
  validate(): Promise<boolean>;
  focusErrors(): void;
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Whether the button has its own action or method, for example to sign out. */
const hasOwnTarget = (button: Element): boolean => button.matches('[formaction], [formmethod]');

/** Lets only a valid submit through, and holds a submit back while rules are pending. */
export class SubmitFlow implements PagePlugin {
  /** True from a valid submit until the user types. Server errors may take the focus meanwhile. */
  awaitsServerErrors = false;
  readonly #form: Submittable;
  #heldSubmit?: SubmitEvent;

  constructor(form: Submittable) {
    this.#form = form;
  }

  submit(event: SubmitEvent, native: HTMLFormElement): void {
    const form = this.#form;
    const { validity, scope, saving } = form.state;
    const { submitter } = event;
    const skipsValidation = !!submitter?.matches(form.uncheckedButtons);
    if (skipsValidation && hasOwnTarget(submitter!)) return this.abandon();
    if (skipsValidation && isDialogSubmit(native, submitter)) return this.#dismiss(event, native);
    if (saving === 'submit') return stop(event);
    this.abandon();
    if (skipsValidation) return this.#proceed(event, native);
    form.reveal();
    this.awaitsServerErrors = !validity.invalid && !scope.pending;
    if (this.awaitsServerErrors) return this.#proceed(event, native);
    stop(event);
    // An error may be about a value that a lookup or a type has yet to supply.
    const awaitsValue = [...scope.statusIndex.pending].some(({ field }) => field.reading.pending);
    if (validity.invalid && !awaitsValue) form.focusErrors();
    else void this.#resubmitAfter(form.validate(), event, native);
  }

  /** Drops a held submit, for example because the user has changed the values since. */
  abandon(): void {
    this.#heldSubmit = undefined;
    this.awaitsServerErrors = false;
  }

  valueChanged({ field }: Member): void {
    // A lookup's answer changes the value but not the text, and is no reason to drop the submit.
    if (field.editing && field.entry.text !== field.validation.lastStatus?.text) this.abandon();
  }

  disconnected(): void {
    this.abandon();
  }

  /** A form with `send` handles each of its submits itself, also one that only closes a dialog. */
  #dismiss(event: SubmitEvent, native: HTMLFormElement): void {
    this.abandon();
    if (!this.#form.sender.send) return;
    event.preventDefault();
    closeDialog(native, event.submitter);
  }

  #proceed(event: SubmitEvent, native: HTMLFormElement): void {
    const { sender } = this.#form;
    if (!sender.send) return;
    event.preventDefault();
    if (!sender.isSavingInBackground) return void sender.start(native, event.submitter);
    // The reply may give the record its id, so the snapshot has to wait too.
    stop(event);
    void this.#resubmitAfter(sender.whenIdle(), event, native);
  }

  /** Holds a submit. If `outcome` resolves to false, the form is invalid. */
  async #resubmitAfter(
    outcome: Promise<unknown>,
    event: SubmitEvent,
    native: HTMLFormElement,
  ): Promise<void> {
    const submitter = event.submitter as HTMLButtonElement | null;
    this.#heldSubmit = event;
    const isValid = (await outcome) !== false;
    // A form ignores requestSubmit() until its submit event is over.
    await nextTask();
    if (this.#heldSubmit !== event) return;
    this.#heldSubmit = undefined;
    const button = submitter?.form === native ? submitter : null;
    if (isValid) withPassedResults(() => native.requestSubmit(button));
    else this.#form.focusErrors();
  }
}
