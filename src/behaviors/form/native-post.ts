import { afterListeners } from '../../dom/event-order.js';
import type { Form } from '../../form/form-behavior.js';

/** Calls `listener` when the browser itself is about to post the form. */
export function onNativePost(
  form: Form,
  listener: (submitter: HTMLElement | null) => void,
  signal: AbortSignal,
): void {
  function onSubmit(event: SubmitEvent): void {
    const method =
      event.submitter?.getAttribute('formmethod') ??
      (event.target as Element).getAttribute('method');
    if (method?.toLowerCase() === 'dialog') return;
    afterListeners(event, () => {
      if (!event.defaultPrevented) listener(event.submitter);
    });
  }
  form.addEventListener('submit', onSubmit, { signal, capture: true });
}
