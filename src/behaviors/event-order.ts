// A verdict's events wait until the host's own listeners have heard the `input` event that caused them.
// Otherwise Vue would render between the two, and hand the field back its old value.

let held: (() => void)[] | undefined;

export function afterInput(work: () => void): void {
  if (held) held.push(work);
  else work();
}

/** Call it from a capturing listener, before the event has reached `host` on its way up. */
export function holdUntilHeard(event: Event, host: EventTarget): void {
  if (held) return;
  const queue = (held = [] as (() => void)[]);
  function release(): void {
    host.removeEventListener(event.type, release);
    if (held === queue) held = undefined;
    for (const work of queue.splice(0)) work();
  }
  host.addEventListener(event.type, release);
  // For an event that is stopped on its way.
  queueMicrotask(() => (event.eventPhase && !event.cancelBubble ? setTimeout(release) : release()));
}
