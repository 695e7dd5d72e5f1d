/**
 * Runs `callback` after the page's listeners on `lastTarget`, by default the end of the event's
 * path. Call it before the event reaches `lastTarget`.
 */
export function afterListeners(
  event: Event,
  callback: () => void,
  lastTarget = event.composedPath().at(-1)!,
): void {
  let done = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function finish(): void {
    if (done) return;
    done = true;
    lastTarget.removeEventListener(event.type, finish);
    clearTimeout(timer);
    callback();
  }
  lastTarget.addEventListener(event.type, finish);
  // The fallback for an event whose propagation is stopped before `lastTarget`.
  queueMicrotask(() => {
    const isPropagating = event.eventPhase !== Event.NONE && !event.cancelBubble;
    if (isPropagating) timer = setTimeout(finish);
    else finish();
  });
}

let currentInput: { event: Event; host: EventTarget; queue?: (() => void)[] } | undefined;

/** Runs `callback` now or, inside `withDeferredEvents`, after the host's listeners. */
export function afterInputListeners(callback: () => void): void {
  if (!currentInput) return callback();
  if (!currentInput.queue) {
    const queue: (() => void)[] = [];
    currentInput.queue = queue;
    afterListeners(currentInput.event, () => queue.forEach((each) => each()), currentInput.host);
  }
  currentInput.queue.push(callback);
}

/**
 * Runs `handle`, and delays the events that it causes until the host's listeners have received
 * `event`. Otherwise Vue would render between the two, and give the field its old value back.
 */
export function withDeferredEvents<Result>(
  event: Event,
  host: EventTarget,
  handle: () => Result,
): Result {
  const outer = currentInput;
  currentInput = { event, host };
  try {
    return handle();
  } finally {
    currentInput = outer;
  }
}
