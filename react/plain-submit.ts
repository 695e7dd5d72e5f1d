// A form without a <validated-form> cannot wait for a rule. This holds its submit back while the
// rules that a render has replaced are asked.
import { controlsOf } from '../src/dom/tree.js';
import { fieldOf } from '../src/field/field-of.js';
import type { FieldState } from '../src/state/field/field-state.js';
import { isFieldElement } from './element-guards.js';

const heldSubmits = new WeakMap<HTMLFormElement, Event>();
let isResubmitting = false;

const stateOf = (element: Element): FieldState | undefined =>
  (isFieldElement(element) ? element.field : fieldOf(element))?.state;

const hasOutdatedRule = (state?: FieldState): state is FieldState =>
  !!state?.validation.rules?.checks.some((check) => check.isOutdated) &&
  !state.scope?.collectsErrors;

async function resubmit(
  event: SubmitEvent,
  form: HTMLFormElement,
  states: FieldState[],
): Promise<void> {
  const submitter = event.submitter as HTMLButtonElement | null;
  heldSubmits.set(form, event);
  await Promise.all(states.map((state) => state.validate()));
  // A form ignores requestSubmit() until its submit event is over.
  await new Promise((resolve) => setTimeout(resolve));
  if (heldSubmits.get(form) !== event) return;
  // The browser refuses the submit and moves the focus if a rule has failed.
  isResubmitting = true;
  form.requestSubmit(submitter?.form === form ? submitter : null);
  isResubmitting = false;
}

function onSubmit(event: Event): void {
  const form = event.target as HTMLFormElement;
  const { submitter } = event as SubmitEvent;
  if (isResubmitting || form.noValidate || submitter?.hasAttribute('formnovalidate')) return;
  heldSubmits.delete(form);
  const states = [...controlsOf(form)].map(stateOf).filter(hasOutdatedRule);
  if (states.length === 0) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  // An edit drops the submit, as in a <validated-form>.
  form.addEventListener('input', () => heldSubmits.delete(form), { once: true });
  void resubmit(event as SubmitEvent, form, states);
}

export function holdPlainSubmits(element: Element): void {
  element.getRootNode().addEventListener('submit', onSubmit, true);
}
