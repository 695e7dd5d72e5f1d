// Connects the kit's events to props such as `onInvalidChanged`. React itself handles native events
// such as `onInput`.
import { fireEvent } from '../src/dom/state-reflector.js';
import type { Props } from './element-descriptor.js';
import { isFieldElement, isTextFieldElement } from './element-guards.js';

/** Maps the name of a handler prop to its event type. */
export type EventTypesByProp = Readonly<Record<string, string>>;

/** This event is fired on a field and is meant for the field's ancestors. */
const DESCENDANT_EVENT = 'reveal-field';

/** Adds a listener for each event. Returns a function that removes the listeners. */
export function addEventProps(
  element: HTMLElement,
  events: EventTypesByProp,
  getHandlers: () => Props,
): () => void {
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
export function replayMissedEvents(element: HTMLElement): void {
  if (!isFieldElement(element) || !element.hasUpdated) return;
  // React stops events in a subtree that it has not hydrated, so the field may have missed edits.
  const { input, entry } = element.field;
  if (isTextFieldElement(element) && input.value !== entry.text) {
    input.dispatchEvent(new Event('input'));
  }
  const { invalid: wasInvalid, dirty: wasEdited } = element;
  // React ignores events while it commits.
  queueMicrotask(() => {
    const edit = new InputEvent('input', { bubbles: true, composed: true });
    if (wasEdited) element.dispatchEvent(edit);
    const { errors } = element;
    if (wasInvalid && element.invalid) {
      fireEvent(element, 'invalid-changed', { value: true, errors });
    }
  });
}
