import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { listAnswers, type Answer, type StepAnswers } from '../src/form/answers/list-answers.js';
import { UpdateListeners } from '../src/form/answers/update-listeners.js';
import { formAt } from '../src/form/form-at.js';
import type { LiveForm } from '../src/form/live-form.js';
import { returnToStepOf } from '../src/form/steps/step-of.js';
import { SecretNodes } from '../src/form/secret-nodes.js';
import { VIEW } from '../src/form/symbols.js';
import { answersStyles } from './styles/answers.js';

/** The attributes of a value, with and without an answer. */
const ANSWERED = { part: 'value' };
const UNANSWERED = { part: 'value unanswered' };

/**
 * Lists a form's answers by step, for the user to check before sending them. Each has a Change
 * button that leads to its field, from where Next leads back.
 * @example <section data-step="Check"><validated-answers></validated-answers><button>Send</button></section>
 * @csspart section - The answers of one step.
 * @csspart heading - The name of that step.
 * @csspart list - The list of its answers.
 * @csspart row - One answer.
 * @csspart label - The field's label.
 * @csspart value - The answer, as the user saw it.
 * @csspart unanswered - The value of a field that is empty.
 * @csspart change - The button that leads to the field.
 * @cssstate empty - There are no fields to list.
 * @cssprop --validated-accent - The colour of the Change buttons.
 * @cssprop --validated-border - The colour of the lines between answers.
 * @cssprop --validated-hint - The colour of "Not answered".
 */
export class ValidatedAnswers extends LitElement {
  static override styles = answersStyles;

  static override properties: PropertyDeclarations = {
    headingLevel: { attribute: 'heading-level', type: Number },
  };

  /** The level of the steps' headings; 2 by default. */
  declare headingLevel?: number;

  readonly #states = this.attachInternals().states;
  #form?: LiveForm;
  #sections: StepAnswers[] = [];
  #stopWatching: (() => void)[] = [];
  /** The form has changed since its answers were read. Further changes cost nothing meanwhile. */
  #isStale = false;
  /** Reports when a stale list gets a box, as when a dialog or a tab opens. */
  #resizeObserver?: ResizeObserver;

  /** @internal Registers with the enclosing form. A form that upgrades later calls this too. */
  [VIEW](): void {
    const form = this.isConnected ? formAt(this) : undefined;
    if (form === this.#form) return;
    this.#form?.use(UpdateListeners).all.delete(this.#invalidate);
    this.#form?.host.removeEventListener('step-changed', this.#onStepChanged, true);
    // A page may turn a password into a text input before the answers are first read.
    form?.use(SecretNodes);
    form?.use(UpdateListeners).all.add(this.#invalidate);
    form?.host.addEventListener('step-changed', this.#onStepChanged, true);
    this.#form = form;
    this.#setSections([]);
    this.#isStale = false;
    this.#resizeObserver?.disconnect();
    if (this.isConnected) this.#invalidate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this[VIEW]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[VIEW]();
  }

  protected override render(): unknown {
    const sections = this.#sections;
    this.#states[sections.length === 0 ? 'add' : 'delete']('empty');
    return repeat(
      sections,
      ({ step }) => step,
      (section) => this.#renderSection(section),
    );
  }

  #renderSection({ step, answers }: StepAnswers): TemplateResult {
    const name = step?.dataset.step;
    const heading = name
      ? html`<div part="heading" role="heading" aria-level=${this.headingLevel ?? 2}
          .textContent=${name}></div>`
      : nothing;
    const rows = repeat(
      answers,
      ({ field }) => field,
      (answer) => this.#renderAnswer(answer),
    );
    return html`<div part="section">${heading}<dl part="list">${rows}</dl></div>`;
  }

  #renderAnswer({ field, label, fullLabel, text }: Answer): TemplateResult {
    const { scope } = this.#form!.state;
    const { spec, layer, options } = field.state;
    // In right-to-left text, the groups of a phone number or an IBAN would swap places.
    const isCode = !!text && (spec.type.ltr ?? (!!layer && !layer.isWords));
    const change = scope.translate('ui.change');
    const button = html`<dd class="action"><button part="change" type="button"
      aria-label="${change} ${fullLabel}" .textContent=${change}
      @click=${() => this.#change(field)}></button></dd>`;
    return html`<div part="row">
      <dt part="label" .textContent=${label}></dt>
      <dd part=${(text ? ANSWERED : UNANSWERED).part}><bdi dir=${isCode ? 'ltr' : 'auto'}
        .textContent=${text || scope.translate('ui.unanswered')}></bdi></dd>
      ${options.readOnly ? nothing : button}
    </div>`;
  }

  /** A field's text can change without an update of its form, as when it is formatted. */
  #setSections(sections: StepAnswers[]): void {
    for (const stop of this.#stopWatching) stop();
    this.#sections = sections;
    this.#stopWatching = sections
      .flatMap(({ answers }) => answers)
      .map(({ field }) => field.watch(this.#invalidate));
    this.requestUpdate();
  }

  #change(field: Answer['field']): void {
    if (!field.host.checkVisibility()) returnToStepOf(this);
    this.#form?.errorFocus.goTo(field);
  }

  readonly #invalidate = (): void => {
    if (this.#isStale) return;
    this.#isStale = true;
    requestAnimationFrame(() => {
      this.#refreshIfVisible();
      if (!this.#isStale || !this.#form) return;
      // Rendering inside the observer's callback would resize the element, which is an error there.
      this.#resizeObserver ??= new ResizeObserver(() =>
        requestAnimationFrame(this.#refreshIfVisible),
      );
      this.#resizeObserver.observe(this);
    });
  };

  /** The list is rendered before the focus moves to its step, so a screen reader finds it whole. */
  readonly #onStepChanged = (): void => {
    this.#invalidate();
    this.#refreshIfVisible();
  };

  readonly #refreshIfVisible = (): void => {
    if (!this.#isStale || !this.#form || !this.checkVisibility()) return;
    this.#setSections(listAnswers(this.#form, this));
    this.#isStale = false;
    this.#resizeObserver?.disconnect();
    this.performUpdate();
  };
}
