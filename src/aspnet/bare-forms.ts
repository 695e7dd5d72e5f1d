// Validates `data-val` forms that have no `<validated-form>`, so that existing views need no
// change.
import { formAt } from '../form/form-at.js';
import { LiveForm } from '../form/live-form.js';

const DATA_VAL_SELECTOR = '[data-val=true]';

const liveForms = new Set<LiveForm>();

function hasJQueryUnobtrusive(): boolean {
  const { jQuery } = globalThis as { jQuery?: { validator?: { unobtrusive?: unknown } } };
  return !!jQuery?.validator?.unobtrusive;
}

function scanForms(): void {
  for (const form of liveForms) {
    if (form.host.isConnected) continue;
    form.dispose();
    liveForms.delete(form);
  }
  if (hasJQueryUnobtrusive()) return;
  for (const formElement of document.forms) {
    if (formAt(formElement) || !formElement.querySelector(DATA_VAL_SELECTOR)) continue;
    const form = new LiveForm(formElement);
    liveForms.add(form);
    form.connect();
  }
}

const hasDataVal = (node: Node): boolean =>
  node instanceof Element &&
  (node.matches(DATA_VAL_SELECTOR) || !!node.querySelector(DATA_VAL_SELECTOR));

const addsOrRemovesDataVal = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  [...addedNodes, ...removedNodes].some(hasDataVal);

export function watchBareForms(): void {
  // Wait for the rest of the script, which may still define `<validated-form>`.
  queueMicrotask(scanForms);
  const observer = new MutationObserver((records) => {
    if (records.some(addsOrRemovesDataVal)) scanForms();
  });
  observer.observe(document, { subtree: true, childList: true });
}
