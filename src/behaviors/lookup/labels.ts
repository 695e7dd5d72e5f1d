// Finds the label of a lookup's value where there is no field, as in view mode.
import { optionsOfList } from './list-options.js';
import { toListboxOption, type LookupFunction, type LookupOption } from './options.js';

const labelsBySource = new WeakMap<LookupFunction, Map<string, string | undefined>>();

/** A source function is asked once for each value. `onLoaded` is called when it has answered. */
export function labelIn(
  source: readonly LookupOption[] | LookupFunction,
  value: string,
  onLoaded: () => void,
): string | undefined {
  if (typeof source !== 'function') return optionsOfList(source).findByValue(value)?.label;
  const labels = labelsBySource.get(source) ?? new Map<string, string | undefined>();
  labelsBySource.set(source, labels);
  async function load(ask: LookupFunction): Promise<void> {
    const options = await ask(value, { signal: new AbortController().signal });
    labels.set(value, options.map(toListboxOption).find((each) => each.value === value)?.label);
    onLoaded();
  }
  if (!labels.has(value)) {
    labels.set(value, undefined);
    // Without an answer, the value itself stays on screen.
    load(source).catch(() => undefined);
  }
  return labels.get(value);
}
