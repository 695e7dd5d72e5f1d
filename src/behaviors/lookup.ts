import { isBlurred } from '../dom/tree.js';
import { behavior } from '../field/behavior.js';
import type { Behavior, Field } from '../field/field.js';
import { Combobox, type LookupSource } from './lookup/combobox.js';
import type { LookupOption } from './lookup/options.js';

export interface LookupOptions {
  /** If true, text that does not match an option's label is an error. */
  strict?: boolean;
}

/** Returns the options of the `<datalist>` that `data-options` names, for use from markup. */
function datalistOptions({ host }: Field): LookupOption[] {
  const list = (host.getRootNode() as Partial<Document>).getElementById?.(
    host.dataset.options ?? '',
  );
  const options = list instanceof HTMLDataListElement ? [...list.options] : [];
  return options.map(({ value, label }) => ({ value, label: label || value }));
}

/**
 * Makes the field a combobox. The field's `text` is the chosen option's label, and its `value` is
 * that option's value. Without `source`, the options come from the `<datalist>` whose id is in the
 * `data-options` attribute.
 * @example field.behaviors = [lookup([{ value: 'NO', label: 'Norway' }], { strict: true })];
 */
export function lookup(source?: LookupSource, { strict }: LookupOptions = {}): Behavior {
  if (source !== undefined && typeof source !== 'function' && !Array.isArray(source)) {
    throw new TypeError('lookup() needs a list of options, or a function that gives one.');
  }
  return behavior((field, listen) => {
    const { host, input } = field;
    let combobox: Combobox | undefined;
    function start(): void {
      combobox ??= new Combobox(
        field,
        source ?? datalistOptions(field),
        strict ?? 'strict' in host.dataset,
      );
    }
    // The datalist may come after the field in a page that is still being parsed.
    if (source || document.readyState !== 'loading') start();
    else document.addEventListener('DOMContentLoaded', start);

    listen('input', () => combobox?.onInput());
    listen('keydown', (event) => combobox?.onKeyDown(event));
    listen('click', () => combobox?.open());
    listen('blur', () => {
      if (isBlurred(input)) combobox?.close();
    });
    const unwatch = field.watch(() => combobox?.onFieldUpdate());
    return () => {
      document.removeEventListener('DOMContentLoaded', start);
      unwatch();
      combobox?.dispose();
    };
  });
}
