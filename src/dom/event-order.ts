/**
 * Runs `work` after the page's own listeners on `last`, which by default ends the event's path.
 * Call it before the event gets there.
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
  // For an event that is stopped on its way.
  queueMicrotask(() => {
    const isPropagating = event.eventPhase !== Event.NONE && !event.cancelBubble;
    if (isPropagating) timer = setTimeout(finish);
    else finish();
  });
}

let currentInput: { event: Event; host: EventTarget; queue?: (() => void)[] } | undefined;

/** Runs `work` now or, within `holdingEvents`, after the host's listeners. */
export function afterInput(callback: () => void): void {
  if (!currentInput) return callback();
  if (!currentInput.queue) {
    const queue: (() => void)[] = [];
    currentInput.queue = queue;
    afterListeners(currentInput.event, () => queue.forEach((each) => each()), currentInput.host);
  }
  currentInput.queue.push(callback);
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
  const outer = currentInput;
  currentInput = { event, host };
  try {
    return handle();
  } finally {
    currentInput = outer;
  }
}
