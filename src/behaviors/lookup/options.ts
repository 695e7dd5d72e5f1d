/** An option of `lookup()`. A string serves as both the value and the label. */
export type LookupOption = string | { value: string | number; label: string };

export interface ListboxOption {
  value: string;
  label: string;
}

/** Normalizes text for comparison: lower case, without accents or outer spaces. */
export const normalizeLabel = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');

export function toListboxOption(option: LookupOption): ListboxOption {
  if (typeof option !== 'object') return { value: `${option}`, label: `${option}` };
  return { value: `${option.value}`, label: `${option.label ?? option.value}` };
}

/** Every option that a field's source has supplied so far, indexed by value and by label. */
export class KnownOptions {
  readonly #byValue = new Map<string, ListboxOption>();
  readonly #byLabel = new Map<string, ListboxOption[]>();

  /** Returns whether any of the options was new. */
  add(options: readonly ListboxOption[]): boolean {
    const { size } = this.#byValue;
    for (const option of options) {
      if (this.#byValue.has(option.value)) continue;
      const key = normalizeLabel(option.label);
      this.#byValue.set(option.value, option);
      this.#byLabel.set(key, [...(this.#byLabel.get(key) ?? []), option]);
    }
    return this.#byValue.size > size;
  }

  findByValue(value: string): ListboxOption | undefined {
    return this.#byValue.get(value);
  }

  /**
   * Returns the option with this label, or undefined if there is none or the label is ambiguous.
   */
  findByLabel(text: string): ListboxOption | undefined {
    const candidates = this.#byLabel.get(normalizeLabel(text)) ?? [];
    const matches =
      candidates.length > 1 ? candidates.filter(({ label }) => label === text.trim()) : candidates;
    return matches.length === 1 ? matches[0] : undefined;
  }

  /** Returns the options whose label starts with the text, then those whose label contains it. */
  matching(text: string): ListboxOption[] {
    const query = normalizeLabel(text);
    const starting: ListboxOption[] = [];
    const containing: ListboxOption[] = [];
    for (const [label, options] of this.#byLabel) {
      const at = label.indexOf(query);
      if (at === 0) starting.push(...options);
      else if (at > 0) containing.push(...options);
    }
    return starting.concat(containing);
  }
}
