import { toEntry, type Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import { readText } from '../../rules/reading.js';
import { isBlank } from '../../types/characters.js';
import type { KnownOptions, ListboxOption } from './options.js';

/** A picked option's `source` is this prefix plus its value, since labels need not be unique. */
const PICKED_PREFIX = '\0';

export const entryForOption = ({ value, label }: ListboxOption): Entry => ({
  text: label,
  source: PICKED_PREFIX + value,
});

export const pickedValue = ({ source }: Entry): string | undefined =>
  source.startsWith(PICKED_PREFIX) ? source.slice(1) : undefined;

export interface OptionLayerOptions {
  known: KnownOptions;
  strict?: boolean;
  /** Accepts any value set from code, because a source function's options are not all known. */
  trustsValues: boolean;
  /** The field's entry under the previous layer. It is kept if the text is unchanged. */
  previousEntry?: Entry;
}

/** Creates the layer that shows an option's label as the text and reads back the option's value. */
export function optionLayer({
  known,
  strict,
  trustsValues,
  previousEntry,
}: OptionLayerOptions): Layer {
  return {
    blank: '',
    isWords: true,
    entered: ({ text }) => text,
    fromText: (text) => (text === previousEntry?.text ? previousEntry : toEntry(text)),
    fromValue(value) {
      const option = known.findByValue(value) ?? (value && trustsValues && { value, label: value });
      return option ? entryForOption(option) : toEntry(value);
    },
    read(entry, spec) {
      const value = pickedValue(entry) ?? known.findByLabel(entry.text)?.value;
      if (value !== undefined) return { value };
      if (!strict || isBlank(entry.text)) return readText(entry.text, spec);
      return { value: '', problem: { code: 'type', key: 'type.choice' } };
    },
    tidy(entry) {
      const option = pickedValue(entry) === undefined && known.findByLabel(entry.text);
      return option ? entryForOption(option) : undefined;
    },
  };
}
