// What HTML says of a form's controls, whether they are native or custom.

const NATIVE_CONTROLS = /^(button|fieldset|input|object|output|select|textarea)$/;

export const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

export const isControl = (element: Element): boolean =>
  NATIVE_CONTROLS.test(element.localName) || isFormAssociated(element);

export function formOwnerOf(control: Element): HTMLFormElement | null {
  const id = control.getAttribute('form');
  if (id === null || !control.isConnected) return control.closest('form');
  const named = (control.getRootNode() as Document).getElementById(id);
  return named instanceof HTMLFormElement ? named : null;
}

/** Returns the form's controls in tree order. */
export function controlsOfForm(form: HTMLFormElement): Element[] {
  const root = form.isConnected ? (form.getRootNode() as ParentNode) : form;
  return [...root.querySelectorAll('*')].filter(
    (each) => isControl(each) && formOwnerOf(each) === form,
  );
}

/** A disabled fieldset disables all that it holds, except for the content of its first legend. */
export function isDisabled(control: Element): boolean {
  if (control.hasAttribute('disabled')) return true;
  for (let child = control; child.parentElement; child = child.parentElement) {
    const parent = child.parentElement;
    if (parent.localName !== 'fieldset' || !parent.hasAttribute('disabled')) continue;
    const legend = [...parent.children].find(({ localName }) => localName === 'legend');
    if (child !== legend) return true;
  }
  return false;
}
