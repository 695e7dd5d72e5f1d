// Finds the entry points that a page's markup uses. The elements ask for the rest themselves.

/** Returns what an element uses. Asking for it now saves a round trip after the element has come. */
function entriesOfElement(element: Element, tag: string): string[] {
  const valueOf = (name: string): string => element.getAttribute(name)?.toLowerCase() ?? '';
  const behaviors = `${valueOf('behaviors')} ${valueOf('mode')}`.split(/[\s,]+/);
  return [
    tag,
    `types/${valueOf('type')}`,
    ...behaviors.map((name) => `behaviors/${name}`),
    ...(element.hasAttribute('imask') ? ['imask'] : []),
    ...(element.querySelector('[data-show-when]') && tag === 'validated-form'
      ? ['features/conditions']
      : []),
  ];
}

export interface MarkupScan {
  /** Returns the kit's own name for a tag of the page, or undefined for any other tag. */
  kitTagOf(localName: string): string | undefined;
  /** Called with each open shadow root of the page's own components. */
  onShadowRoot?(root: ShadowRoot): void;
}

/** Yields the entry points that the markup at and below `root` uses, some more than once. */
export function* usedEntries(root: ParentNode, scan: MarkupScan): Generator<string> {
  for (const element of [root, ...root.querySelectorAll('*')]) {
    if (!(element instanceof Element)) continue;
    const tag = scan.kitTagOf(element.localName);
    if (tag) {
      yield* entriesOfElement(element, tag);
    } else if (element.shadowRoot) {
      scan.onShadowRoot?.(element.shadowRoot);
      yield* usedEntries(element.shadowRoot, scan);
    }
  }
}
