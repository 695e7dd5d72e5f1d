// Shows Testing Library the flat tree, so that its queries, matchers and keys reach into shadow
// roots. All other code sees the DOM as it would in a browser.
import { focusedElement } from '../dom/tree.js';
import { fieldOf } from '../field/field-of.js';
import { isCalledByTestingLibrary } from './caller.js';
import { internalsOf } from './element-internals.js';
import { assignedNodesOf, flatChildrenOf, flatParentOf } from './flat-tree.js';
import { isFormAssociated } from './form-controls.js';
import { documentPrototype, patchMethod, patchProperty } from './patch.js';

/** The queries for a label or a placeholder use these selectors. */
const FIELD_QUERIES = ['*', '[aria-label]', '[placeholder]'];

/** The elements repeat their messages for screen readers, in a description and in a live region. */
function isSpokenCopy(element: HTMLElement): boolean {
  if (element.localName !== 'span') return false;
  const isLiveRegion = element.ariaLive === 'polite' && element.style.clipPath === 'inset(50%)';
  return isLiveRegion || (!!element.hidden && element.hasAttribute('data-description'));
}

/** An element updates in a microtask, which a test's next line does not wait for. */
function finishRendering(node: Node): void {
  const host = node as Element & { isUpdatePending?: boolean; performUpdate?: () => void };
  if (isFormAssociated(host)) internalsOf(host)?.runCallbacks();
  if (host.shadowRoot && host.isUpdatePending) host.performUpdate?.();
}

function flatDescendantsOf(node: Node): Element[] {
  finishRendering(node);
  return flatChildrenOf(node)
    .filter((child) => child instanceof Element)
    .filter((child) => !isSpokenCopy(child as HTMLElement))
    .flatMap((child) => [child, ...flatDescendantsOf(child)]);
}

/** Whether a query would take the element for something that the user does not see. */
function isMisleading(element: Element, selector: string): boolean {
  // A slot that is filled does not show its own text.
  if (element instanceof HTMLSlotElement) return assignedNodesOf(element).length > 0;
  // The list of a lookup has its field's label, and is empty while it is closed.
  if (element.classList.contains('validated-listbox')) {
    return !element.hasChildNodes() || FIELD_QUERIES.includes(selector);
  }
  // A field passes its label and its placeholder on to its input, and must be found only once.
  const isFieldHost = !!element.shadowRoot && !!fieldOf(element);
  return isFieldHost && FIELD_QUERIES.includes(selector);
}

function shownTextOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches('[aria-hidden=true]')) return '';
  return fieldOf(node) ? '' : flatChildrenOf(node).map(shownTextOf).join('');
}

/** Returns labels with the text that names the input: with slotted text, without the asterisk. */
function plainLabelsOf(input: HTMLInputElement, labels: Iterable<Element>): Element[] {
  return [...(input.ariaLabelledByElements ?? labels)]
    .map((label) => shownTextOf(label).trim())
    .filter(Boolean)
    .map((textContent) => Object.assign(document.createElement('label'), { textContent }));
}

function showFlatTree(): void {
  for (const prototype of [Element.prototype, documentPrototype()]) {
    patchMethod<ParentNode, (selector: string) => Iterable<Element>>(
      prototype,
      'querySelectorAll',
      ({ self, original, callee }, selector) => {
        if (!isCalledByTestingLibrary(callee)) return original(selector);
        const inScope = new Set(original(selector));
        const matches = (each: Element): boolean => inScope.has(each) || each.matches(selector);
        return flatDescendantsOf(self).filter(
          (each) => matches(each) && !isMisleading(each, selector),
        );
      },
    );
  }
  patchProperty<Node, Element | null>(Node.prototype, 'parentElement', {
    get({ self, original, callee }) {
      const parent = original();
      const isAtBoundary = parent ? !!parent.shadowRoot : self.parentNode instanceof ShadowRoot;
      if (!isAtBoundary || !isCalledByTestingLibrary(callee)) return parent;
      if (parent) finishRendering(parent);
      // What no slot shows gets a hidden parent, so that it does not count as visible.
      return flatParentOf(self) ?? Object.assign(document.createElement('div'), { hidden: true });
    },
  });
  patchProperty<Document, Element | null>(documentPrototype(), 'activeElement', {
    get({ original, callee }) {
      const active = original();
      return active?.shadowRoot && isCalledByTestingLibrary(callee) ? focusedElement() : active;
    },
  });
  patchProperty<HTMLInputElement, NodeListOf<Element> | null>(
    HTMLInputElement.prototype,
    'labels',
    {
      get({ self, original, callee }) {
        const isOfField = !!fieldOf((self.getRootNode() as Partial<ShadowRoot>).host);
        if (!isOfField || !isCalledByTestingLibrary(callee)) return original();
        return plainLabelsOf(self, original() ?? []);
      },
    },
  );
}

/**
 * user-event keeps its own copy of an input's text and selection, under these symbols. It misses a
 * write through the prototype's setter, which is how a field formats its text.
 */
const USER_EVENT_STATE = ['Displayed value in UI', 'Displayed selection in UI'];

function forgetStaleText(): void {
  for (const prototype of [HTMLInputElement.prototype, HTMLTextAreaElement.prototype]) {
    patchProperty<Element, string>(prototype, 'value', {
      set({ self, original, callee }, value) {
        original(value);
        const keys = Object.getOwnPropertySymbols(self).filter(({ description = '' }) =>
          USER_EVENT_STATE.includes(description),
        );
        if (keys.length === 0 || isCalledByTestingLibrary(callee)) return;
        for (const key of keys) Reflect.set(self, key, undefined);
      },
    });
  }
}

export function adaptTestingLibrary(): void {
  showFlatTree();
  forgetStaleText();
}
