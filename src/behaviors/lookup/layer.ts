import { toEntry, type Entry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import type { Reading } from '../../rules/reading.js';
import type { Spec } from '../../rules/spec.js';
import { formatEntry, parseEntry } from '../../state/field/entry-value.js';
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

const NOT_AN_OPTION: Reading = { value: '', problem: { code: 'type', key: 'type.choice' } };

export interface OptionLayerOptions {
  known: KnownOptions;
  strict?: boolean;
  /**
   * The text that a source function has last answered for. It is undefined for a list, whose options
   * are all known.
   */
  answeredText?: string;
  /** The field's entry under the previous layer. It is kept if the text is unchanged. */
  previousEntry: Entry;
}

/** Creates the layer that shows an option's label as the text and reads back the option's value. */
export function optionLayer({
  known,
  strict,
  answeredText,
  previousEntry,
}: OptionLayerOptions): Layer {
  const knowsAll = answeredText === undefined;
  const previousValue = pickedValue(previousEntry);
  const previousOption = previousValue !== undefined && known.findByValue(previousValue);
  const keptEntry = previousOption ? entryForOption(previousOption) : previousEntry;

  function readWithoutLabels(entry: Entry, spec: Spec, fromCode?: boolean): Reading {
    const value = pickedValue(entry);
    if (value !== undefined) {
      return strict && knowsAll && !known.findByValue(value)
        ? { ...NOT_AN_OPTION, value }
        : { value };
    }
    if (strict && !isBlank(entry.text)) return NOT_AN_OPTION;
    return parseEntry(entry, spec, undefined, fromCode);
  }

  return {
    blank: '',
    isWords: true,
    entered: ({ text }) => text,
    fromText: (text) => (text === previousEntry.text ? keptEntry : toEntry(text)),
    fromValue(value, spec) {
      const option = known.findByValue(value);
      if (option) return entryForOption(option);
      const entry = formatEntry(value, spec);
      return value && !knowsAll ? entryForOption({ value, label: entry.text }) : entry;
    },
    read(entry, spec) {
      if (pickedValue(entry) !== undefined) return readWithoutLabels(entry, spec);
      const option = known.findByLabel(entry.text);
      if (option) return { value: option.value };
      const reading = readWithoutLabels(entry, spec);
      const isAnswered = knowsAll || entry.text === answeredText || isBlank(entry.text);
      return isAnswered ? reading : { ...reading, pending: true };
    },
    readAssigned: (entry, spec) => readWithoutLabels(entry, spec, true),
    boundNumber(value, boundType) {
      const isNumber =
        boundType === 'number' || (boundType === 'unknown' && known.findByValue(value)?.isNumber);
      return isNumber && `${+value}` === value && Number.isFinite(+value) ? +value : undefined;
    },
    tidy(entry) {
      const option = pickedValue(entry) === undefined && known.findByLabel(entry.text);
      return option ? entryForOption(option) : undefined;
    },
  };
}
