import { StateReflector, type ValidityReport } from '../dom/state-reflector.js';
import type { LiveField } from '../field/live-field.js';
import type { FieldError } from '../messages/problem.js';
import { sameValue } from '../model/path.js';
import type { FieldState } from '../state/field/field-state.js';
import { NONE } from '../state/field/status.js';
import type { FormState } from '../state/form/form-state.js';
import type { SummaryItem } from '../state/form/form-validity.js';
import type { PagePlugin } from './page-plugin.js';

/** Something that shows a form's errors, such as a summary. */
export interface FormView {
  /** The shown errors have changed. */
  refresh(): void;
  /** Called after an invalid submit. Returns true if the view has taken the focus. */
  takeFocus?(): boolean;
  /** Whether this view shows the errors at `path`, so that the form need not show them itself. */
  shows?(path: string): boolean;
  /** Whether this view shows the message of a plain control. */
  showsField?(field: LiveField): boolean;
}

/** Shows a form's validity: as states and events on its host, and through its views. */
export class FormDisplay implements PagePlugin {
  readonly views = new Set<FormView>();
  readonly #form: FormState;
  readonly #reflector: StateReflector;
  /** Invalid fields that could not be made visible. */
  #hiddenFields: readonly FieldState[] = NONE;
  #connected = false;
  #started = false;
  /** The values from which the views were last rendered. */
  #renderedFrom?: unknown[];

  constructor(form: FormState, host: HTMLElement, states?: CustomStateSet) {
    this.#form = form;
    this.#reflector = new StateReflector(host, states);
  }

  /** The errors that no visible field and no view shows. The form has to show these itself. */
  get undisplayedErrors(): SummaryItem[] {
    const { validity } = this.#form;
    if (validity.shownFormErrors.length === 0 && this.#hiddenFields.length === 0) return [];
    return validity.shown.filter(({ error, field }) => {
      const isShownAtField = field && !this.#hiddenFields.includes(field);
      return !isShownAtField && ![...this.views].some((view) => view.shows?.(error.path));
    });
  }

  setHiddenFields(fields: readonly FieldState[]): void {
    if (sameValue(fields, this.#hiddenFields)) return;
    this.#hiddenFields = fields;
    this.refreshViews();
  }

  /** Restores the state attributes that a morph has removed. Returns true if any were missing. */
  restoreAfterMorph(): boolean {
    return this.#reflector.restoreAfterMorph();
  }

  refreshViews(): void {
    for (const view of this.views) view.refresh();
  }

  /**
   * Starts firing events. Earlier events would report each change while the fields still arrive.
   */
  start(): void {
    this.#started = true;
  }

  /** Makes the views refresh at the next update, even if nothing has changed. */
  invalidate(): void {
    this.#renderedFrom = undefined;
  }

  disconnected(): void {
    this.#connected = false;
  }

  scanned(): void {
    this.#connected = true;
    this.invalidate();
  }

  updated(): void {
    if (!this.#connected) return;
    const { scope, validity, binding, dirty, saving } = this.#form;
    this.#reflector.setStates({
      invalid: validity.invalid,
      warning: validity.hasWarning,
      pending: scope.pending,
      dirty,
      submitting: !!saving,
      shown: validity.revealed || scope.statusIndex.shown.size > 0,
    });
    const now = [
      scope.statusIndex.shownRevision,
      validity.shownFormErrors,
      validity.revealed,
      binding.revision,
    ];
    if (!sameValue(now, this.#renderedFrom)) {
      this.#renderedFrom = now;
      this.refreshViews();
    }
    if (this.#started) this.#reflector.fireEvents(() => this.#report());
  }

  #report(): ValidityReport {
    const { validity } = this.#form;
    let errors: FieldError[] | undefined;
    const detail: ValidityReport['detail'] = () => ({
      // Listing the errors walks the invalid fields, so it waits until a listener asks.
      get errors() {
        errors ??= validity.errors;
        return errors;
      },
    });
    return { invalid: validity.invalid, revision: validity.revision, detail };
  }
}
