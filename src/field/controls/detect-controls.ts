// Decides which elements are form controls, and which of them make up one field.
import { append } from '../../append.js';
import { isNativeControl } from '../../dom/properties.js';
import { findInAncestors } from '../../dom/tree.js';
import { controlDefinitions } from './control-registry.js';
import { controlTypeOf, isRadioGroup, type ThirdPartyElement } from './control-type.js';

/** Whether the user types text into this control, which may be another library's. */
export const takesText = (control: Element): boolean =>
  /^(text|textarea|search|password|email|tel|url)$/.test(controlTypeOf(control));

export const isTextControl = (element: Element): boolean =>
  isNativeControl(element) && takesText(element);

export const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/** Whether a radio leaves its value to another library's radio group around it. */
const isInRadioGroup = (radio: Element): boolean =>
  !!findInAncestors(
    radio,
    (each) => (each.localName.includes('-') && isRadioGroup(each) && holdsValue(each)) || null,
  );

/** An element that is not yet defined may turn out to hold a value. */
const holdsValue = (element: Element): boolean =>
  'value' in element || 'checked' in element || !element.matches(':defined');

/** Whether this is another library's element that holds a value for a form. */
function isThirdPartyControl(element: Element): boolean {
  if (!element.localName.includes('-') || 'typedValue' in element) return false;
  if (controlDefinitions.has(element.localName)) return element.matches(':defined');
  if (!(isFormAssociated(element) || 'getForm' in element) || !holdsValue(element)) return false;
  const type = controlTypeOf(element);
  return type === 'radio' ? !isInRadioGroup(element) : !/^(button|submit|reset)$/.test(type);
}

/** Returns a control's form. Only the `form` of a form-associated element is an element. */
export function formOf(control: ThirdPartyElement): HTMLFormElement | null {
  if (isNativeControl(control) || control.form instanceof HTMLFormElement) return control.form;
  return control.getForm?.() ?? control.closest('form');
}

export function isControl(element: Element): element is HTMLInputElement {
  if (!isNativeControl(element)) return isThirdPartyControl(element);
  return !/^(hidden|submit|reset|button|image)$/.test(controlTypeOf(element));
}

export const nameOf = (control: HTMLInputElement): string | undefined =>
  control.getAttribute('name') ?? (control.name || undefined);

/** Radios and checkboxes of one name make one field; any other control is a field by itself. */
export function groupControls(controls: readonly HTMLInputElement[]): HTMLInputElement[][] {
  const groups = new Map<unknown, HTMLInputElement[]>();
  const owners = new Map<Node, number>();
  for (const control of controls) {
    const name = nameOf(control);
    const type = controlTypeOf(control);
    const owner = formOf(control) ?? control.getRootNode();
    if (!owners.has(owner)) owners.set(owner, owners.size);
    const isGrouped = name && /^(radio|checkbox)$/.test(type);
    append(groups, isGrouped ? `${owners.get(owner)} ${type} ${name}` : control, control);
  }
  return [...groups.values()];
}

export const sameControls = (a: readonly Element[], b: readonly Element[]): boolean =>
  a.length === b.length && a.every((each, index) => each === b[index]);
