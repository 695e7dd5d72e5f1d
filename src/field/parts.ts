// Adds a behavior's elements to a field: in its shadow root or, after attach(), beside the input.
import { addStyles } from '../dom/styles.js';
import type { Field } from './field.js';

/**
 * Where a part goes: at the `end` of the box around the input, `below` the field, or `beside` the
 * input, in the same tree.
 */
export type PartPlace = 'end' | 'below' | 'beside';

function insert({ host, input }: Field, element: Element, place: PartPlace): void {
  const root = host === input ? null : host.shadowRoot;
  const isOwnInput = input.getRootNode() === root;
  if (!root || (place === 'beside' && !isOwnInput)) {
    let last = input.closest('label') ?? input;
    while (last.nextElementSibling?.classList.contains('validated-part')) {
      last = last.nextElementSibling as HTMLLabelElement;
    }
    last.after(element);
  } else if (place === 'end') {
    root.querySelector('[part=control]')!.append(element);
  } else {
    root.append(element);
  }
}

/**
 * Adds an element to a field, with a style sheet for it. Returns the function that removes it.
 * @example behavior((field) => addPart(field, document.createElement('meter'), 'below'));
 */
export function addPart(field: Field, element: Element, place: PartPlace, css = ''): () => void {
  const { hasUpdated = true, updateComplete } = field.host as {
    hasUpdated?: boolean;
    updateComplete?: Promise<unknown>;
  };
  let wasAdded = false;
  let isRemoved = false;
  function add(): void {
    if (isRemoved || element.isConnected) return;
    wasAdded = true;
    insert(field, element, place);
    if (css) addStyles(element, css);
  }
  element.classList.add('validated-part');
  if (hasUpdated) add();
  else void updateComplete!.then(add);
  // Add the part again after a morph, which removes whatever the server did not render.
  const stop = field.watch(() => {
    if (wasAdded && field.input.isConnected) add();
  });
  return () => {
    isRemoved = true;
    stop();
    element.remove();
  };
}
