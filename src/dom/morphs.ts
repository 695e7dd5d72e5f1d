// Detects morphs, in which a library such as Turbo, htmx or Livewire makes live elements match a
// server's HTML. That HTML lacks the state attributes, so a lost state attribute reveals a morph.
import { STATE_ATTRIBUTES } from './state-reflector.js';

export interface MorphTarget {
  /** Called after any change of the host's state attributes, even one that the host made. */
  restoreAfterMorph(): void;
}

export const morphTargets = new WeakMap<Node, MorphTarget>();

let observer: MutationObserver | undefined;

function restoreTargets(records: MutationRecord[]): void {
  for (const host of new Set(records.map(({ target }) => target))) {
    morphTargets.get(host)?.restoreAfterMorph();
  }
}

export function watchMorphs(root: Node): void {
  observer ??= new MutationObserver(restoreTargets);
  observer.observe(root, { subtree: true, attributeFilter: STATE_ATTRIBUTES });
}
