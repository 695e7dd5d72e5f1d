import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isVisible, scrollIntoViewIfObscured } from '../src/dom/visibility.js';
import { afterPointerUp } from '../src/dom/pointer-guard.js';
import { liveFieldOf } from '../src/field/live-field.js';
import type { FormView } from '../src/form/form-display.js';
import { formAt } from '../src/form/form-at.js';
import { groupAt } from '../src/form/labels/group-at.js';
import { qualifiedLabel, qualifiersOf, type Qualifier } from '../src/form/labels/qualifiers.js';
import type { LiveForm } from '../src/form/live-form.js';
import { VIEW } from '../src/form/symbols.js';
import { translate } from '../src/messages/format-message.js';
import type { FieldState } from '../src/state/field/field-state.js';
import { summaryLine, type SummaryItem } from '../src/state/form/form-validity.js';
import { summaryStyles } from './styles/summary.js';

function renderItem(line: string, goToError?: () => void): TemplateResult {
  if (!goToError) return html`<li part="item">${line}</li>`;
  function onClick(event: Event): void {
    event.preventDefault();
    goToError!();
  }
  return html`<li part="item"><a part="link" href="#" @click=${onClick}>${line}</a></li>`;
}

/**
 * Lists a form's shown errors in page order, each as a link to its field or group. When errors
 * block a submit or a step's Next, the focus moves to the summary.
 * @example <validated-form><form><validation-summary></validation-summary>…</form></validated-form>
 * @slot heading - Replaces the heading.
 * @csspart summary - The box.
 * @csspart heading - The heading.
 * @csspart list - The list.
 * @csspart item - One error.
 * @csspart link - The link to its field or group.
 * @cssstate empty - There are no errors to list, and the summary takes up no space.
 * @cssprop --validated-error - The colour of errors and of an invalid control's border.
 * @cssprop --validated-radius - The radius of corners.
 */
export class ValidationSummary extends LitElement {
  static override styles = summaryStyles;

  static override properties: PropertyDeclarations = { showErrors: { attribute: 'show-errors' } };

  /**
   * With `submit`, the summary appears only after a submit attempt, and then stays up to date. After
   * a refused Next it lists the errors of that step, until the user leaves the step.
   */
  declare showErrors?: 'submit';

  readonly #states = this.attachInternals().states;
  #form?: LiveForm;
  /** Finding these walks the form, so they are kept until the form's next scan or submit. */
  #qualifiers?: Map<FieldState, Qualifier[]>;
  readonly #view: FormView = {
    refresh: () => afterPointerUp(() => this.requestUpdate()),
    takeFocus: () => {
      this.#qualifiers = undefined;
      this.requestUpdate();
      this.performUpdate();
      const box = this.renderRoot.querySelector<HTMLElement>('[part=summary]');
      box?.focus({ preventScroll: true });
      if (!box?.matches(':focus')) return false;
      scrollIntoViewIfObscured(box);
      return true;
    },
    // An empty summary is not displayed, so check the visibility of its parent instead.
    shows: (path) => this.#lists(path) && !this.hidden && isVisible(this.parentElement ?? this),
  };

  /** @internal Registers with the enclosing form. A form that upgrades later calls this too. */
  [VIEW](): void {
    const form = this.isConnected ? formAt(this) : undefined;
    this.#qualifiers = undefined;
    if (form === this.#form) return;
    this.#form?.display.views.delete(this.#view);
    form?.display.views.add(this.#view);
    this.#form = form;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this[VIEW]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[VIEW]();
  }

  get #errors(): SummaryItem[] {
    const validity = this.#form?.state.validity;
    if (!validity || (this.#waitsForSubmit && !validity.isInRefusedStep)) return [];
    return validity.shown.filter(({ error, field }) => this.#lists(error.path, field));
  }

  get #waitsForSubmit(): boolean {
    return this.showErrors === 'submit' && !this.#form?.state.validity.revealed;
  }

  #lists(path: string, field?: FieldState): boolean {
    const validity = this.#form?.state.validity;
    return !!validity && (!this.#waitsForSubmit || !!validity.isInRefusedStep?.(path, field));
  }

  protected override render(): TemplateResult | typeof nothing {
    const errors = this.#errors;
    this.#states[errors.length === 0 ? 'add' : 'delete']('empty');
    if (errors.length === 0) return nothing;
    const { locale, messages } = this.#form!.state.scope;
    const heading = translate('summary', locale, messages, { count: errors.length });
    // This is not a live region. Fields announce their own errors, and screen readers read the
    // summary when it takes the focus.
    return html`<div part="summary" role="group" tabindex="-1"
      aria-labelledby="heading" aria-describedby="list">
      <div part="heading" id="heading"><slot name="heading" .textContent=${heading}></slot></div>
      <ul part="list" id="list">${repeat(
        errors,
        ({ error }) => error,
        (each) => this.#renderError(each),
      )}</ul>
    </div>`;
  }

  #renderError(item: SummaryItem): TemplateResult {
    const form = this.#form!;
    const { error, field } = item;
    if (field) {
      const line = summaryLine({ error, label: this.#labelOf(field) });
      return renderItem(line, () => form.errorFocus.goTo(liveFieldOf(field)));
    }
    const group = groupAt(form, error.path);
    if (!group) return renderItem(summaryLine(item));
    const label = item.label && item.label !== error.path ? item.label : group.label;
    return renderItem(summaryLine({ error, label }), group.focus);
  }

  #labelOf(field: FieldState): string {
    const { scope } = this.#form!.state;
    if (!this.#qualifiers?.has(field)) {
      const members = [...scope.members.all].filter((each) => !each.field.isDisabled);
      this.#qualifiers = qualifiersOf(members);
    }
    return qualifiedLabel(field, this.#qualifiers.get(field), scope);
  }
}
