// Implements the `defer-hydration` protocol of web components. An element that changes its children
// waits while it has this attribute, so that a framework can hydrate the children as the server
// rendered them.
export const DEFER_HYDRATION = 'defer-hydration';

const observers = new WeakMap<Element, MutationObserver>();

/**
 * Returns true if the element must wait. Its `connectedCallback()` then runs again once the
 * attribute is removed.
 */
export function awaitsHydration(element: Element & { connectedCallback(): void }): boolean {
  observers.get(element)?.disconnect();
  if (!element.hasAttribute(DEFER_HYDRATION)) return false;
  const observer = new MutationObserver(() => {
    if (element.isConnected) element.connectedCallback();
  });
  observer.observe(element, { attributeFilter: [DEFER_HYDRATION] });
  observers.set(element, observer);
  return true;
}
