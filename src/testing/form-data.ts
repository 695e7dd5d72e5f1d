// `new FormData(form)`, with the values of custom controls and the `formdata` event.
import { internalsOf } from './element-internals.js';
import { controlsOfForm, isDisabled, isFormAssociated } from './form-controls.js';

type Entry = [name: string, value: string | File];

function nativeValuesOf(control: Element, submitter?: HTMLElement | null): (string | File)[] {
  if (control instanceof HTMLSelectElement) {
    const chosen = [...control.options].filter(
      (each) => each.selected && !each.closest('option[disabled], optgroup[disabled]'),
    );
    return chosen.map(({ value }) => value);
  }
  if (!control.matches('button, input, textarea')) return [];
  const { type, value, checked, files } = control as HTMLInputElement;
  if (/^(submit|image|reset|button)$/.test(type)) return control === submitter ? [value] : [];
  if (/^(checkbox|radio)$/.test(type)) {
    return checked ? [control.getAttribute('value') ?? 'on'] : [];
  }
  if (type !== 'file') return [value];
  return files?.length ? [...files] : [new File([], '', { type: 'application/octet-stream' })];
}

function customEntriesOf(control: Element, name: string | null): Entry[] {
  const internals = internalsOf(control);
  internals?.runCallbacks();
  const value = internals?.formValue ?? null;
  if (value instanceof FormData) return [...value];
  return name && value !== null ? [[name, value]] : [];
}

function entriesOf(control: Element, submitter?: HTMLElement | null): Entry[] {
  const name = control.getAttribute('name');
  if (isDisabled(control)) return [];
  if (isFormAssociated(control)) return customEntriesOf(control, name);
  if (control === submitter && control.matches('[type=image]')) {
    return ['x', 'y'].map((axis) => [name ? `${name}.${axis}` : axis, '0']);
  }
  if (!name) return [];
  const entries = nativeValuesOf(control, submitter).map((value): Entry => [name, value]);
  const dirname = control.getAttribute('dirname');
  if (dirname) entries.push([dirname, control.matches(':dir(rtl)') ? 'rtl' : 'ltr']);
  return entries;
}

type Source = [form?: HTMLFormElement, submitter?: HTMLElement | null];

function fill(formData: FormData, form: HTMLFormElement, submitter?: HTMLElement | null): void {
  for (const name of new Set(formData.keys())) formData.delete(name);
  const entries = controlsOfForm(form).flatMap((each) => entriesOf(each, submitter));
  for (const [name, value] of entries) formData.append(name, value);
  form.dispatchEvent(Object.assign(new Event('formdata', { bubbles: true }), { formData }));
}

export function installFormData(): void {
  // With a subclass, what `request.formData()` gives would not be an instance of `FormData`.
  globalThis.FormData = new Proxy(FormData, {
    construct(original, [form, submitter]: Source, newTarget) {
      const formData = Reflect.construct(original, [form, submitter], newTarget) as FormData;
      if (form) fill(formData, form, submitter);
      return formData;
    },
  });
}
