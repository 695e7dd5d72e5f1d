// Makes a `<form>` list, validate, submit and reset its custom controls.
import { isSubmitButton } from '../dom/tree.js';
import { closeDialog, isDialogSubmit } from '../form/dialog-submit.js';
import { internalsOf, validateControls } from './element-internals.js';
import { controlsOfForm, isFormAssociated } from './form-controls.js';
import { patchMethod, patchProperty } from './patch.js';

/** Unlike a browser's collection, this one does not follow later changes. */
function collectionOf(form: HTMLFormElement, native: HTMLFormControlsCollection): object {
  const controls = controlsOfForm(form).filter((each) => !each.matches('input[type=image]'));
  if (!controls.some(isFormAssociated)) return native;
  function namedItem(name: string): unknown {
    const named = controls.filter((each) => [each.id, each.getAttribute('name')].includes(name));
    if (!name || !named.some(isFormAssociated)) return native.namedItem(name);
    return named.length > 1 ? named : named[0];
  }
  const members = {
    ...controls,
    length: controls.length,
    item: (index: number) => controls[index] ?? null,
    namedItem,
    [Symbol.iterator]: () => controls.values(),
  };
  return new Proxy(members, {
    get: (target, key): unknown =>
      key in target || typeof key === 'symbol'
        ? Reflect.get(target, key)
        : (namedItem(key) ?? undefined),
  });
}

function validateForm(form: HTMLFormElement, reports: boolean): boolean {
  const controls = controlsOfForm(form);
  for (const control of controls) internalsOf(control)?.runCallbacks();
  return validateControls(controls, reports);
}

function requestSubmit(form: HTMLFormElement, submitter: HTMLElement | null): void {
  if (submitter && !isSubmitButton(submitter)) {
    throw new TypeError('The submitter is not a submit button.');
  }
  if (submitter && submitter.form !== form) {
    throw new DOMException('The submitter belongs to another form.', 'NotFoundError');
  }
  const skipsValidation = form.noValidate || submitter?.hasAttribute('formnovalidate');
  if (!form.isConnected || !(skipsValidation || validateForm(form, true))) return;
  const event = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
  if (!form.dispatchEvent(event)) return;
  if (isDialogSubmit(form, submitter)) closeDialog(form, submitter);
  else HTMLFormElement.prototype.submit.call(form);
}

function reset(form: HTMLFormElement, resetNativeControls: () => void): void {
  let event: Event | undefined;
  const keep = (fired: Event): void => void (event = fired);
  form.addEventListener('reset', keep, true);
  resetNativeControls();
  form.removeEventListener('reset', keep, true);
  if (event?.defaultPrevented) return;
  for (const control of controlsOfForm(form)) internalsOf(control)?.reset();
}

export function installForms(): void {
  const { prototype } = HTMLFormElement;
  patchProperty<HTMLFormElement, HTMLFormControlsCollection>(prototype, 'elements', {
    get: ({ self, original }) => collectionOf(self, original()),
  });
  patchMethod(prototype, 'checkValidity', ({ self }) => validateForm(self, false));
  patchMethod(prototype, 'reportValidity', ({ self }) => validateForm(self, true));
  patchMethod<HTMLFormElement, HTMLFormElement['requestSubmit']>(
    prototype,
    'requestSubmit',
    ({ self }, submitter) => requestSubmit(self, submitter ?? null),
  );
  patchMethod(prototype, 'reset', ({ self, original }) => reset(self, original));
}
