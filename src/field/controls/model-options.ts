// Fills a `<select>` that has no options of its own with a model's choices.
import { sameValue } from '../../model/path.js';
import type { StateOptions } from '../../state/field/options.js';

type Choices = StateOptions['choices'];

const filled = new WeakMap<Element, { texts: string[]; options: HTMLOptionElement[] }>();

/**
 * Adds, replaces or removes the options that come from `choices`. They give way as soon as the page
 * adds one with a value. Returns whether the options have changed.
 */
export function fillOptions(select: HTMLSelectElement, choices: Choices = []): boolean {
  const { texts = [], options: old = [] } = filled.get(select) ?? {};
  if (choices.length + old.length === 0) return false;
  const made = new Set(old);
  const own = [...select.options].filter((each) => !made.has(each));
  const wanted = own.some(({ value }) => value) ? [] : choices;
  // Without a blank option, a select would choose the first one by itself.
  const needsBlank = wanted.length > 0 && own.length === 0 && !select.multiple;
  const all = needsBlank ? [['', ''] as const, ...wanted] : wanted;
  if (sameValue(texts, all.flat()) && old.every((each) => select.contains(each))) return false;
  const options = all.map(([value, label]) => new Option(label, value));
  for (const option of old) option.remove();
  for (const option of options) select.append(option);
  filled.set(select, { texts: all.flat(), options });
  return true;
}
