import { isNativeControl } from '../dom/properties.js';
import { controlsOf, findInAncestors } from '../dom/tree.js';
import { awaitUpgrades } from '../dom/upgrades.js';
import { groupControls, isControl, isKitInput } from '../field/controls/detect-controls.js';
import { fieldOf } from '../field/field-of.js';
import { PlainFields } from './plain-fields.js';
import { FORM, VIEW } from './symbols.js';

/** Attributes by which an element takes part in a form without being a control. */
const MARKER_ATTRIBUTES = ['data-disable-when', 'data-show-when', 'data-error-for'];

const activeScanners = new Set<FieldScanner>();

/** Gathers every plain control afresh, after the adopters have changed. */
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
 * Plain markup, such as a counter that the page redraws at each key, is no reason to walk the form.
 */
function needsScan(record: MutationRecord): boolean {
  const { type, target, attributeName, addedNodes, removedNodes } = record;
  // A form that has just been given its novalidate is no news.
  if (attributeName === 'novalidate') return !(target as HTMLFormElement).noValidate;
  if (type === 'attributes') return true;
  const elements = [...addedNodes, ...removedNodes].filter((node) => node instanceof Element);
  if (elements.length === 0) return false;
  const hasRelevantDescendant = (element: Element): boolean =>
    [...element.querySelectorAll('*')].some(isRelevant);
  if (elements.some((element) => isRelevant(element) || hasRelevantDescendant(element)))
    return true;
  // Inside a control it may be an option.
  return !!findInAncestors(target, (element) => isControl(element) || null);
}

/**
 * Finds what lies in a form's host, in open shadow roots too, and makes fields of plain controls.
 */
export class FieldScanner {
  /** Each element's place in the page. */
  #pageOrder = new Map<Element, number>();
  readonly #host: Element;
  readonly #onScanned: (elements: readonly Element[]) => void;
  readonly #plainFields = new PlainFields();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #awaitUpgrade = awaitUpgrades(() => this.scan());

  constructor(host: Element, scanned: (elements: readonly Element[]) => void) {
    this.#host = host;
    this.#onScanned = scanned;
  }

  start(): void {
    activeScanners.add(this);
    this.scan();
  }

  stop(): void {
    activeScanners.delete(this);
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

  /** In a closed shadow root, an element takes the place of the nearest that the walk could see. */
  pageOrderOf(element: Element): number {
    return findInAncestors(element, (each) => this.#pageOrder.get(each)) ?? this.#pageOrder.size;
  }

  /** Takes in changes of the page that the observer has not reported yet. */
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
    // Controls that name one of these forms from outside.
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

  /** Tells whether the element's shadow root is its own affair. */
  #visit(element: Element, controls: HTMLInputElement[], inShadow: boolean): boolean {
    this.#pageOrder.set(element, this.#pageOrder.size);
    const field = fieldOf(element);
    if (field?.state.isStarted) field.updateScope();
    if (isKitInput(element)) return true;
    this.#awaitUpgrade(element);
    (element as { [VIEW]?: () => void })[VIEW]?.();
    if (!isControl(element)) return 'typedValue' in element || VIEW in element;
    // A nameless input inside a component is part of it, such as the search box of a picker.
    const standsAlone = !!element.getAttribute('name') || !inShadow;
    const belongsHere = !element.hasAttribute('form') || this.#host.contains(element.form);
    const isUnclaimed = !field || this.#plainFields.has(field);
    if (standsAlone && belongsHere && isUnclaimed) controls.push(element);
    return true;
  }
}
