// A listener on a form's host hears the form's verdict only. Stopping the others just below the
// host works even for a listener that came before its upgrade.
import { findInAncestors, parentOf } from '../dom/tree.js';
import { FORM } from './symbols.js';

const guarded = new WeakSet<Element>();

function isChildOfFormHost(node: Node): boolean {
  const parent = parentOf(node);
  return !!parent && FORM in (parent instanceof ShadowRoot ? parent.host : parent);
}

function stopAtFormHost(event: Event): void {
  if (isChildOfFormHost(event.currentTarget as Node)) event.stopPropagation();
}

/** Keeps the verdicts of `source` from the form around it. */
export function stopFieldEvents(source: Element): void {
  const child = findInAncestors(source, (element) => (isChildOfFormHost(element) ? element : null));
  if (!child || guarded.has(child)) return;
  guarded.add(child);
  child.addEventListener('invalid-changed', stopAtFormHost);
  child.addEventListener('errors-changed', stopAtFormHost);
}
