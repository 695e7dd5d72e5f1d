// The smaller browser APIs that the elements call, and that jsdom or happy-dom lacks.
import { setAttribute } from '../dom/attributes.js';
import { findInAncestors } from '../dom/tree.js';
import { isRendered } from './flat-tree.js';
import { addMissing, documentPrototype, patchMethod, patchProperty } from './patch.js';

const ARIA_PROPERTIES = [
  'ariaCurrent',
  'ariaDisabled',
  'ariaExpanded',
  'ariaHidden',
  'ariaLabel',
  'ariaLive',
  'ariaPosInSet',
  'ariaPressed',
  'ariaSetSize',
];

const attributeFor = (property: string): string =>
  property.replace(/^aria|Elements$/g, (part) => (part === 'aria' ? 'aria-' : '')).toLowerCase();

function reflectAria(): void {
  for (const name of ARIA_PROPERTIES.filter((each) => !(each in Element.prototype))) {
    patchProperty<Element, string | null>(Element.prototype, name, {
      get: ({ self }) => self.getAttribute(attributeFor(name)),
      set: ({ self }, value) => setAttribute(self, attributeFor(name), value ?? undefined),
    });
  }
  for (const name of ['ariaLabelledByElements', 'ariaDescribedByElements']) {
    const assigned = new WeakMap<Element, readonly Element[] | null>();
    patchProperty<Element, readonly Element[] | null>(Element.prototype, name, {
      get({ self }) {
        const root = self.getRootNode() as Partial<Document>;
        const ids = self.getAttribute(attributeFor(name))?.split(/\s+/);
        return assigned.get(self) ?? ids?.flatMap((id) => root.getElementById?.(id) ?? []) ?? null;
      },
      set: ({ self }, elements) => void assigned.set(self, elements),
    });
  }
}

const isVisible = (element: Element): boolean =>
  isRendered(element) && getComputedStyle(element).visibility !== 'hidden';

function installVisibility(): void {
  patchMethod(Element.prototype, 'checkVisibility', ({ self }) => isVisible(self));
  // As in a browser, a hidden field takes no focus and so no keys.
  patchMethod<HTMLElement, HTMLElement['focus']>(
    HTMLElement.prototype,
    'focus',
    ({ self, original }, options) => {
      const isInComponent = findInAncestors(self, ({ shadowRoot }) => shadowRoot);
      if (!isInComponent || isVisible(self)) original(options);
    },
  );
  addMissing(HTMLElement.prototype, {
    togglePopover(this: HTMLElement, isOpen = this.style.display !== 'block'): boolean {
      this.style.display = isOpen ? 'block' : 'none';
      return isOpen;
    },
  });
}

function installDialogs(): void {
  function show(this: HTMLDialogElement): void {
    this.open = true;
  }
  addMissing(HTMLDialogElement.prototype, {
    show,
    showModal: show,
    close(this: HTMLDialogElement, returnValue?: string): void {
      if (!this.open) return;
      this.open = false;
      this.returnValue = returnValue ?? this.returnValue ?? '';
      this.dispatchEvent(new Event('close'));
    },
  });
}

/** Without layout there is nothing to scroll to, nothing at a point, and no change of size. */
function installLayout(): void {
  addMissing(Element.prototype, { scrollIntoView() {} });
  for (const root of [documentPrototype(), ShadowRoot.prototype]) {
    addMissing(root, { elementFromPoint: () => null });
  }
  addMissing(globalThis, {
    ResizeObserver: class ResizeObserver {
      observe(): void {}
      unobserve(): void {}
      disconnect(): void {}
    },
  });
}

const escapeCss = (text: string): string =>
  text.replace(/^\d|(?<=^-)\d|[^\w\-\x80-\uffff]/g, (character) =>
    /[\d\n\r\f]/.test(character) ? `\\${character.charCodeAt(0).toString(16)} ` : `\\${character}`,
  );

/** A `DOMTokenList` cannot be constructed, so `part` borrows one. Changing that list has no effect. */
function reflectParts(): void {
  if (Reflect.has(Element.prototype, 'part')) return;
  patchProperty(Element.prototype, 'part', {
    get: ({ self }) =>
      Object.assign(document.createElement('div'), { className: self.getAttribute('part') ?? '' })
        .classList,
    set: ({ self }, value) => self.setAttribute('part', String(value)),
  });
}

export function installMissingApis(): void {
  reflectParts();
  reflectAria();
  installVisibility();
  installDialogs();
  installLayout();
  // Libraries take `supports` for granted wherever there is a `CSS`.
  addMissing(globalThis, { CSS: { escape: escapeCss, supports: () => false } });
  addMissing(documentPrototype(), { execCommand: () => false });
}
