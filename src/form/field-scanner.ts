import { isNativeControl } from '../dom/properties.js';
import { controlsOf, findInAncestors } from '../dom/tree.js';
import { awaitUpgrades } from '../dom/upgrades.js';
import { controlListeners } from '../field/controls/control-registry.js';
import { formOf, groupControls, isControl, isKitInput } from '../field/controls/detect-controls.js';
import { fieldOf } from '../field/field-of.js';
import { PlainFields } from './plain-fields.js';
import { FORM, VIEW } from './symbols.js';

/** Attributes by which an element takes part in a form without being a control. */
const MARKER_ATTRIBUTES = ['data-disable-when', 'data-show-when', 'data-error-for'];

const activeScanners = new Set<FieldScanner>();

/** Recreates the fields of all plain controls. Call this after `optionsReaders` has changed. */
export function rescanForms(): void {
  for (const scanner of activeScanners) {
    scanner.release();
    scanner.scan();
  }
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
function needsScan(record: MutationRecord): boolean {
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
  return !!findInAncestors(target, (element) => isControl(element) || null);
}

/**
 * Finds the elements in a form's host, including those in open shadow roots, and creates a field
 * for each plain control.
 */
export class FieldScanner {
  /** Each element's index in page order. */
  #pageOrder = new Map<Element, number>();
  readonly #host: Element;
  readonly #onScanned: (elements: readonly Element[]) => void;
  readonly #plainFields = new PlainFields();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #rescan = (): void => this.scan();
  readonly #awaitUpgrade = awaitUpgrades(this.#rescan);

  constructor(host: Element, scanned: (elements: readonly Element[]) => void) {
    this.#host = host;
    this.#onScanned = scanned;
  }

  start(): void {
    activeScanners.add(this);
    controlListeners.add(this.#rescan);
    this.scan();
  }

  stop(): void {
    activeScanners.delete(this);
    controlListeners.delete(this.#rescan);
    this.#observer.disconnect();
    this.#pageOrder.clear();
    // The form may only be moving, in which case its controls keep their state.
    queueMicrotask(() => {
      if (!activeScanners.has(this)) this.release();
    });
  }

  release(): void {
    this.#plainFields.update([]);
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
    if (!activeScanners.has(this)) return;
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
    this.#plainFields.update(groupControls(controls));
    this.#onScanned([...this.#pageOrder.keys()]);
  }

  #observe(root: Node): void {
    const attributeFilter = [...MARKER_ATTRIBUTES, 'type', 'form', 'novalidate'];
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter });
  }

  #onMutations(records: MutationRecord[]): void {
    if (records.some(needsScan)) this.scan();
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
    if (!isControl(element)) return 'typedValue' in element || VIEW in element;
    // A nameless input in a shadow root is part of its component, like a picker's search box.
    const standsAlone = !!element.getAttribute('name') || !inShadow;
    const belongsHere = !element.hasAttribute('form') || this.#host.contains(formOf(element));
    const isUnclaimed = !field || this.#plainFields.has(field);
    if (standsAlone && belongsHere && isUnclaimed) controls.push(element);
    return true;
  }
}
