/** Runs `work` after the page's own listeners on `last`, which by default ends the event's path. Call it before the event gets there. */
export function lastly(event: Event, work: () => void, last = event.composedPath().at(-1)!): void {
  let done = false;
  function finish(): void {
    last.removeEventListener(event.type, finish);
    if (done !== (done = true)) work();
  }
  last.addEventListener(event.type, finish);
  // For an event that is stopped on its way.
  queueMicrotask(() => (event.eventPhase && !event.cancelBubble ? setTimeout(finish) : finish()));
}

let held: (() => void)[] | undefined;

export function afterInput(work: () => void): void {
  if (held) held.push(work);
  else work();
}

/**
 * Makes a verdict's events wait until the host's listeners have heard the edit that caused them.
 * Otherwise Vue would render between the two, and hand the field back its old value.
 */
export function holdUntilHeard(event: Event, host: EventTarget): void {
  if (held) return;
  const queue = (held = [] as (() => void)[]);
  lastly(event, () => {
    held = undefined;
    for (const work of queue) work();
  }, host);
}
