// The pseudo-classes that depend on custom elements or on shadow roots.
import { findInAncestors, focusedElement, isInside } from '../dom/tree.js';
import { internalsOf, validityOf } from './element-internals.js';
import { controlsOfForm, isControl, isDisabled } from './form-controls.js';
import { documentPrototype, patchMethod } from './patch.js';

/** Returns undefined for an element that is neither valid nor invalid. */
function isValid(element: Element): boolean | undefined {
  if (!element.matches('form, fieldset')) return validityOf(element)?.valid;
  const controls =
    element instanceof HTMLFormElement ? controlsOfForm(element) : element.querySelectorAll('*');
  return [...controls].every((each) => validityOf(each)?.valid !== false);
}

function hasFocusWithin(element: Element): boolean {
  const focused = focusedElement();
  return !!focused && focused !== document.body && isInside(focused, element);
}

const directionOf = (element: Element): string =>
  findInAncestors(element, (each) => /^(ltr|rtl)$/.exec(each.getAttribute('dir') ?? '')?.[0]) ??
  'ltr';

const PSEUDO_CLASSES: Record<string, (element: Element, argument?: string) => boolean> = {
  defined: (element) =>
    !element.localName.includes('-') ||
    element.constructor === customElements.get(element.localName),
  dir: (element, direction) => directionOf(element) === direction,
  disabled: (element) =>
    isControl(element)
      ? isDisabled(element)
      : !!element.closest('option[disabled], optgroup[disabled]'),
  focus: (element) =>
    hasFocusWithin(element) && (element.getRootNode() as Document).activeElement === element,
  'focus-within': hasFocusWithin,
  invalid: (element) => isValid(element) === false,
  state: (element, name) => !!internalsOf(element)?.states.has(name!),
  valid: (element) => isValid(element) === true,
};

/** Matches a pseudo-class, or else a part of a selector in which a colon starts none. */
const TOKEN = /\\.|\[(?:"[^"]*"|'[^']*'|[^\]])*]|:([\w-]+)(?:\(([\w-]+)\))?/g;

/** Only in a selector without combinators is each pseudo-class about the element being matched. */
function needsRewriting(selector: string): boolean {
  if (!selector.includes?.(':') || selector.includes(':has(')) return false;
  const names = [...selector.matchAll(TOKEN)].map(([, name]) => name ?? '');
  const hasCombinator = /[\s>+~]/.test(selector.replace(TOKEN, '*').replace(/\s*,\s*/g, ','));
  return !hasCombinator && names.some((name) => Object.hasOwn(PSEUDO_CLASSES, name));
}

/** Replaces each of the pseudo-classes with a selector that matches everything or nothing. */
const rewrite = (selector: string, element: Element): string =>
  selector.replace(TOKEN, (token, name: string = '', argument?: string) => {
    if (!Object.hasOwn(PSEUDO_CLASSES, name)) return token;
    return PSEUDO_CLASSES[name]!(element, argument) ? ':is(*)' : ':not(*)';
  });

export function installSelectors(): void {
  patchMethod<Element, (selector: string) => boolean>(
    Element.prototype,
    'matches',
    ({ self, original }, selector) =>
      original(needsRewriting(selector) ? rewrite(selector, self) : selector),
  );
  for (const prototype of [Element.prototype, documentPrototype()]) {
    patchMethod<ParentNode, (selector: string) => Element | null>(
      prototype,
      'querySelector',
      ({ self, original }, selector) => {
        if (!needsRewriting(selector)) return original(selector);
        return [...self.querySelectorAll('*')].find((each) => each.matches(selector)) ?? null;
      },
    );
  }
}
