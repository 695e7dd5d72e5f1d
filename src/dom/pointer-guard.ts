// Defers layout changes while a pointer is down. A message that appeared or disappeared between
// press and release would move the target from under the pointer.

const RELEASE_EVENTS = [
  'mouseup',
  'pointerup',
  'pointercancel',
  'dragend',
  'contextmenu',
  'keydown',
  'input',
];

let deferred: Set<() => void> | undefined;
let isWatching = false;

function onPress(): void {
  deferred ??= new Set();
  // Listen only during a press, so that these listeners do not slow down typing.
  for (const type of RELEASE_EVENTS) addEventListener(type, onRelease, true);
}

function onRelease(): void {
  const callbacks = deferred;
  deferred = undefined;
  for (const type of RELEASE_EVENTS) removeEventListener(type, onRelease, true);
  // Wait a task, so that the click has been delivered.
  if (callbacks?.size) setTimeout(() => callbacks.forEach((callback) => callback()));
}

export function watchPointer(): void {
  // Not pointerdown: a tap moves the focus on its mousedown, which comes after its pointerup.
  if (!isWatching) addEventListener('mousedown', onPress, true);
  isWatching = true;
}

/** Runs `callback` now or, while a pointer is down, after its release. */
export function afterPointerUp(callback: () => void): void {
  if (deferred) deferred.add(callback);
  else callback();
}
