import type { ReactiveElement } from '@lit/reactive-element';
import { announce } from '../src/dom/announce.js';
import { afterPointerUp } from '../src/dom/pointer-guard.js';
import type { FieldOptions } from '../src/field/field.js';
import type { LiveField } from '../src/field/live-field.js';
import { withLabelIfBlurred, announceMessages } from '../src/field/announce-messages.js';
import type { FieldError } from '../src/messages/problem.js';
import { NONE } from '../src/state/field/status.js';
import { FieldView } from './field-view.js';

export interface ElementOptions extends FieldOptions {
  /** Help text below the control. Screen readers read it out with the control. */
  hint?: string;
  /** With `tooltip`, errors show in a tooltip on hover and on focus, not below the control. */
  errorDisplay?: 'inline' | 'tooltip';
}

type Host = ReactiveElement & { readonly field: LiveField };

const PENDING_ANNOUNCE_DELAY_MS = 700;

/** The nodes that a `<model-form>` shows in a field's `hint` part, in place of the hint's text. */
export const hintNodes = new WeakMap<Element, Node | undefined>();

let childObserver: MutationObserver | undefined;

function requestHostUpdates(records: MutationRecord[]): void {
  for (const { target } of records) (target as Host).requestUpdate();
}

const joinMessages = (list: readonly FieldError[]): string =>
  list.map(({ message }) => message).join('\n');

/** Decides what a field element shows, and when the element has to render again. */
export class FieldDisplay {
  readonly #host: Host;
  #view?: FieldView;
  #errors: readonly FieldError[] = NONE;
  #warnings: readonly FieldError[] = NONE;
  #pending = false;
  #pendingTimer?: ReturnType<typeof setTimeout>;
  /** True after the user has closed the tooltip with Escape. */
  #isTooltipClosed = false;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The messages on screen. */
  get text(): string {
    return joinMessages([...this.#errors, ...this.#warnings]);
  }

  /** Renders when the children change. A childless field has no slots to fire `slotchange`. */
  watchChildren(): void {
    childObserver ??= new MutationObserver(requestHostUpdates);
    childObserver.observe(this.#host, { childList: true });
  }

  /** Handles a new field status. A keystroke that changes no message causes no render. */
  refresh(reconfigured: boolean): void {
    const { pending, warnings } = this.#host.field;
    if (reconfigured || pending !== this.#pending) this.#host.requestUpdate();
    this.#pending = pending;
    if (pending) this.#schedulePendingAnnouncement();
    const messagesChanged = this.#visibleErrors !== this.#errors || warnings !== this.#warnings;
    if (messagesChanged) afterPointerUp(() => this.#updateMessages());
  }

  render(inner: Element): void {
    const host = this.#host;
    const { state, input } = host.field;
    const { label, hint, errorDisplay } = state.options as ElementOptions;
    const isTooltip = errorDisplay === 'tooltip';
    const hasChildren = !!host.firstElementChild;
    const hasLabel = !!label || (hasChildren && !!host.querySelector('[slot=label]'));
    if (isTooltip) host.addEventListener('keydown', this);
    this.#view ??= new FieldView(host.renderRoot, inner);
    this.#view.render({
      label,
      required: hasLabel && (state.looksRequired || input.required),
      hint: hintNodes.get(host) ?? hint,
      hasChildren,
      errors: joinMessages(this.#errors),
      errorClass: isTooltip && (this.#isTooltipClosed ? 'tooltip closed' : 'tooltip'),
      warnings: joinMessages(this.#warnings),
      pending:
        state.status.pending && state.formatMessage({ code: 'custom', key: 'custom.pending' }),
    });
  }

  handleEvent(event: KeyboardEvent): void {
    this.#isTooltipClosed = event.key === 'Escape';
    this.#host.requestUpdate();
  }

  get #visibleErrors(): readonly FieldError[] {
    const { shown, errors } = this.#host.field.state.status;
    return shown ? errors : NONE;
  }

  /** Announces a pending check, but only if it is still running a while after the last update. */
  #schedulePendingAnnouncement(): void {
    const { field } = this.#host;
    clearTimeout(this.#pendingTimer);
    this.#pendingTimer = setTimeout(() => {
      const { busy, shown } = field.state.status;
      const text = withLabelIfBlurred(field, field.say({ code: 'custom', key: 'custom.pending' }));
      if (busy && (shown || field.state.editing)) announce(field.host, text);
    }, PENDING_ANNOUNCE_DELAY_MS);
  }

  #updateMessages(): void {
    const { field, hasUpdated } = this.#host;
    const oldMessages = [...this.#errors, ...this.#warnings].map(({ message }) => message);
    this.#errors = this.#visibleErrors;
    this.#warnings = field.warnings;
    const added = [...this.#errors, ...this.#warnings].filter(
      ({ message }) => !oldMessages.includes(message),
    );
    const { hint } = field.state.options as ElementOptions;
    const hasSlotted = !!this.#host.querySelector('[slot]:not([slot=label])');
    if (hasUpdated) {
      announceMessages(field, joinMessages(added), oldMessages.length > 0 || !!hint || hasSlotted);
    }
    this.#isTooltipClosed = false;
    this.#host.requestUpdate();
  }
}
