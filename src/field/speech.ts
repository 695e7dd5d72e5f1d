import { announce, speaksDescription } from '../dom/announce.js';
import type { LiveField } from './live-field.js';

/** Prefixes the label if the focus has left, so that the text is not taken for another field's. */
export function named({ host, state }: LiveField, text: string): string {
  return host.matches(':focus-within') || !state.labelText ? text : `${state.labelText}: ${text}`;
}

/** Announces new messages, unless a screen reader will read them as the control's description. */
export function speak(
  field: LiveField,
  text: string,
  wasDescribed = field.input.hasAttribute('aria-describedby'),
): void {
  const { host, state } = field;
  if (!text || state.skipsAnnouncement) return;
  const hadFocus = host.matches(':focus-within');
  announce(host, () => {
    const { errors, warnings } = state.status;
    const isStillCurrent = [...errors, ...warnings].some(({ message }) => text.includes(message));
    // A control that gets the focus is read out with its description.
    const isReadAsDescription =
      host.matches(':focus-within') && (!hadFocus || speaksDescription(wasDescribed));
    return isStillCurrent && !isReadAsDescription && named(field, text);
  });
}
