// A message that came or went between press and release would move the target from under the
// pointer.

const ENDS = [
  'mouseup',
  'pointerup',
  'pointercancel',
  'dragend',
  'contextmenu',
  'keydown',
  'input',
];

let held: Set<() => void> | undefined;
let watching = false;

function press(): void {
  held ??= new Set();
  // Only from now on, so that typing pays for none of them.
  for (const type of ENDS) addEventListener(type, release, true);
}

function release(): void {
  const waiting = held;
  held = undefined;
  for (const type of ENDS) removeEventListener(type, release, true);
  // A task later, so that the click has been delivered.
  if (waiting?.size) setTimeout(() => waiting.forEach((work) => work()));
}

export function watchPointer(): void {
  // A tap moves the focus on its mousedown, after its pointerup.
  if (!watching) addEventListener('mousedown', press, true);
  watching = true;
}

/** Runs `work` now or, while a pointer is down, after its release. */
export function afterPointerUp(work: () => void): void {
  if (held) held.add(work);
  else work();
}
