/**
 * Runs `work` after the page's own listeners on `last`, which by default ends the event's path.
 * Call it before the event gets there.
 */
export function afterListeners(
  event: Event,
  work: () => void,
  last = event.composedPath().at(-1)!,
): void {
  let done = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function finish(): void {
    if (done) return;
    done = true;
    last.removeEventListener(event.type, finish);
    clearTimeout(timer);
    work();
  }
  last.addEventListener(event.type, finish);
  // For an event that is stopped on its way.
  queueMicrotask(() => {
    const isUnderWay = event.eventPhase !== Event.NONE && !event.cancelBubble;
    if (isUnderWay) timer = setTimeout(finish);
    else finish();
  });
}

let handling: { event: Event; host: EventTarget; queue?: (() => void)[] } | undefined;

/** Runs `work` now or, within `holdingEvents`, after the host's listeners. */
export function afterInput(work: () => void): void {
  if (!handling) return work();
  if (!handling.queue) {
    const queue: (() => void)[] = [];
    handling.queue = queue;
    afterListeners(handling.event, () => queue.forEach((each) => each()), handling.host);
  }
  handling.queue.push(work);
}

/**
 * Makes a verdict's events wait until the host's listeners have heard the edit that caused them.
 * Otherwise Vue would render between the two, and hand the field back its old value.
 */
export function holdingEvents<Result>(
  event: Event,
  host: EventTarget,
  handle: () => Result,
): Result {
  const outer = handling;
  handling = { event, host };
  try {
    return handle();
  } finally {
    handling = outer;
  }
}
