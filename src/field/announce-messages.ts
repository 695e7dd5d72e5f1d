import { announce, announcesDescriptionChange } from '../dom/announce.js';
import type { LiveField } from './live-field.js';

/** Prefixes the label if the focus has left, so that the text is not taken for another field's. */
export function withLabelIfBlurred({ host, state }: LiveField, text: string): string {
  return host.matches(':focus-within') || !state.labelText ? text : `${state.labelText}: ${text}`;
}

/** Announces new messages, unless a screen reader will read them as the control's description. */
export function announceMessages(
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
      host.matches(':focus-within') && (!hadFocus || announcesDescriptionChange(wasDescribed));
    return isStillCurrent && !isReadAsDescription && withLabelIfBlurred(field, text);
  });
}
