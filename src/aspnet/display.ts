// Shows errors in ASP.NET's own elements, with its class names.
import { afterPointerUp } from '../dom/pointer-guard.js';
import type { NativeField } from '../field/controls/native-field-of.js';
import { announceMessages } from '../field/announce-messages.js';
import { formAt } from '../form/form-at.js';
import type { LiveForm } from '../form/live-form.js';

let lastId = 0;

function setValidityClass(
  element: Element,
  prefix: string,
  invalidSuffix: string,
  isInvalid: boolean,
): void {
  element.classList.toggle(`${prefix}-${invalidSuffix}`, isInvalid);
  element.classList.toggle(`${prefix}-valid`, !isInvalid);
}

/** ASP.NET shows one message for each field. */
function summaryLines({ state }: LiveForm): string[] {
  const { shown } = state.validity;
  const firstPerField = shown.filter(
    ({ field }, index) => !field || field !== shown[index - 1]?.field,
  );
  return firstPerField.map(({ error }) => error.message);
}

function renderSummary(summary: Element, lines: string[]): void {
  setValidityClass(summary, 'validation-summary', 'errors', lines.length > 0);
  const list = summary.querySelector('ul') ?? summary.appendChild(document.createElement('ul'));
  const items = lines.map((textContent) =>
    Object.assign(document.createElement('li'), { textContent }),
  );
  list.replaceChildren(...items);
}

const formsWithSummary = new WeakSet<LiveForm>();

function showSummary(form: LiveForm): void {
  if (formsWithSummary.has(form)) return;
  formsWithSummary.add(form);
  let rendered: string | undefined;
  let submitAttempted = false;

  function render(): void {
    const lines = summaryLines(form);
    if (lines.join('\n') === rendered) return;
    rendered = lines.join('\n');
    const summaries = form.host.querySelectorAll('[data-valmsg-summary=true]');
    for (const summary of summaries) renderSummary(summary, lines);
  }

  form.display.views.add({
    refresh() {
      const { revealed, shownFormErrors } = form.state.validity;
      // The summary that the server rendered stays until the user tries to submit.
      submitAttempted ||= revealed || shownFormErrors.length > 0;
      if (submitAttempted) afterPointerUp(render);
    },
  });
}

function messageElementsFor({ form, input, state }: NativeField): NodeListOf<HTMLElement> {
  const root = form ?? (input.getRootNode() as ParentNode);
  return root.querySelectorAll(`[data-valmsg-for="${CSS.escape(state.path)}"]`);
}

function renderMessage({ control }: NativeField, element: HTMLElement, message: string): void {
  const { overrides } = control;
  setValidityClass(element, 'field-validation', 'error', !!message);
  if (element.dataset.valmsgReplace !== 'false') element.textContent = message;
  if (!message) return overrides.set('aria-describedby');
  element.id ||= `valmsg-${++lastId}`;
  const others = overrides.original('aria-describedby') ?? '';
  overrides.set('aria-describedby', `${others} ${element.id}`.trim());
}

export function connectAspNetDisplay(field: NativeField): void {
  const { state, control } = field;
  let rendered: string | undefined;
  let form: LiveForm | undefined;
  let isStale = false;

  function render(): void {
    const { shown, errors } = state.status;
    const message = shown ? (errors[0]?.message ?? '') : '';
    // The message that the server rendered stays until the field first shows its validity.
    const keepsServerMessage = rendered === undefined && !shown;
    if ((message === rendered && !isStale) || keepsServerMessage || !state.isStarted) return;
    if (message !== rendered) announceMessages(field, message);
    rendered = message;
    isStale = false;
    for (const each of control.elements) {
      setValidityClass(each, 'input-validation', 'error', !!message);
    }
    for (const element of messageElementsFor(field)) renderMessage(field, element, message);
  }

  control.onShow = (reconfigured) => {
    // A DOM morph may have removed the rendered message.
    isStale ||= reconfigured && !!rendered;
    if (form?.state.scope !== state.scope) form = formAt(field.form ?? field.host);
    if (form) showSummary(form);
    afterPointerUp(render);
  };
}
