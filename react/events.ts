// Connects the kit's events to props such as `onInvalidChanged`. React itself handles native events
// such as `onInput`.
import { fire } from '../src/dom/reflect.js';
import type { Props } from './description.js';
import { isField, isTextField } from './kinds.js';

/** Maps the name of a handler prop to its event type. */
export type Events = Readonly<Record<string, string>>;

/** This event is fired on a field and is meant for the field's ancestors. */
const DESCENDANT_EVENT = 'reveal-field';

/** Adds a listener for each event. Returns a function that removes the listeners. */
export function listen(element: HTMLElement, events: Events, getHandlers: () => Props): () => void {
  const abortController = new AbortController();
  for (const [prop, type] of Object.entries(events)) {
    function listener(event: Event): void {
      // Ignore events that bubble up from descendants, such as a file input's `cancel`.
      const isOwn = event.composedPath()[0] === element || type === DESCENDANT_EVENT;
      const handler = getHandlers()[prop] as ((event: Event) => void) | undefined;
      if (isOwn) handler?.(event);
    }
    element.addEventListener(type, listener, { signal: abortController.signal });
  }
  return () => abortController.abort();
}

/** Fires the events that React missed if a server-rendered field was in use before hydration. */
export function retellPast(element: HTMLElement): void {
  if (!isField(element) || !element.hasUpdated) return;
  // React stops events in a subtree that it has not hydrated, so the field may have missed edits.
  const { input, entry } = element.field;
  if (isTextField(element) && input.value !== entry.text) input.dispatchEvent(new Event('input'));
  const { invalid: wasInvalid, dirty: wasEdited } = element;
  // React ignores events while it commits.
  queueMicrotask(() => {
    const edit = new InputEvent('input', { bubbles: true, composed: true });
    if (wasEdited) element.dispatchEvent(edit);
    const { errors } = element;
    if (wasInvalid && element.invalid) fire(element, 'invalid-changed', { value: true, errors });
  });
}
