import { append } from '../../append.js';

/** An option of `lookup()`. A string serves as both the value and the label. */
export type LookupOption = string | { value: string | number; label: string };

export type LookupFunction = (
  text: string,
  context: { signal: AbortSignal },
) => readonly LookupOption[] | PromiseLike<readonly LookupOption[]>;

export interface ListboxOption {
  value: string;
  label: string;
  /** The source gave the value as a number. */
  isNumber?: boolean;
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
  const { value, label } = option;
  return { value: `${value}`, label: `${label ?? value}`, isNumber: typeof value === 'number' };
}

/** Every option that a field's source has supplied so far, indexed by value and by label. */
export class KnownOptions {
  readonly #byValue = new Map<string, ListboxOption>();
  readonly #byLabel = new Map<string, ListboxOption[]>();

  constructor(options: readonly ListboxOption[] = []) {
    for (const option of options) {
      if (!this.#byValue.has(option.value)) this.#add(option);
    }
  }

  /** Adds a source function's answer. A known value takes the label that it has there. */
  update(options: readonly ListboxOption[]): void {
    for (const option of options) {
      const old = this.#byValue.get(option.value);
      const sameLabel = old && this.#byLabel.get(normalizeLabel(old.label))!;
      sameLabel?.splice(sameLabel.indexOf(old!), 1);
      this.#add(option);
    }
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

  #add(option: ListboxOption): void {
    this.#byValue.set(option.value, option);
    append(this.#byLabel, normalizeLabel(option.label), option);
  }
}
