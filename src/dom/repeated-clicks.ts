const EVENTS = ['mousedown', 'click'];

function onMouseEvent(event: Event): void {
  if ((event as MouseEvent).detail > 1) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else {
    for (const type of EVENTS) removeEventListener(type, onMouseEvent, true);
  }
}

/**
 * Ignores the rest of a double click. Call it when a click moves the page's content, since the
 * second click would land on whatever is now under the pointer.
 */
export function ignoreRepeatedClicks(): void {
  for (const type of EVENTS) addEventListener(type, onMouseEvent, true);
}
