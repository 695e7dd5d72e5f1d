/** Runs `callback` once the page has loaded, and so after the page's scripts have run. */
export function whenLoaded(callback: () => void): void {
  if (document.readyState === 'complete') queueMicrotask(callback);
  else addEventListener('load', callback, { once: true });
}

/** Whether the parser has got past the element's end tag. */
export function isParsed(element: Element): boolean {
  if (document.readyState !== 'loading') return true;
  for (let node: Node | null = element; node; node = node.parentNode) {
    if (node.nextSibling) return true;
  }
  return false;
}

/** Whether the user has come to this page with Back or Forward. */
export function isHistoryVisit(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type === 'back_forward';
}
