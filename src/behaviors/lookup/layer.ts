import { toEntry, type Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import { readText } from '../../rules/reading.js';
import { isBlank } from '../../types/characters.js';
import type { KnownOptions, Option } from './options.js';

/** A picked option's `source` is this prefix plus its value, since labels need not be unique. */
const PICKED_PREFIX = '\0';

export const entryFor = ({ value, label }: Option): Entry => ({
  text: label,
  source: PICKED_PREFIX + value,
});

export const pickedValue = ({ source }: Entry): string | undefined =>
  source.startsWith(PICKED_PREFIX) ? source.slice(1) : undefined;

export interface LayerOptions {
  known: KnownOptions;
  strict?: boolean;
  /** Accepts any value set from code, because a source function's options are not all known. */
  trustsValues: boolean;
  /** The field's entry under the previous layer. It is kept if the text is unchanged. */
  held?: Entry;
}

/** Creates the layer that shows an option's label as the text and reads back the option's value. */
export function optionLayer({ known, strict, trustsValues, held }: LayerOptions): Layer {
  return {
    blank: '',
    isWords: true,
    entered: ({ text }) => text,
    fromText: (text) => (text === held?.text ? held : toEntry(text)),
    fromValue(value) {
      const option = known.withValue(value) ?? (value && trustsValues && { value, label: value });
      return option ? entryFor(option) : toEntry(value);
    },
    read(entry, spec) {
      const value = pickedValue(entry) ?? known.withLabel(entry.text)?.value;
      if (value !== undefined) return { value };
      if (!strict || isBlank(entry.text)) return readText(entry.text, spec);
      return { value: '', problem: { code: 'type', key: 'type.choice' } };
    },
    tidy(entry) {
      const option = pickedValue(entry) === undefined && known.withLabel(entry.text);
      return option ? entryFor(option) : undefined;
    },
  };
}
