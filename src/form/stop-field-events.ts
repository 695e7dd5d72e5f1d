// A listener on a form's host hears the form's verdict only. Stopping the others just below the
// host works even for a listener that came before its upgrade.
import { findInAncestors, parentOf } from '../dom/tree.js';
import { FORM } from './symbols.js';

const guarded = new WeakSet<Element>();

function isBelowForm(node: Node): boolean {
  const parent = parentOf(node);
  return !!parent && FORM in (parent instanceof ShadowRoot ? parent.host : parent);
}

function stop(event: Event): void {
  if (isBelowForm(event.currentTarget as Node)) event.stopPropagation();
}

/** Keeps the verdicts of `source` from the form around it. */
export function stopFieldEvents(source: Element): void {
  const below = findInAncestors(source, (element) => (isBelowForm(element) ? element : null));
  if (!below || guarded.has(below)) return;
  guarded.add(below);
  below.addEventListener('invalid-changed', stop);
  below.addEventListener('errors-changed', stop);
}
