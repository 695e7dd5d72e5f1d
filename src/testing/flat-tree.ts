// The flat tree is the page as it is drawn: a shadow root stands in for its host's children, and a
// slot holds the nodes that are assigned to it.
import { patchMethod, patchProperty } from './patch.js';

const manualRoots = new WeakSet<ShadowRoot>();
const manualAssignments = new WeakMap<HTMLSlotElement, readonly Node[]>();

/** jsdom has no manual slots, and those of happy-dom never give up a node. */
export function installManualSlots(): void {
  patchMethod<Element, Element['attachShadow']>(
    Element.prototype,
    'attachShadow',
    ({ original }, init) => {
      const root = original(init);
      if (init.slotAssignment === 'manual') manualRoots.add(root);
      return root;
    },
  );
  patchMethod<HTMLSlotElement, HTMLSlotElement['assign']>(
    HTMLSlotElement.prototype,
    'assign',
    ({ self }, ...nodes) => void manualAssignments.set(self, nodes),
  );
  patchProperty(Element.prototype, 'assignedSlot', {
    get: ({ self }) => (self.parentElement?.shadowRoot && flatParentOf(self)) ?? null,
  });
}

export function assignedNodesOf(slot: HTMLSlotElement): readonly Node[] {
  const root = slot.getRootNode();
  if (!(root instanceof ShadowRoot)) return [];
  if (!manualRoots.has(root)) return slot.assignedNodes();
  return (manualAssignments.get(slot) ?? []).filter((node) => node.parentNode === root.host);
}

export function flatChildrenOf(node: Node): readonly Node[] {
  const assigned = node instanceof HTMLSlotElement ? assignedNodesOf(node) : [];
  return assigned.length > 0 ? assigned : [...((node as Element).shadowRoot ?? node).childNodes];
}

/** Returns null at the top of the tree, and undefined for a host's child that no slot shows. */
export function flatParentOf(node: Node): Element | null | undefined {
  const parent = node.parentNode;
  if (parent instanceof ShadowRoot) return parent.host;
  if (!(parent instanceof Element)) return null;
  if (!parent.shadowRoot) return parent;
  const slots = [...parent.shadowRoot.querySelectorAll('slot')];
  return slots.find((slot) => assignedNodesOf(slot).includes(node));
}

const isCollapsedIn = (parent: Element, child: Element): boolean =>
  parent.matches('details:not([open])') && child.localName !== 'summary';

/** Whether a browser would draw the element, as far as that can be told without layout. */
export function isRendered(element: Element): boolean {
  if (!element.isConnected || element.matches('[hidden], dialog:not([open])')) return false;
  if (getComputedStyle(element).display === 'none') return false;
  const parent = flatParentOf(element);
  if (!parent) return parent === null;
  return !isCollapsedIn(parent, element) && isRendered(parent);
}
