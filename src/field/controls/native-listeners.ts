// Shared listeners for the page's own controls: resets, form data and attribute changes.
import { append } from '../../append.js';
import { afterListeners } from '../../dom/event-order.js';
import { controlsOf, sharedRootListeners } from '../../dom/tree.js';
import { fieldOf, type PageField } from '../field-of.js';
import type { TextControl } from '../field.js';
import { refreshAllContexts } from '../root-listeners.js';

interface NativePageField extends PageField {
  readonly input: TextControl;
  readonly control: PageField['control'] & { syncFromDom(): void; readonly submitted?: string };
}

const OBSERVED_ATTRIBUTES = [
  'name',
  'type',
  'required',
  'readonly',
  'disabled',
  'form',
  'value',
  'checked',
  'minlength',
  'maxlength',
  'pattern',
  'min',
  'max',
  'step',
];

function nativeFields(elements: Iterable<Element>): NativePageField[] {
  const fields = new Set([...elements].map(fieldOf));
  return [...fields].filter(
    (field) => field && 'syncFromDom' in field.control,
  ) as NativePageField[];
}

/** Swaps each field's text for its canonical value, keeping the order of the entries. */
export function replaceTextWithValues(
  formData: FormData,
  fields: readonly NativePageField[],
): void {
  const fieldsByName = new Map<string, NativePageField[]>();
  for (const field of fields) {
    const { input, control } = field;
    if (input.name && control.submitted !== undefined) append(fieldsByName, input.name, field);
  }
  if (fieldsByName.size === 0) return;
  const entries = [...formData];
  for (const name of new Set(formData.keys())) formData.delete(name);
  for (const [name, entry] of entries) {
    const queue = fieldsByName.get(name);
    const isNext = queue?.[0]?.input.value === entry;
    formData.append(name, isNext ? queue.shift()!.control.submitted! : entry);
  }
}

export const useFormListeners = sharedRootListeners({
  reset(event) {
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      for (const { control, state } of nativeFields(controlsOf(event.target))) {
        // A <validated-form> resets its fields itself.
        if (!state.scope?.collectsErrors) control.formReset();
      }
    });
  },
  formdata(event) {
    const fields = nativeFields(controlsOf(event.target));
    for (const { control } of fields) control.syncFromDom();
    replaceTextWithValues((event as FormDataEvent).formData, fields);
  },
});

function relocateChanged(records: MutationRecord[]): void {
  const changed = records.flatMap(({ target }) =>
    target instanceof HTMLFieldSetElement ? [...target.elements] : (target as Element),
  );
  for (const field of nativeFields(changed)) field.refreshContext();
}

const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

export function observeControlAttributes(root: Node): void {
  if (observed.has(root)) return;
  observed.add(root);
  // A browser restores control values after `pageshow`, and fires no event for that.
  if (!observer) addEventListener('pageshow', () => setTimeout(refreshAllContexts));
  observer ??= new MutationObserver(relocateChanged);
  observer.observe(root, { subtree: true, attributeFilter: OBSERVED_ATTRIBUTES });
}
