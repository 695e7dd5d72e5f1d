// Vitest copies the window's members to Node's global object, and calls that `window`. Events still
// pass through the real window, so a listener could not tell that it is on `window`.
import { patchProperty } from './patch.js';

function findRealWindow(): EventTarget | null {
  let found: EventTarget | null = null;
  addEventListener('find-window', ({ currentTarget }) => (found = currentTarget), { once: true });
  dispatchEvent(new Event('find-window'));
  return found;
}

export function alignEventsWithWindow(): void {
  const real = findRealWindow();
  const { defaultView } = document;
  if (real === defaultView) return;
  patchProperty(Event.prototype, 'currentTarget', {
    get: ({ original }) => (original() === real ? defaultView : original()),
  });
}
