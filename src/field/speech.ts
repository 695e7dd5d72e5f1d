import { announce, speaksDescription } from '../dom/announce.js';
import type { LiveField } from './live-field.js';

/** With the field's name, if the person has moved on and could take it for the next one's. */
export function named({ host, state }: LiveField, text: string): string {
  return host.matches(':focus-within') || !state.labelText ? text : `${state.labelText}: ${text}`;
}

/** For messages that have just appeared, and that also describe the field's control. */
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
