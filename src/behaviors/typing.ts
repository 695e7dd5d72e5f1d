import { applyEdit, toEntry, type Edit, type Entry } from '../state/draft.js';
import { hasLeft } from './behavior.js';
import { holdingEvents, lastly } from './event-order.js';
import type { EditFilter, TextControl } from './field.js';

/** What typing needs of its field. */
export interface Typist {
  readonly input: TextControl;
  readonly host: HTMLElement;
  readonly entry: Entry;
  readonly filters: readonly EditFilter[];
  enter(entry: Entry | string, typed: boolean): void;
  leave(): void;
  focused(): void;
  enterPressed?(): void;
}

type Range = [start: number, end: number];

const FIRST = ['focus', 'input', 'change'];
const LATER = ['blur', 'keypress', 'compositionstart', 'compositionend'];

/** Finds the edit that made `after` from `before`: from the selection and caret where they fit, else as the least change. */
function findEdit(before: string, after: string, inputType: string, selection?: Range, caret?: number | null): Edit {
  let [start, tail] = selection && typeof caret === 'number' ? [Math.min(selection[0], caret), after.length - caret] : [0, Infinity];
  if (start + tail > before.length || !after.startsWith(before.slice(0, start)) || !after.endsWith(before.slice(before.length - tail))) {
    start = tail = 0;
    // Autofill replaces everything, whatever the two texts have in common.
    const shorter = /^$|Replacement/.test(inputType) ? 0 : Math.min(before.length, after.length);
    while (start < shorter && before[start] === after[start]) start++;
    while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  }
  return { start, end: before.length - tail, inserted: after.slice(start, after.length - tail), inputType };
}

/** Turns a text control's events into edits of its field, and gives the host a native-like `change`. */
export class Typing {
  readonly #field: Typist;
  /** The text last shown, and what the input made of it. */
  #shown?: string;
  #held: string;
  #awake = false;
  #precise = false;
  #selection?: Range;
  #composing = false;
  #ownEvent = false;
  /** The text before the edits that no `change` event has reported yet. */
  #committed?: string;
  /** Lets undo and redo bring back which marks the field wrote. */
  #sources?: Map<string, string>;

  constructor(field: Typist) {
    this.#field = field;
    this.#held = field.input.value;
    this.#listen(FIRST);
  }

  stop(): void {
    this.#awake = false;
    for (const type of [...FIRST, ...LATER, 'beforeinput']) this.#field.input.removeEventListener(type, this, true);
  }

  /** Puts the field's text into the input. Without `force` it waits for new text, so that it never wipes what arrived without an event. */
  show(text: string, force?: boolean): void {
    const { input } = this.#field;
    if (this.#awake) this.#choosePrecision();
    if (this.#composing || (text === this.#shown && !force)) return;
    const same = input.value === text;
    // The prototype's setter passes by React's record of the value, which would hide the edit from it.
    if (!same) Reflect.set(Object.getPrototypeOf(input) as object, 'value', text, input);
    this.#shown = text;
    this.#held = same ? text : input.value;
  }

  /** The input's text, if something has changed it without an event, as a browser does on going back. */
  get foreignText(): string | undefined {
    const { value } = this.#field.input;
    return this.#composing || value === this.#held ? undefined : value;
  }

  /** An edit on the person's behalf. */
  edit(entry: Entry | string, caret?: number): void {
    const { input } = this.#field;
    this.#take(entry, caret);
    this.#dispatchInput();
    if (hasLeft(input)) this.#leave();
  }

  /** Code has replaced the text, so there is no edit left to report. */
  forget(): void {
    this.#committed = this.#sources = this.#shown = undefined;
    this.#composing = false;
  }

  handleEvent(event: Event): void {
    const field = this.#field;
    const { input } = field;
    if (this.#ownEvent) return;
    if (!this.#awake) this.#wake();
    switch (event.type) {
      case 'focus':
        return field.focused();
      case 'compositionstart':
      case 'beforeinput':
        if (!this.#composing) this.#selection = input.selectionStart === null ? undefined : [input.selectionStart, input.selectionEnd!];
        this.#composing ||= event.type === 'compositionstart' && field.filters.length > 0;
        return;
      case 'compositionend':
        if (!this.#composing) return;
        this.#composing = false;
        if (this.#read('insertCompositionText')) this.#dispatchInput();
        return;
      case 'input':
        // A filtered field hears of a composition only once it has ended.
        if (this.#composing || !holdingEvents(event, field.host, () => this.#read((event as InputEvent).inputType ?? '', event.isTrusted))) {
          event.stopImmediatePropagation();
        }
        return;
      case 'change':
        if (input.value !== field.entry.text && !this.#composing) this.#read('');
        // The browser's own event stands in for ours where the input is the host, but never as a second one.
        if (field.host.contains(input) && (this.#uncommitted() || !event.isTrusted)) this.#committed = undefined;
        else if (event.isTrusted) event.stopImmediatePropagation();
        return hasLeft(input) && event.isTrusted ? this.#leave() : this.#commit();
      case 'blur':
        // Behaviors' own blur listeners come after this one, and so see the text tidied.
        return hasLeft(input) ? this.#leave() : undefined;
      case 'keypress':
        if ((event as KeyboardEvent).key !== 'Enter' || input.type === 'textarea') return;
        return lastly(event, () => {
          if (event.defaultPrevented) return;
          this.#commit();
          field.enterPressed?.();
        });
    }
  }

  #listen(types: string[]): void {
    for (const type of types) this.#field.input.addEventListener(type, this, true);
  }

  #wake(): void {
    this.#awake = true;
    this.#listen(LATER);
    this.#choosePrecision();
  }

  /** Where an edit fell matters only to a filter, and in text that the field wrote in part. Other text is spared an event for each key. */
  #choosePrecision(): void {
    const { input, entry, filters } = this.#field;
    const precise = filters.length > 0 || entry.text !== entry.source;
    if (precise !== this.#precise) input[precise ? 'addEventListener' : 'removeEventListener']('beforeinput', this, true);
    this.#precise = precise;
  }

  /** Takes the input's new text. Tells whether the page should hear of it. */
  #read(inputType: string, trusted = true): boolean {
    const { input, entry, filters } = this.#field;
    const selection = this.#selection;
    const text = input.value;
    this.#selection = undefined;
    this.#held = text;
    if (text === entry.text && (inputType.includes('Composition') || (this.#precise ? !selection : !inputType))) {
      if (!trusted) this.#take(entry);
      return !trusted || filters.length === 0;
    }
    const undoing = inputType.startsWith('history');
    if (!this.#precise && !undoing) {
      this.#take(toEntry(text));
      return true;
    }
    const edit = findEdit(entry.text, text, inputType, undoing ? undefined : selection, input.selectionEnd);
    for (const filter of filters) {
      const outcome = filter(edit, selection);
      if (outcome === undefined) continue;
      if (outcome) {
        this.#take({ text: outcome.text, source: outcome.source }, outcome.caret);
      } else {
        this.show(entry.text, true);
        if (selection) input.setSelectionRange(...selection);
      }
      return outcome && outcome.source !== entry.source;
    }
    if (entry.text !== entry.source) (this.#sources ??= new Map()).set(entry.text, entry.source);
    this.#take(undoing ? { text, source: this.#sources?.get(text) ?? text } : entry.text === entry.source ? toEntry(text) : applyEdit(entry, edit));
    return true;
  }

  #take(entry: Entry | string, caret?: number): void {
    const field = this.#field;
    this.#committed ??= field.entry.text;
    field.enter(entry, true);
    this.show(field.entry.text, true);
    if (caret !== undefined && field.input.selectionStart !== null) field.input.setSelectionRange(caret, caret);
  }

  #dispatchInput(): void {
    this.#dispatch(this.#field.input, new InputEvent('input', { bubbles: true, composed: true }));
  }

  #dispatch(target: EventTarget, event: Event): void {
    this.#ownEvent = true;
    target.dispatchEvent(event);
    this.#ownEvent = false;
  }

  #uncommitted(): boolean {
    return (this.#committed ?? this.#field.entry.text) !== this.#field.entry.text;
  }

  #commit(changed = this.#uncommitted()): void {
    const { host, input } = this.#field;
    this.#committed = undefined;
    if (changed) this.#dispatch(host.contains(input) ? input : host, new Event('change', { bubbles: true }));
  }

  #leave(): void {
    const changed = this.#uncommitted();
    this.#sources = undefined;
    this.#field.leave();
    this.#commit(changed);
  }
}
