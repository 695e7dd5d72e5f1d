import { toEntry, type Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import { readText } from '../../rules/reading.js';
import { isBlank } from '../../types/characters.js';
import type { KnownOptions, Option } from './options.js';

/** Starts the source of an option that was picked, since two options may have one label. */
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
  /** A value from code counts as an option, since not all of them are known. */
  trustsValues: boolean;
  /** What the field held under the layer before this one. */
  held?: Entry;
}

/** Shows an option's label for its value. */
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
