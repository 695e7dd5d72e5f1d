// Shows errors in ASP.NET's own elements, with its class names.
import { afterPointerUp } from '../dom/pointer-guard.js';
import type { NativeField } from '../field/controls/native-field.js';
import { speak } from '../field/speech.js';
import { formAt } from '../form/form-of.js';
import type { LiveForm } from '../form/live-form.js';

let ids = 0;

function swapClass(element: Element, prefix: string, bad: string, failing: boolean): void {
  element.classList.toggle(`${prefix}-${bad}`, failing);
  element.classList.toggle(`${prefix}-valid`, !failing);
}

/** ASP.NET shows one message for each field. */
function summaryLines({ state }: LiveForm): string[] {
  const { shown } = state.validity;
  const firsts = shown.filter(({ field }, at) => !field || field !== shown[at - 1]?.field);
  return firsts.map(({ error }) => error.message);
}

function drawSummary(summary: Element, lines: string[]): void {
  swapClass(summary, 'validation-summary', 'errors', lines.length > 0);
  const list = summary.querySelector('ul') ?? summary.appendChild(document.createElement('ul'));
  const items = lines.map((textContent) =>
    Object.assign(document.createElement('li'), { textContent }),
  );
  list.replaceChildren(...items);
}

const withSummary = new WeakSet<LiveForm>();

function showSummary(form: LiveForm): void {
  if (withSummary.has(form)) return;
  withSummary.add(form);
  let drawn: string | undefined;
  let tried = false;

  function draw(): void {
    const lines = summaryLines(form);
    if (lines.join('\n') === drawn) return;
    drawn = lines.join('\n');
    const summaries = form.host.querySelectorAll('[data-valmsg-summary=true]');
    for (const summary of summaries) drawSummary(summary, lines);
  }

  form.display.views.add({
    refresh() {
      const { revealed, shownFormErrors } = form.state.validity;
      // What the server wrote there stays until a submit has been tried.
      tried ||= revealed || shownFormErrors.length > 0;
      if (tried) afterPointerUp(draw);
    },
  });
}

function placesFor({ form, input, state }: NativeField): NodeListOf<HTMLElement> {
  const within = form ?? (input.getRootNode() as ParentNode);
  return within.querySelectorAll(`[data-valmsg-for="${CSS.escape(state.path)}"]`);
}

function drawMessage({ control }: NativeField, place: HTMLElement, message: string): void {
  const { overrides } = control;
  swapClass(place, 'field-validation', 'error', !!message);
  if (place.dataset.valmsgReplace !== 'false') place.textContent = message;
  if (!message) return overrides.set('aria-describedby');
  place.id ||= `valmsg-${++ids}`;
  const others = overrides.original('aria-describedby') ?? '';
  overrides.set('aria-describedby', `${others} ${place.id}`.trim());
}

export function display(field: NativeField): void {
  const { state, control } = field;
  let drawn: string | undefined;
  let form: LiveForm | undefined;
  let isStale = false;

  function draw(): void {
    const { shown, errors } = state.status;
    const message = shown ? (errors[0]?.message ?? '') : '';
    // What the server wrote there stays until the field has something to say.
    const isSilent = drawn === undefined && !shown;
    if ((message === drawn && !isStale) || isSilent || !state.isStarted) return;
    if (message !== drawn) speak(field, message);
    drawn = message;
    isStale = false;
    for (const each of control.elements) swapClass(each, 'input-validation', 'error', !!message);
    for (const place of placesFor(field)) drawMessage(field, place, message);
  }

  control.onShow = (reconfigured) => {
    // A morph may have wiped it.
    isStale ||= reconfigured && !!drawn;
    if (form?.state.scope !== state.scope) form = formAt(field.form ?? field.host);
    if (form) showSummary(form);
    afterPointerUp(draw);
  };
}
