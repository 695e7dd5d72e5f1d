import { announce } from '../../dom/announce.js';
import { isBlurred } from '../../dom/tree.js';
import type { Field } from '../../field/field.js';
import { translateForField } from '../shared/translate.js';
import { entryForOption, pickedValue } from './layer.js';
import { Listbox } from './listbox.js';
import type { OptionSource } from './option-source.js';
import type { ListboxOption } from './options.js';

/** How long to wait before announcing the number of options. */
const ANNOUNCE_DELAY_MS = 600;

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** Shows the options of `lookup()` for one field, and handles the keys of an ARIA combobox. */
export class Combobox {
  readonly #field: Field;
  readonly #source: OptionSource;
  readonly #listbox: Listbox;
  #announceTimer?: ReturnType<typeof setTimeout>;
  #isPicking = false;
  #lastText?: string;
  /** Set while the user wants to see options. `move` is the arrow key that has asked for them. */
  #wanted?: { move?: 1 | -1 };

  constructor(field: Field, source: OptionSource) {
    this.#field = field;
    this.#source = source;
    this.#listbox = new Listbox(field, (option) => this.#pick(option));
    source.onFound = (options) => (options ? this.#show(options) : this.#showLoadFailure());
  }

  dispose(): void {
    this.close();
    this.#listbox.remove();
  }

  /** Closes the list. An answer that comes later still counts for the value, but is not shown. */
  close(): void {
    clearTimeout(this.#announceTimer);
    this.#wanted = undefined;
    this.#listbox.show([]);
  }

  onInput(event: Event): void {
    const { entry, unmaskedValue } = this.#field;
    // The field also fires `input` when an answer has given the same text another value.
    if (this.#isPicking || (!event.isTrusted && entry.text === this.#lastText)) return;
    this.#lastText = entry.text;
    if (!entry.text) return this.close();
    clearTimeout(this.#announceTimer);
    this.#listbox.deactivate();
    this.#wanted = {};
    this.#source.search(unmaskedValue);
  }

  open(move?: 1 | -1): void {
    if (this.#listbox.isOpen || this.#field.input.readOnly) return;
    this.#wanted = { move };
    this.refresh();
  }

  /** Searches again, if the user wants to see options. */
  refresh(): void {
    const { entry, unmaskedValue } = this.#field;
    // A user who reopens the list after picking an option wants to see the other options too.
    const hasChosen = pickedValue(entry) !== undefined && this.#source.isList;
    if (this.#wanted) this.#source.search(hasChosen ? '' : unmaskedValue, true);
  }

  onKeyDown(event: KeyboardEvent): void {
    const listbox = this.#listbox;
    const { key, altKey } = event;
    if (CARET_KEYS.includes(key)) listbox.deactivate();
    if (event.isComposing || event.ctrlKey || event.metaKey || this.#field.input.readOnly) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      const move = key === 'ArrowDown' ? 1 : -1;
      if (altKey && move < 0) this.close();
      else if (!listbox.isOpen) this.open(altKey ? undefined : move);
      else if (!altKey) listbox.move(move);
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
    this.close();
    this.#isPicking = true;
    if (this.#source.ownsLayer) field.edit(entryForOption(option), option.label.length);
    else field.editValue(option.value);
    this.#isPicking = false;
  }

  #show(options: readonly ListboxOption[]): void {
    const field = this.#field;
    if (!this.#wanted || isBlurred(field.input)) return;
    const { move } = this.#wanted;
    this.#wanted = {};
    this.#listbox.show(options);
    if (move && options.length > 0) return this.#listbox.move(move);
    const announcement = translateForField(field, options.length > 0 ? 'ui.options' : 'ui.none', {
      found: options.length,
    });
    clearTimeout(this.#announceTimer);
    this.#announceTimer = setTimeout(() => {
      if (!this.#listbox.activeOption) announce(field.host, announcement);
    }, ANNOUNCE_DELAY_MS);
  }

  #showLoadFailure(): void {
    this.close();
    this.#field.notify({ code: 'custom', key: 'ui.unloaded' });
  }
}
