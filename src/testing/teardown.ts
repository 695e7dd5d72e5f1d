// When a test file ends, jsdom empties the page and Vitest removes the DOM's globals. The elements'
// observers would hear of that change afterwards, and throw.
import { isCalledByKit } from './caller.js';

export function stopObserversWithPage(): void {
  const page = document;
  function construct(
    original: typeof MutationObserver,
    [callback]: [MutationCallback],
    newTarget: typeof MutationObserver,
  ): object {
    const whileOpen: MutationCallback = (records, observer) => {
      if (globalThis.document === page) callback(records, observer);
    };
    const used = isCalledByKit(construct) ? whileOpen : callback;
    return Reflect.construct(original, [used], newTarget);
  }
  globalThis.MutationObserver = new Proxy<typeof MutationObserver>(MutationObserver, { construct });
}
