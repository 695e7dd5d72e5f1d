import { isBlurred } from '../dom/tree.js';
import { behavior } from '../field/behavior.js';
import type { Behavior } from '../field/field.js';
import { Combobox } from './lookup/combobox.js';
import { labelIn } from './lookup/labels.js';
import { optionsOfDatalist, optionsOfList, watchDatalists } from './lookup/list-options.js';
import { OptionSource, type OptionOrigin } from './lookup/option-source.js';
import type { LookupOption } from './lookup/options.js';

type Options = readonly LookupOption[];

/**
 * A list of options, or a function that returns the options for the text typed so far. `signal`
 * aborts when the result is no longer needed.
 */
export type LookupSource =
  Options | ((text: string, context: { signal: AbortSignal }) => Options | PromiseLike<Options>);

export interface LookupOptions {
  /** If true, text that does not match an option's label is an error. */
  strict?: boolean;
}

function originOf(source: LookupSource | undefined, host: HTMLElement): OptionOrigin {
  if (typeof source === 'function') return { ask: source };
  return { list: () => (source ? optionsOfList(source) : optionsOfDatalist(host)) };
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
  const hooks = behavior((field, listen) => {
    const { host, input } = field;
    const options = new OptionSource(
      field,
      originOf(source, host),
      strict ?? 'strict' in host.dataset,
    );
    const combobox = new Combobox(field, options);

    function onFieldUpdate(): void {
      if (input.disabled || input.readOnly) combobox.close();
      options.onFieldUpdate();
    }

    listen('input', (event) => combobox.onInput(event));
    listen('keydown', (event) => combobox.onKeyDown(event));
    listen('click', () => combobox.open());
    listen('blur', () => {
      if (isBlurred(input)) combobox.close();
    });
    const unwatchField = field.watch(onFieldUpdate);
    const unwatchDatalists = source
      ? undefined
      : watchDatalists(host.getRootNode(), () => options.refreshList() && combobox.refresh());
    return () => {
      unwatchField();
      unwatchDatalists?.();
      combobox.dispose();
      options.dispose();
    };
  });
  return { ...hooks, labelOf: source && ((...request) => labelIn(source, ...request)) };
}
