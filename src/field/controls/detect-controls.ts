// Decides which elements are form controls, and which of them make up one field.
import { append } from '../../append.js';
import { isNativeControl } from '../../dom/properties.js';
import { FIELD } from '../field-of.js';

const typeOf = (element: Element): string => (element as HTMLInputElement).type;

export function isTextControl(element: Element): boolean {
  if (element.localName === 'textarea') return true;
  return (
    element.localName === 'input' && /^(text|search|password|email|tel|url)$/.test(typeOf(element))
  );
}

/** Whether this is another library's form-associated element that holds a value. */
function isThirdPartyControl(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  if (!formAssociated || 'typedValue' in element) return false;
  const holdsValue = 'value' in element || 'checked' in element;
  return holdsValue && !/^(button|submit|reset)$/.test(typeOf(element));
}

export function isControl(element: Element): element is HTMLInputElement {
  if (!isNativeControl(element)) return isThirdPartyControl(element);
  return !/^(hidden|submit|reset|button|image)$/.test(typeOf(element));
}

/** Whether this is one of the kit's own elements, with its input in its shadow root. */
export const isKitInput = (element: Element): boolean =>
  FIELD in element && 'typedValue' in element;

/** Radios and checkboxes of one name make one field; any other control is a field by itself. */
export function groupControls(controls: readonly HTMLInputElement[]): HTMLInputElement[][] {
  const groups = new Map<unknown, HTMLInputElement[]>();
  const owners = new Map<Node, number>();
  for (const control of controls) {
    const { name, type } = control;
    const owner = control.form ?? control.getRootNode();
    if (!owners.has(owner)) owners.set(owner, owners.size);
    const isGrouped = name && /^(radio|checkbox)$/.test(type);
    append(groups, isGrouped ? `${owners.get(owner)} ${type} ${name}` : control, control);
  }
  return [...groups.values()];
}

export const sameControls = (a: readonly Element[], b: readonly Element[]): boolean =>
  a.length === b.length && a.every((each, index) => each === b[index]);
