/**
 * Returns a function that watches an element. If the element is a custom element that is not yet
 * upgraded, `onUpgrade` is called when its tag is defined.
 */
export function awaitUpgrades(onUpgrade: () => void): (element: Element) => void {
  const seen = new WeakSet<Element>();
  const awaitedTags = new Set<string>();

  async function awaitTag(tag: string): Promise<void> {
    awaitedTags.add(tag);
    // `whenDefined` rejects if the name has a dash but is not a valid custom element name.
    const defined = await customElements.whenDefined(tag).catch(() => undefined);
    if (!defined) return;
    awaitedTags.delete(tag);
    onUpgrade();
  }

  return (element) => {
    const { localName } = element;
    if (!localName.includes('-') || seen.has(element) || element.matches(':defined')) return;
    seen.add(element);
    if (!awaitedTags.has(localName)) void awaitTag(localName);
  };
}
