// Listeners on a form's host must get only the form's own validity events. A listener on the host
// could not stop the fields' events, since the page may have added its own listener first. They are
// therefore stopped one level lower, on the host's child.
import { findInAncestors, parentOf } from '../dom/tree.js';
import { FORM } from './symbols.js';

const guarded = new WeakSet<Element>();

function isChildOfFormHost(node: Node): boolean {
  const parent = parentOf(node);
  return !!parent && FORM in (parent instanceof ShadowRoot ? parent.host : parent);
}

function stopBelowFormHost(event: Event): void {
  if (isChildOfFormHost(event.currentTarget as Node)) event.stopPropagation();
}

/** Keeps `invalid-changed` and `errors-changed` of `source` from reaching the form around it. */
export function stopFieldEvents(source: Element): void {
  const child = findInAncestors(source, (element) => (isChildOfFormHost(element) ? element : null));
  if (!child || guarded.has(child)) return;
  guarded.add(child);
  child.addEventListener('invalid-changed', stopBelowFormHost);
  child.addEventListener('errors-changed', stopBelowFormHost);
}
