// The kit's events → props such as `onInvalidChanged`. React serves `onInput` and the like.
import { fire } from '../src/dom/reflect.js';
import type { Props } from './description.js';
import { isField, isTextField } from './kinds.js';

/** By prop. */
export type Events = Readonly<Record<string, string>>;

/** It is fired on a field, for those around it. */
const DESCENDANT_EVENT = 'reveal-field';

/** Gives the function that stops it. */
export function listen(element: HTMLElement, events: Events, getHandlers: () => Props): () => void {
  const abortController = new AbortController();
  for (const [prop, type] of Object.entries(events)) {
    function listener(event: Event): void {
      // Others bubble through it, such as the `cancel` of a file input.
      const isOwn = event.composedPath()[0] === element || type === DESCENDANT_EVENT;
      const handler = getHandlers()[prop] as ((event: Event) => void) | undefined;
      if (isOwn) handler?.(event);
    }
    element.addEventListener(type, listener, { signal: abortController.signal });
  }
  return () => abortController.abort();
}

/** A field that a server wrote may have been in use before React came. */
export function retellPast(element: HTMLElement): void {
  if (!isField(element) || !element.hasUpdated) return;
  // React stops the events of a part that it has not hydrated, so the field may have missed keys.
  const { input, entry } = element.field;
  if (isTextField(element) && input.value !== entry.text) input.dispatchEvent(new Event('input'));
  const { invalid: wasInvalid, dirty: wasEdited } = element;
  // React takes no events while it commits.
  queueMicrotask(() => {
    const edit = new InputEvent('input', { bubbles: true, composed: true });
    if (wasEdited) element.dispatchEvent(edit);
    const { errors } = element;
    if (wasInvalid && element.invalid) fire(element, 'invalid-changed', { value: true, errors });
  });
}
