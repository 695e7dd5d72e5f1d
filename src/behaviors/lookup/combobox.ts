import { announce } from '../../dom/announce.js';
import { isBlurred } from '../../dom/tree.js';
import type { EditFilter, Field } from '../../field/field.js';
import { toEntry } from '../../mask/entry.js';
import type { Layer } from '../../mask/layer.js';
import { translateForField } from '../shared/translate.js';
import { entryForOption, optionLayer, pickedValue } from './layer.js';
import { Listbox } from './listbox.js';
import { KnownOptions, toListboxOption, type LookupOption, type ListboxOption } from './options.js';

type Options = readonly LookupOption[];

/**
 * A list of options, or a function that returns the options for the text typed so far. `signal`
 * aborts when the result is no longer needed.
 */
export type LookupSource =
  Options | ((text: string, context: { signal: AbortSignal }) => Options | PromiseLike<Options>);

/** How long to wait after an edit before calling a source function. */
const SEARCH_DELAY_MS = 150;
/** How long to wait before announcing the number of options. */
const ANNOUNCE_DELAY_MS = 600;

/** Runs `lookup()` for one field: finds the options for its text, and handles its keys. */
export class Combobox {
  readonly #field: Field;
  readonly #source: LookupSource;
  readonly #strict?: boolean;
  readonly #knownOptions = new KnownOptions();
  readonly #listbox: Listbox;
  #layer?: Layer;
  #removeLayer?: () => void;
  #request?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  #isPicking = false;
  /** The last value set from code whose label was requested from the source function. */
  #lastRequestedValue = '';

  constructor(field: Field, source: LookupSource, strict?: boolean) {
    this.#field = field;
    this.#source = source;
    this.#strict = strict;
    this.#listbox = new Listbox(field, (option) => this.#pick(option));
    if (typeof source !== 'function') this.#knownOptions.add(source.map(toListboxOption));
    // A masked field keeps the mask's layer. Picking an option then only fills in the mask.
    if (!field.layer) this.#replaceLayer();
  }

  dispose(): void {
    this.#cancelPending();
    this.#listbox.remove();
    this.#removeLayer?.();
  }

  close(): void {
    this.#listbox.show([]);
  }

  onInput(): void {
    const { entry, unmaskedValue } = this.#field;
    if (this.#isPicking) return;
    this.#cancelPending();
    if (!entry.text) this.close();
    else if (typeof this.#source !== 'function') this.#search(unmaskedValue);
    else this.#timer = setTimeout(() => this.#search(unmaskedValue), SEARCH_DELAY_MS);
  }

  /** Runs after each field update. Asks the source function for the label of an unknown value. */
  onFieldUpdate(): void {
    const { entry, input } = this.#field;
    if (input.disabled || input.readOnly) this.close();
    const value = pickedValue(entry);
    if (!value || value === this.#lastRequestedValue || this.#knownOptions.findByValue(value)) {
      return;
    }
    this.#lastRequestedValue = value;
    this.#load(value, new AbortController().signal).catch(() => undefined);
  }

  open(onShown?: () => void): void {
    const { input, entry, unmaskedValue } = this.#field;
    if (this.#listbox.isOpen || input.readOnly) return;
    this.#cancelPending();
    // A user who reopens the list after picking an option wants to see the other options too.
    const hasChosen = pickedValue(entry) !== undefined && typeof this.#source !== 'function';
    this.#search(hasChosen ? '' : unmaskedValue, onShown);
  }

  onKeyDown(event: KeyboardEvent): void {
    const listbox = this.#listbox;
    const { key, altKey } = event;
    if (event.isComposing || event.ctrlKey || event.metaKey || this.#field.input.readOnly) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      const move = altKey ? undefined : (): void => listbox.move(key === 'ArrowDown' ? 1 : -1);
      if (listbox.isOpen) move?.();
      else this.open(move);
    } else if (key === 'Enter' && listbox.activeOption) {
      event.preventDefault();
      this.#pick(listbox.activeOption);
    } else if (key === 'Escape' || key === 'Enter') {
      // Keep this Escape from also closing a dialog around the field.
      if (key === 'Escape' && listbox.isOpen) event.preventDefault();
      this.close();
    }
  }

  #pick(option: ListboxOption): void {
    const field = this.#field;
    this.#cancelPending();
    this.close();
    this.#isPicking = true;
    if (field.layer === this.#layer) field.edit(entryForOption(option), option.label.length);
    else field.editValue(option.value);
    this.#isPicking = false;
  }

  #cancelPending(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
  }

  #search(text: string, onShown?: () => void): void {
    if (typeof this.#source !== 'function') {
      return this.#showOptions(this.#knownOptions.matching(text), onShown);
    }
    this.#request = new AbortController();
    const { signal } = this.#request;
    this.#load(text, signal).then(
      (options) => signal.aborted || this.#showOptions(options, onShown),
      () => signal.aborted || this.#showLoadFailure(),
    );
  }

  async #load(text: string, signal: AbortSignal): Promise<ListboxOption[]> {
    const source = this.#source as Exclude<LookupSource, Options>;
    const options = (await source(text, { signal })).map(toListboxOption);
    const canReplaceLayer = !signal.aborted && this.#layer === this.#field.layer;
    if (this.#knownOptions.add(options) && canReplaceLayer) this.#replaceLayer();
    return options;
  }

  #showOptions(options: readonly ListboxOption[], onShown?: () => void): void {
    const field = this.#field;
    if (isBlurred(field.input)) return;
    this.#listbox.show(options);
    if (onShown && options.length > 0) return onShown();
    const announcement = translateForField(field, options.length > 0 ? 'ui.options' : 'ui.none', {
      found: options.length,
    });
    this.#timer = setTimeout(() => {
      if (!isBlurred(field.input) && !this.#listbox.activeOption) {
        announce(field.host, announcement);
      }
    }, ANNOUNCE_DELAY_MS);
  }

  #showLoadFailure(): void {
    this.close();
    this.#field.notify({ code: 'custom', key: 'ui.unloaded' });
  }

  /** Installs a new layer, which makes the field parse its text again with the known options. */
  #replaceLayer(): void {
    const field = this.#field;
    const trustsValues = typeof this.#source === 'function';
    const layer = optionLayer({
      known: this.#knownOptions,
      strict: this.#strict,
      trustsValues,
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
