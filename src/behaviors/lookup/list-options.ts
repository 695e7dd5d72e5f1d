// Reads the options of a list or a `<datalist>`. Both may change, and many rows may share one.
import { sameValue } from '../../model/path.js';
import { KnownOptions, toListboxOption, type LookupOption } from './options.js';

const byList = new WeakMap<object, { items: readonly LookupOption[]; known: KnownOptions }>();

/** Returns the same object for as long as the list has the same items. */
export function optionsOfList(list: readonly LookupOption[]): KnownOptions {
  if (!sameValue(byList.get(list)?.items, list)) {
    byList.set(list, { items: [...list], known: new KnownOptions(list.map(toListboxOption)) });
  }
  return byList.get(list)!.known;
}

const NO_OPTIONS = new KnownOptions();
const byDatalist = new WeakMap<Element, KnownOptions>();

/** Returns the options of the `<datalist>` that the element's `data-options` names. */
export function optionsOfDatalist(host: HTMLElement): KnownOptions {
  const root = host.getRootNode() as Partial<Document>;
  const list = root.getElementById?.(host.dataset.options ?? '');
  if (!(list instanceof HTMLDataListElement)) return NO_OPTIONS;
  if (!byDatalist.has(list)) {
    const options = [...list.options].filter(({ disabled }) => !disabled);
    const labelled = options.map(({ value, label }) => ({ value, label: label || value }));
    byDatalist.set(list, new KnownOptions(labelled));
  }
  return byDatalist.get(list)!;
}

const listenersByRoot = new WeakMap<Node, Set<() => void>>();

function observeDatalists(root: Node): Set<() => void> {
  const listeners = new Set<() => void>();
  new MutationObserver((records) => {
    for (const { target } of records) {
      const list = (target instanceof Element ? target : target.parentElement)?.closest('datalist');
      if (list) byDatalist.delete(list);
    }
    for (const listener of listeners) listener();
  }).observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['id', 'value', 'label', 'disabled', 'data-options'],
  });
  listenersByRoot.set(root, listeners);
  return listeners;
}

/**
 * Calls `listener` whenever a datalist in this root may have come, gone or changed. Returns a
 * function that stops this.
 */
export function watchDatalists(root: Node, listener: () => void): () => void {
  const listeners = listenersByRoot.get(root) ?? observeDatalists(root);
  listeners.add(listener);
  return () => listeners.delete(listener);
}
