import { controlsOf, isSubmitButton } from '../../dom/tree.js';
import { FIELD } from '../field-of.js';

const TEXT_TYPES =
  /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

const isTextField = (element: Element): boolean =>
  TEXT_TYPES.test((element as HTMLInputElement).type) || (!!element.shadowRoot && FIELD in element);

/** Performs HTML's implicit submission, which no browser does for an input in a shadow root. */
export function submitImplicitly(form: HTMLFormElement): void {
  const candidates = (form.getRootNode() as ParentNode).querySelectorAll('button,input');
  const button = [...candidates].filter(isSubmitButton).find((each) => each.form === form);
  if (button) button.click();
  else if ([...controlsOf(form)].filter(isTextField).length < 2) form.requestSubmit();
}
