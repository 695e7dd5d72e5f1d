// A message that came or went between press and release would move the target from under the pointer.

let held: Set<() => void> | undefined;
let watching = false;

function release(): void {
  const waiting = held;
  held = undefined;
  // A task later, so that the click has been delivered.
  if (waiting?.size) setTimeout(() => waiting.forEach((work) => work()));
}

export function watchPointer(): void {
  if (watching) return;
  watching = true;
  // A tap moves the focus on its mousedown, after its pointerup.
  addEventListener('mousedown', () => (held ??= new Set()), true);
  for (const type of ['mouseup', 'pointerup', 'pointercancel', 'dragend', 'contextmenu', 'keydown', 'input']) addEventListener(type, release, true);
}

/** Runs `work` now or, while a pointer is down, after its release. */
export function unlessPressed(work: () => void): void {
  if (held) held.add(work);
  else work();
}
