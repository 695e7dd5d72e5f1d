// Checks whether the user can see an element, and brings it into view.
import { isInside, parentOf } from './tree.js';

export const isVisible = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true });

/** Opens each `<details>` around a node, since collapsed content cannot take the focus. */
export function openAncestorDetails(start: Node): void {
  for (let node: Node | undefined = start; node; node = parentOf(node)) {
    if (node instanceof HTMLDetailsElement) node.open = true;
  }
}

/** Scrolls the element into view if its top or bottom is off screen or covered, as by a header. */
export function scrollIntoViewIfObscured(element: Element): void {
  const { left, width, top, bottom, height } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document | ShadowRoot;
  function isVisibleAt(y: number): boolean {
    const topmost = root.elementFromPoint(left + width / 2, y);
    return !!topmost && isInside(topmost, element);
  }
  if (isVisibleAt(top + 1) && isVisibleAt(bottom - 1)) return;
  const isTall = height > innerHeight / 2;
  element.scrollIntoView({ block: isTall ? 'start' : 'center' });
  if (isTall && !isVisibleAt(element.getBoundingClientRect().top + 1)) {
    scrollBy(0, -innerHeight / 4);
  }
}

/** Focuses an element that may not be focusable, with a `tabindex` that is removed on blur. */
export function focusContainer(element: HTMLElement, options?: FocusOptions): void {
  if (element.hasAttribute('tabindex')) return element.focus(options);
  const { outline } = element.style;
  element.tabIndex = -1;
  element.style.outline = 'none';
  element.focus(options);
  element.addEventListener('blur', function cleanUp() {
    // The window has lost the focus, not the element.
    if ((element.getRootNode() as Document).activeElement === element) return;
    element.removeEventListener('blur', cleanUp);
    element.removeAttribute('tabindex');
    element.style.outline = outline;
  });
}
