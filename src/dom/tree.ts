// Helpers that find nodes in the page, across shadow roots.
import { normalizeLocale } from '../messages/locale.js';

/**
 * Returns the parent node, or a shadow root's host. It reads through the prototype, since a form's
 * named controls can hide the form's properties and make each access slow.
 */
export function parentOf(node: Node): Node | undefined {
  if (node instanceof ShadowRoot) return node.host;
  return Reflect.get(Node.prototype, 'parentNode', node) ?? undefined;
}

export const controlsOf = (form: EventTarget | null): HTMLFormControlsCollection =>
  Reflect.get(HTMLFormElement.prototype, 'elements', form);

/** Calls `pick` on `start` and each ancestor, and returns the first result that is not nullish. */
export function findInAncestors<T>(
  start: Node,
  pick: (element: Element) => T | null | undefined,
): T | undefined {
  for (let node: Node | undefined = start; node; node = parentOf(node)) {
    const found = node instanceof Element ? pick(node) : undefined;
    if (found !== null && found !== undefined) return found;
  }
  return undefined;
}

/** Returns a control's labels. `labels` searches the whole tree, so it is read only with an id. */
export function labelsOf(
  control: Element,
  source = control as { labels?: NodeList | null },
): HTMLLabelElement[] {
  if (control.id) return [...(source.labels ?? [])] as HTMLLabelElement[];
  const wrappingLabel = control.closest('label');
  return wrappingLabel?.control === control ? [wrappingLabel] : [];
}

export const browserLocale = (): string => normalizeLocale(navigator.language) || 'en';

const langOf = (element: Element): string | null =>
  Element.prototype.getAttribute.call(element, 'lang');

export const localeAt = (node: Node): string =>
  normalizeLocale(findInAncestors(node, langOf) ?? '') || browserLocale();

/** Whether a `blur` event means that the user left the input, rather than the window. */
export const isBlurred = (input: Element): boolean =>
  (input.getRootNode() as Document).activeElement !== input;

export const isInside = (node: Node, ancestor: Element): boolean =>
  !!findInAncestors(node, (element) => element === ancestor || null);

/** Returns the focused element, looking inside open shadow roots. */
export function focusedElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export function isSubmitButton(element: unknown): element is HTMLButtonElement {
  const isButtonOrInput =
    element instanceof HTMLButtonElement || element instanceof HTMLInputElement;
  return isButtonOrInput && /^(submit|image)$/.test(element.type);
}

/**
 * Shares capturing listeners on a document or shadow root. Call the returned function with 1 to
 * start using a root and -1 to stop. The listeners stay while the count is above zero.
 */
export function sharedRootListeners(
  listeners: Record<string, (event: Event) => void>,
): (root: Node, change: 1 | -1) => void {
  const useCounts = new WeakMap<Node, number>();
  return (root, change) => {
    const before = useCounts.get(root) ?? 0;
    const now = before + change;
    useCounts.set(root, now);
    if (before > 0 && now > 0) return;
    for (const [type, listener] of Object.entries(listeners)) {
      if (now > 0) root.addEventListener(type, listener, true);
      else root.removeEventListener(type, listener, true);
    }
  };
}
