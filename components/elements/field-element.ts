import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { setAttribute } from '../../src/behaviors/attributes.js';
import type { FieldMembers, FieldOptions } from '../../src/behaviors/field.js';
import type { LiveField } from '../../src/behaviors/live-field.js';
import { attributeOf, BOOLEAN_OPTIONS, OPTION_NAMES } from '../../src/behaviors/option-names.js';
import { unlessPressed, watchPointer } from '../../src/behaviors/steady.js';
import type { FieldError } from '../../src/messages/problem.js';
import { NONE } from '../../src/state/status.js';
import { adoptProperties } from './adopt-properties.js';

export interface ElementOptions extends FieldOptions {
  /** Visible text below the control, read out with it. */
  hint?: string;
  /** With `tooltip`, errors open from an icon, on hover and on focus. */
  errorDisplay?: 'inline' | 'tooltip';
}

const WRITABLE = ['text', 'unmaskedValue', 'typedValue', 'value'];
const READABLE = ['invalid', 'errors', 'warnings', 'pending', 'dirty', 'form', 'validity', 'validationMessage', 'willValidate'];
const METHODS = ['validate', 'checkValidity', 'reportValidity', 'setCustomValidity', 'select'];
const LISTS = /^(rules|behaviors|messages)$/;

const lines = (list: readonly FieldError[]): string => list.map(({ message }) => message).join('\n');

// These members are defined in loops below, from the field's own.
export interface FieldElement extends ElementOptions, FieldMembers {}

/**
 * What the field elements share: an attribute and a property for each option, and a label and messages around a control.
 * @fires {InputEvent} input - The person has edited the text; `value` is current.
 * @fires {Event} change - The person has finished an edit.
 * @fires {CustomEvent<InvalidChangedDetail>} invalid-changed - `invalid` has flipped, or is true at the start.
 * @fires {CustomEvent<ErrorsChangedDetail>} errors-changed - The list of errors has changed.
 * @csspart label - The label.
 * @csspart required-indicator - The asterisk of a required field.
 * @csspart control - The box around the control.
 * @csspart icon - The icon of an error.
 * @csspart pending - The sign that a check is running.
 * @csspart hint - The hint.
 * @csspart error - The errors.
 * @csspart warning - The warnings.
 * @slot label - A label with markup.
 * @slot hint - A hint with markup.
 * @slot prefix - Comes before the control.
 * @slot suffix - Comes after the control.
 * @cssstate valid - Every rule passes.
 * @cssstate invalid - There is an error, shown or not.
 * @cssstate user-valid - Valid, and the verdict is being shown.
 * @cssstate user-invalid - Invalid, and the error is being shown.
 * @cssstate pending - An asynchronous rule waits or runs.
 * @cssstate dirty - A value differs from its baseline.
 * @cssstate warning - There is a warning.
 * @cssprop --validated-accent - The focus ring.
 * @cssprop --validated-error - Errors and an invalid border.
 * @cssprop --validated-warning - Warnings.
 * @cssprop --validated-border - The border of the control.
 * @cssprop --validated-background - The background of the control.
 * @cssprop --validated-radius - The radius of corners.
 */
export abstract class FieldElement extends LitElement {
  /** @internal Attribute → option. */
  static optionNames = new Map<string, string>();

  /** @internal */
  protected readonly internals = this.attachInternals();
  /** @internal */
  protected abstract field: LiveField;
  #errors: readonly FieldError[] = NONE;
  #warnings: readonly FieldError[] = NONE;
  #adopted = false;
  #closed = false;
  #pending = false;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.optionNames.keys()];
  }

  /** @internal Options are not Lit's reactive properties, because a verdict must not wait for a render. */
  protected static addOptions(names: readonly string[]): void {
    this.optionNames = new Map([...this.optionNames, ...names.map((name) => [attributeOf(name), name] as const)]);
    for (const name of names) {
      const attribute = attributeOf(name);
      const boolean = BOOLEAN_OPTIONS.test(name);
      Object.defineProperty(this.prototype, name, {
        get(this: FieldElement): unknown {
          const value = this.field.own[name as keyof FieldOptions] ?? (LISTS.test(name) ? undefined : this.field.options[name as keyof FieldOptions]);
          return boolean ? !!value : (value ?? (/^(rules|behaviors)$/.test(name) ? NONE : LISTS.test(name) ? undefined : name === 'type' ? 'text' : ''));
        },
        set(this: FieldElement, value: unknown) {
          const written = boolean ? !!value && '' : typeof value === 'number' ? `${value}` : value;
          this.field.update(() => {
            setAttribute(this, attribute, written);
            if (!boolean) this.setOption(name, value);
          });
        },
      });
    }
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    const name = (this.constructor as typeof FieldElement).optionNames.get(attribute);
    if (name && old !== value && !LISTS.test(name)) this.setOption(name, BOOLEAN_OPTIONS.test(name) ? value !== null || undefined : value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchPointer();
    if (!this.#adopted) {
      const { optionNames } = this.constructor as typeof FieldElement;
      adoptProperties(this, Object.keys(this).filter((name) => optionNames.has(attributeOf(name)) || [...WRITABLE, 'defaultValue', 'autocomplete'].includes(name)));
    }
    this.#adopted = true;
  }

  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    this.field.focus(options);
  }

  /** @internal */
  protected setOption(name: string, value: unknown): void {
    this.field.configure({ [name]: value });
  }

  /** @internal The field has a new status. A keystroke that changes no message costs no render. */
  protected refresh(reconfigured?: boolean): void {
    if (this.#pending !== (this.#pending = this.field.pending) || reconfigured) this.requestUpdate();
    if (this.#visibleErrors !== this.#errors || this.field.warnings !== this.#warnings) {
      unlessPressed(() => {
        [this.#errors, this.#warnings, this.#closed] = [this.#visibleErrors, this.field.warnings, false];
        this.requestUpdate();
      });
    }
  }

  get #visibleErrors(): readonly FieldError[] {
    return this.field.shown ? this.field.errors : NONE;
  }

  /** @internal */
  protected get shownText(): string {
    return lines([...this.#errors, ...this.#warnings]);
  }

  /** @internal */
  protected renderAround(control: unknown): TemplateResult {
    const { label, hint, errorDisplay } = this.field.options as ElementOptions;
    const required = this.field.spec.required || this.field.input.required;
    const tooltip = errorDisplay === 'tooltip';
    const failing = this.#errors.length > 0;
    if (tooltip) this.addEventListener('keydown', this.#closeTooltip);
    // After a submit attempt the focus goes where the errors are read out, so only a field's own edits announce them.
    return html`<label part="label" id="label" for="input"><slot name="label">${label}</slot>${
      required && (label || this.querySelector('[slot=label]')) ? html`<span part="required-indicator" aria-hidden="true">*</span>` : nothing
    }</label><div part="control"><slot name="prefix"></slot>${control}${
      failing ? html`<svg part="icon" viewBox="0 0 16 16" aria-hidden="true"><path fill="currentColor" fill-rule="evenodd" d="M8 0a8 8 0 1 0 0 16A8 8 0 0 0 8 0M7 4h2v5H7m0 1.5h2v2H7"/></svg>`
        : this.field.pending ? html`<span part="pending" role="img" aria-label=${this.field.say({ code: 'custom', key: 'custom.pending' })}></span>` : nothing
    }<slot name="suffix"></slot></div><div part="hint" id="hint"><slot name="hint">${hint}</slot></div><div id="messages" aria-live=${this.field.quiet ? 'off' : 'polite'}>${
      failing ? html`<div part="error" id="error" class=${tooltip ? `tooltip${this.#closed ? ' closed' : ''}` : nothing}>${lines(this.#errors)}</div>` : nothing
    }${
      this.#warnings.length > 0 ? html`<div part="warning" id="warning">${lines(this.#warnings)}</div>` : nothing
    }</div>`;
  }

  #closeTooltip(event: KeyboardEvent): void {
    this.#closed = event.key === 'Escape';
    this.requestUpdate();
  }

  static {
    this.addOptions([...OPTION_NAMES, 'hint', 'errorDisplay']);
    for (const name of [...WRITABLE, ...READABLE]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: FieldElement): unknown {
          return Reflect.get(this.field, name);
        },
        ...(WRITABLE.includes(name) && {
          set(this: FieldElement, value: unknown) {
            Reflect.set(this.field, name, value);
          },
        }),
      });
    }
    for (const name of METHODS) {
      Reflect.set(this.prototype, name, function (this: FieldElement, ...rest: unknown[]): unknown {
        return (Reflect.get(this.field, name) as (...all: unknown[]) => unknown).apply(this.field, rest);
      });
    }
  }
}
