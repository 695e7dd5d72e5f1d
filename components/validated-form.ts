import { html, nothing, type TemplateResult } from 'lit';
import { setAttribute } from '../src/dom/attributes.js';
import { afterPointerUp } from '../src/dom/pointer-guard.js';
import type { FormView } from '../src/form/form-display.js';
import { summaryLine } from '../src/state/form/form-validity.js';
import { adoptProperties } from './adopt-properties.js';
import { FormElement } from './form-element.js';
import type { AnyData } from './form-events.js';
import { awaitsHydration } from './hydration.js';
import { scheduleStyleRead, isUnstyledLayoutItem } from './detect-page-styles.js';
import { formStyles } from './styles/form.js';

/**
 * Validates the fields and native controls of the `<form>` inside it, and tracks their state.
 * @example <validated-form><form>…<button data-disable-when="invalid">Save</button></form></validated-form>
 * @slot - The native form.
 * @csspart error - The errors that have no visible field, if no summary shows them.
 * @cssprop --validated-error - The colour of errors and of an invalid control's border.
 */
export class ValidatedForm<Data = AnyData> extends FormElement<Data> {
  static override styles = formStyles;

  #errorText = '';
  readonly #view: FormView = { refresh: () => afterPointerUp(() => this.#updateErrorText()) };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'error-display', 'error-class'];
  }

  constructor() {
    super();
    this.live.display.views.add(this.#view);
  }

  /** With `inline`, a native control's error message is inserted right after the control. */
  get errorDisplay(): 'inline' | '' {
    return this.getAttribute('error-display') === 'inline' ? 'inline' : '';
  }

  set errorDisplay(display: 'inline' | '') {
    setAttribute(this, 'error-display', display || undefined);
  }

  /** A class that a control has while its error shows. */
  get errorClass(): string {
    return this.getAttribute('error-class')?.trim() ?? '';
  }

  set errorClass(name: string) {
    setAttribute(this, 'error-class', name || undefined);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.live.display.refreshViews();
  }

  override connectedCallback(): void {
    if (awaitsHydration(this)) return;
    adoptProperties(this, ['errorDisplay', 'errorClass']);
    super.connectedCallback();
    scheduleStyleRead(() => {
      const breaksLayout = isUnstyledLayoutItem(this);
      return () => this.states[breaksLayout ? 'add' : 'delete']('see-through');
    });
  }

  protected override render(): TemplateResult {
    const error = this.#errorText
      ? html`<p part="error" .textContent=${this.#errorText}></p>`
      : nothing;
    return html`<slot></slot><div aria-live="polite">${error}</div>`;
  }

  /**
   * Collects the errors that would otherwise show nowhere: no summary lists them, and their field
   * is hidden or does not exist.
   */
  #updateErrorText(): void {
    const lines = this.live.display.undisplayedErrors.map((each) =>
      each.field ? summaryLine(each) : each.error.message,
    );
    const text = lines.join('\n');
    if (text !== this.#errorText) this.requestUpdate();
    this.#errorText = text;
  }
}
