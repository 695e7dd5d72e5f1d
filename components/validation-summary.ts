import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isVisible, scrollIntoViewIfObscured } from '../src/dom/visibility.js';
import { afterPointerUp } from '../src/dom/pointer-guard.js';
import { liveFieldOf } from '../src/field/live-field.js';
import type { FormView } from '../src/form/form-display.js';
import { formAt } from '../src/form/form-at.js';
import type { LiveForm } from '../src/form/live-form.js';
import { VIEW } from '../src/form/symbols.js';
import { translate } from '../src/messages/format-message.js';
import { summaryLine, type SummaryItem } from '../src/state/form/form-validity.js';
import { summaryStyles } from './styles/summary.js';

function renderItem(item: SummaryItem, form: LiveForm): TemplateResult {
  const { field } = item;
  if (!field) return html`<li part="item">${summaryLine(item)}</li>`;
  function onClick(event: Event): void {
    event.preventDefault();
    form.errorFocus.goTo(liveFieldOf(field!));
  }
  return html`<li part="item"><a part="link" href="#" @click=${onClick}>${summaryLine(item)}</a></li>`;
}

/**
 * Lists a form's shown errors in page order, each as a link to its field. When errors block a
 * submit, the focus moves to the summary.
 * @example <validated-form><form><validation-summary></validation-summary>…</form></validated-form>
 * @slot heading - Replaces the heading.
 * @csspart summary - The box.
 * @csspart heading - The heading.
 * @csspart list - The list.
 * @csspart item - One error.
 * @csspart link - The link to its field.
 * @cssstate empty - There are no errors to list, and the summary takes up no space.
 * @cssprop --validated-error - The colour of errors and of an invalid control's border.
 * @cssprop --validated-radius - The radius of corners.
 */
export class ValidationSummary extends LitElement {
  static override styles = summaryStyles;

  static override properties: PropertyDeclarations = { showErrors: { attribute: 'show-errors' } };

  /** With `submit`, the summary appears only after a submit attempt, and then stays up to date. */
  declare showErrors?: 'submit';

  readonly #states = this.attachInternals().states;
  #form?: LiveForm;
  readonly #view: FormView = {
    refresh: () => afterPointerUp(() => this.requestUpdate()),
    takeFocus: () => {
      this.requestUpdate();
      this.performUpdate();
      const box = this.renderRoot.querySelector<HTMLElement>('[part=summary]');
      box?.focus({ preventScroll: true });
      if (!box?.matches(':focus')) return false;
      scrollIntoViewIfObscured(box);
      return true;
    },
    // An empty summary is not displayed, so check the visibility of its parent instead.
    shows: () => this.#canShowErrors && !this.hidden && isVisible(this.parentElement ?? this),
  };

  /** @internal Registers with the enclosing form. A form that upgrades later calls this too. */
  [VIEW](): void {
    const form = this.isConnected ? formAt(this) : undefined;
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

  get #canShowErrors(): boolean {
    return !!this.#form && (this.showErrors !== 'submit' || this.#form.state.validity.revealed);
  }

  protected override render(): TemplateResult | typeof nothing {
    const errors = this.#canShowErrors ? this.#form!.state.validity.shown : [];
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
        (each) => renderItem(each, this.#form!),
      )}</ul>
    </div>`;
  }
}
