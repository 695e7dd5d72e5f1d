import type { EditFilter, Field } from '../../field/field.js';
import { toEntry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import { optionLayer, pickedValue } from './layer.js';
import {
  KnownOptions,
  toListboxOption,
  type ListboxOption,
  type LookupFunction,
} from './options.js';

/** How long to wait after an edit before calling a source function. */
const SEARCH_DELAY_MS = 150;

/** Where a lookup's options come from: a function to ask, or a list that has them all. */
export type OptionOrigin = { ask: LookupFunction } | { list: () => KnownOptions };

/** Finds a field's options, and keeps the field's layer in step with those that are known. */
export class OptionSource {
  /** Called with the options for the last search, or with undefined if they could not be loaded. */
  onFound?: (options: readonly ListboxOption[] | undefined) => void;
  readonly #field: Field;
  readonly #origin: OptionOrigin;
  readonly #strict?: boolean;
  #known = new KnownOptions();
  #layer?: Layer;
  #removeLayer?: () => void;
  #request?: { text: string; controller: AbortController; timer: ReturnType<typeof setTimeout> };
  #answeredText?: string;
  /** The last value set from code whose label was requested from the source function. */
  #lastRequestedValue = '';

  constructor(field: Field, origin: OptionOrigin, strict?: boolean) {
    this.#field = field;
    this.#origin = origin;
    this.#strict = strict;
    if ('list' in origin) this.#known = origin.list();
    else this.#answeredText = '';
    // A masked field keeps the mask's layer. Picking an option then only fills in the mask.
    if (!field.layer) this.#replaceLayer();
  }

  get isList(): boolean {
    return 'list' in this.#origin;
  }

  /** Whether the field shows labels and holds values, which it does not under a mask. */
  get ownsLayer(): boolean {
    return !!this.#layer && this.#layer === this.#field.layer;
  }

  dispose(): void {
    this.#abort();
    this.#removeLayer?.();
    this.#layer = undefined;
  }

  /** Takes over a list's options if they have changed. Returns whether they have. */
  refreshList(): boolean {
    const known = 'list' in this.#origin ? this.#origin.list() : this.#known;
    if (known === this.#known) return false;
    this.#known = known;
    if (this.ownsLayer) this.#replaceLayer();
    return true;
  }

  /** Finds the options for `text`. A function is asked after a pause, unless `isUrgent` is set. */
  search(text: string, isUrgent?: boolean): void {
    if (this.isList) {
      this.refreshList();
      return this.onFound?.(this.#known.matching(text));
    }
    if (text === this.#request?.text) return;
    this.#abort();
    const controller = new AbortController();
    const ask = (): void => void this.#answer(text, controller.signal);
    const timer = setTimeout(() => isUrgent || ask(), SEARCH_DELAY_MS);
    this.#request = { text, controller, timer };
    if (isUrgent) ask();
  }

  /** Call after each update of the field, since its text may come from code as well as from keys. */
  onFieldUpdate(): void {
    const { entry, spec, unmaskedValue } = this.#field;
    if (this.isList) return void this.refreshList();
    if (this.#request && this.#request.text !== unmaskedValue) this.#abort();
    if (!this.ownsLayer) return;
    if (this.#layer!.read(entry, spec).pending) this.search(entry.text);
    const value = pickedValue(entry);
    if (!value || value === this.#lastRequestedValue || this.#known.findByValue(value)) return;
    this.#lastRequestedValue = value;
    void this.#load(value, new AbortController().signal).then(() => {
      if (this.ownsLayer) this.#replaceLayer();
    });
  }

  #abort(): void {
    clearTimeout(this.#request?.timer);
    this.#request?.controller.abort();
    this.#request = undefined;
  }

  async #answer(text: string, signal: AbortSignal): Promise<void> {
    const options = await this.#load(text, signal);
    if (signal.aborted) return;
    this.#request = undefined;
    this.#answeredText = text;
    if (this.ownsLayer) this.#replaceLayer();
    this.onFound?.(options);
  }

  /** Resolves to undefined if the source function fails. */
  async #load(text: string, signal: AbortSignal): Promise<ListboxOption[] | undefined> {
    const { ask } = this.#origin as { ask: LookupFunction };
    try {
      const options = (await ask(text, { signal })).map(toListboxOption);
      if (!signal.aborted) this.#known.update(options);
      return options;
    } catch {
      return undefined;
    }
  }

  /** Installs a new layer, which makes the field parse its text again with the known options. */
  #replaceLayer(): void {
    const field = this.#field;
    const layer = optionLayer({
      known: this.#known,
      strict: this.#strict,
      answeredText: this.#answeredText,
      previousEntry: field.entry,
    });
    const keepAsTyped: EditFilter = ({ start, end, inserted }) => {
      if (field.layer !== layer) return undefined;
      const { text } = field.entry;
      return {
        ...toEntry(text.slice(0, start) + inserted + text.slice(end)),
        caret: start + inserted.length,
      };
    };
    const removeOldLayer = this.#removeLayer;
    this.#layer = layer;
    this.#removeLayer = field.intercept(keepAsTyped, layer);
    removeOldLayer?.();
  }
}
