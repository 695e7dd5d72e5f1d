/**
 * Makes a function that takes elements, and calls `upgraded` once those not yet upgraded may be.
 */
export function awaitUpgrades(onUpgrade: () => void): (element: Element) => void {
  const seen = new WeakSet<Element>();
  const awaitedTags = new Set<string>();

  async function awaitTag(tag: string): Promise<void> {
    awaitedTags.add(tag);
    // A name with a dash may still be one that no element can have.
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
