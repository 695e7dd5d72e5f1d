import { isNativeControl } from '../dom/properties.js';
import { controlsOf, findInAncestors } from '../dom/tree.js';
import { awaitUpgrades } from '../dom/upgrades.js';
import { fieldOf, isKitInput } from '../field/field-of.js';
import { FORM, VIEW } from './symbols.js';

/** Attributes by which an element takes part in a form without being a control. */
const MARKER_ATTRIBUTES = ['data-disable-when', 'data-show-when', 'data-error-for'];

/** Makes fields of the controls that a scan finds. */
export interface ControlCollector {
  isControl(element: Element): boolean;
  collect(controls: readonly HTMLInputElement[]): void;
}

function isRelevant(element: Element): boolean {
  const mayHoldControls = element.localName.includes('-') || !!element.shadowRoot;
  const isMarked = MARKER_ATTRIBUTES.some((name) => element.hasAttribute(name));
  return (
    element instanceof HTMLFormElement || isNativeControl(element) || mayHoldControls || isMarked
  );
}

/**
 * Whether a mutation may affect the form. Other markup, such as a counter that the page renders at
 * each key, must not cause a scan.
 */
function needsScan(record: MutationRecord, collector?: ControlCollector): boolean {
  const { type, target, attributeName, addedNodes, removedNodes } = record;
  // The form sets `novalidate` itself, so only a removal matters.
  if (attributeName === 'novalidate') return !(target as HTMLFormElement).noValidate;
  if (type === 'attributes') return true;
  const elements = [...addedNodes, ...removedNodes].filter((node) => node instanceof Element);
  if (elements.length === 0) return false;
  const hasRelevantDescendant = (element: Element): boolean =>
    [...element.querySelectorAll('*')].some(isRelevant);
  if (elements.some((element) => isRelevant(element) || hasRelevantDescendant(element))) {
    return true;
  }
  // An element inside a control may be an `<option>`.
  return !!findInAncestors(target, (element) => collector?.isControl(element) || null);
}

/** Finds the elements in a form's host, including those in open shadow roots. */
export class FieldScanner {
  collector?: ControlCollector;
  /** Each element's index in page order. */
  #pageOrder = new Map<Element, number>();
  #isActive = false;
  readonly #host: Element;
  readonly #onScanned: (elements: readonly Element[]) => void;
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #awaitUpgrade = awaitUpgrades(() => this.scan());

  constructor(host: Element, scanned: (elements: readonly Element[]) => void) {
    this.#host = host;
    this.#onScanned = scanned;
  }

  start(): void {
    this.#isActive = true;
    this.scan();
  }

  stop(): void {
    this.#isActive = false;
    this.#observer.disconnect();
    this.#pageOrder.clear();
  }

  /** An element in a closed shadow root gets the index of its nearest scanned ancestor. */
  pageOrderOf(element: Element): number {
    return findInAncestors(element, (each) => this.#pageOrder.get(each)) ?? this.#pageOrder.size;
  }

  /** Handles the mutations that the observer has not reported yet. */
  flushMutations(): void {
    this.#onMutations(this.#observer.takeRecords());
  }

  scan(): void {
    if (!this.#isActive) return;
    const controls: HTMLInputElement[] = [];
    this.#pageOrder = new Map();
    this.#observer.takeRecords();
    this.#observe(this.#host);
    this.#walk(this.#host, controls, false);
    // Add the controls outside the host whose `form` attribute names one of these forms.
    const forms = [...this.#pageOrder.keys()].filter((each) => each instanceof HTMLFormElement);
    for (const element of forms.flatMap((form) => [...controlsOf(form)])) {
      if (!this.#pageOrder.has(element)) this.#visit(element, controls, false);
    }
    this.collector?.collect(controls);
    this.#onScanned([...this.#pageOrder.keys()]);
  }

  #observe(root: Node): void {
    const attributeFilter = [...MARKER_ATTRIBUTES, 'type', 'form', 'novalidate'];
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter });
  }

  #onMutations(records: MutationRecord[]): void {
    if (records.some((record) => needsScan(record, this.collector))) this.scan();
  }

  #walk(element: Element, controls: HTMLInputElement[], inShadow: boolean): void {
    if (element !== this.#host && FORM in element) return;
    const skipsShadowRoot = this.#visit(element, controls, inShadow);
    const { shadowRoot } = element;
    if (shadowRoot && !skipsShadowRoot) {
      this.#observe(shadowRoot);
      this.#walkChildren(shadowRoot, controls, true);
    }
    this.#walkChildren(element, controls, inShadow);
  }

  #walkChildren(parent: ParentNode, controls: HTMLInputElement[], inShadow: boolean): void {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      this.#walk(child, controls, inShadow);
    }
  }

  /** Returns true if the scan must not enter the element's shadow root. */
  #visit(element: Element, controls: HTMLInputElement[], inShadow: boolean): boolean {
    this.#pageOrder.set(element, this.#pageOrder.size);
    const field = fieldOf(element);
    if (field?.state.isStarted) field.updateScope();
    if (isKitInput(element)) return true;
    this.#awaitUpgrade(element);
    (element as { [VIEW]?: () => void })[VIEW]?.();
    if (!this.collector?.isControl(element)) return 'typedValue' in element || VIEW in element;
    // A nameless input in a shadow root is part of its component, like a picker's search box.
    if (element.getAttribute('name') || !inShadow) controls.push(element as HTMLInputElement);
    return true;
  }
}
