// `ElementInternals`, and the callbacks of a form-associated custom element. The value stays in the
// internals: a hidden input beside the element would be gathered by a form as one more field.
import { formOwnerOf, isControl, isDisabled, isFormAssociated } from './form-controls.js';
import { patchMethod, patchProperty } from './patch.js';

export type FormValue = string | File | FormData | null;

interface FormCallbacks extends HTMLElement {
  connectedCallback?(): void;
  disconnectedCallback?(): void;
  formAssociatedCallback?(form: HTMLFormElement | null): void;
  formDisabledCallback?(isDisabled: boolean): void;
  formResetCallback?(): void;
}

const VALIDITY_FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
] as const;

const attached = new WeakMap<Element, SimulatedInternals>();

export const internalsOf = (element: Element): SimulatedInternals | undefined =>
  attached.get(element);

class SimulatedInternals {
  readonly states = new Set<string>();
  readonly validity = {} as ValidityState;
  validationMessage = '';
  formValue: FormValue = null;
  readonly #host: FormCallbacks;
  #anchor?: HTMLElement;
  #reportedForm: HTMLFormElement | null = null;
  #reportedDisabled = false;

  constructor(host: HTMLElement) {
    this.#host = host;
    this.setValidity({});
  }

  get shadowRoot(): ShadowRoot | null {
    return this.#host.shadowRoot;
  }

  get form(): HTMLFormElement | null {
    return formOwnerOf(this.#host);
  }

  get labels(): HTMLLabelElement[] {
    const labels = (this.#host.getRootNode() as ParentNode).querySelectorAll('label');
    return [...labels].filter(({ control }) => control === this.#host);
  }

  get willValidate(): boolean {
    return !isDisabled(this.#host) && !this.#host.hasAttribute('readonly');
  }

  setFormValue(value: FormValue): void {
    this.formValue = value;
  }

  setValidity(flags: ValidityStateFlags = {}, message = '', anchor?: HTMLElement): void {
    const valid = !VALIDITY_FLAGS.some((flag) => flags[flag]);
    if (!valid && !message) throw new TypeError('An invalid element needs a message.');
    const entries = VALIDITY_FLAGS.map((flag) => [flag, !!flags[flag]]);
    Object.assign(this.validity, Object.fromEntries(entries), { valid });
    this.validationMessage = valid ? '' : message;
    this.#anchor = anchor;
  }

  checkValidity(): boolean {
    return validateControls([this.#host], false);
  }

  reportValidity(): boolean {
    return validateControls([this.#host], true);
  }

  focusAnchor(): void {
    (this.#anchor ?? this.#host).focus();
  }

  /** Tells the element if its form or its disabled state has changed. */
  runCallbacks(): void {
    const { form } = this;
    if (form !== this.#reportedForm) {
      this.#reportedForm = form;
      this.#host.formAssociatedCallback?.(form);
    }
    if (isDisabled(this.#host) !== this.#reportedDisabled) {
      this.#reportedDisabled = !this.#reportedDisabled;
      this.#host.formDisabledCallback?.(this.#reportedDisabled);
    }
  }

  reset(): void {
    this.#host.formResetCallback?.();
  }
}

/** Returns undefined if the element takes no part in validation. */
export function validityOf(element: Element): ValidityState | undefined {
  if (!isControl(element) || isDisabled(element)) return undefined;
  const { willValidate, validity } = internalsOf(element) ?? (element as HTMLInputElement);
  return willValidate ? validity : undefined;
}

/** Fires `invalid` at each invalid control. A report also focuses the first that is not handled. */
export function validateControls(controls: readonly Element[], reports: boolean): boolean {
  const invalid = controls.filter((each) => validityOf(each)?.valid === false);
  const [first] = invalid.filter((each) =>
    each.dispatchEvent(new Event('invalid', { cancelable: true })),
  );
  if (reports && first) {
    const internals = internalsOf(first);
    if (internals) internals.focusAnchor();
    else (first as HTMLElement).focus();
  }
  return invalid.length === 0;
}

/** Runs the form callbacks when an element comes or goes, and after an attribute has changed. */
function watchFormAssociation(): void {
  const connected = new Set<Element>();
  const observedRoots = new WeakSet<Node>();
  const observer = new MutationObserver(() => {
    for (const element of connected) internalsOf(element)?.runCallbacks();
  });

  function onMoved(element: Element): void {
    const root = element.getRootNode();
    connected[element.isConnected ? 'add' : 'delete'](element);
    if (element.isConnected && !observedRoots.has(root)) {
      observedRoots.add(root);
      observer.observe(root, { subtree: true, attributeFilter: ['disabled', 'form', 'id'] });
    }
    internalsOf(element)?.runCallbacks();
  }

  patchMethod<CustomElementRegistry, CustomElementRegistry['define']>(
    customElements,
    'define',
    ({ original }, name, elementClass, options) => {
      const prototype = elementClass.prototype as FormCallbacks;
      const callbacks = isFormAssociated(prototype)
        ? ['connectedCallback', 'disconnectedCallback']
        : [];
      for (const callback of callbacks) {
        patchMethod<Element, () => void>(prototype, callback, (call) => {
          call.original?.();
          onMoved(call.self);
        });
      }
      original(name, elementClass, options);
    },
  );
}

const isLabelable = (element: Element): boolean =>
  isFormAssociated(element) ||
  element.matches('button, input:not([type=hidden]), meter, output, progress, select, textarea');

function controlOfLabel(label: HTMLLabelElement): Element | null {
  const id = label.getAttribute('for');
  if (id === null) return [...label.querySelectorAll('*')].find(isLabelable) ?? null;
  const root = label.getRootNode() as ParentNode;
  const named = [...root.querySelectorAll('[id]')].find((each) => each.id === id);
  return named && isLabelable(named) ? named : null;
}

export function installElementInternals(): void {
  Reflect.set(globalThis, 'ElementInternals', SimulatedInternals);
  patchMethod(HTMLElement.prototype, 'attachInternals', ({ self }) => {
    if (attached.has(self)) {
      throw new DOMException('The element already has its internals.', 'NotSupportedError');
    }
    return attached.set(self, new SimulatedInternals(self)).get(self);
  });
  patchProperty(HTMLLabelElement.prototype, 'control', { get: ({ self }) => controlOfLabel(self) });
  watchFormAssociation();
}
