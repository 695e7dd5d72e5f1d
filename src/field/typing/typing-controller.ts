import { withDeferredEvents, afterListeners } from '../../dom/event-order.js';
import { isBlurred } from '../../dom/tree.js';
import { applyEdit, type Entry } from '../../mask/entry.js';
import { Editor, type EditableField } from './editor.js';
import { InputText, type Composition } from './input-text.js';
import { inputDirection, shortcutDirection, type UndoDirection } from './undo-keys.js';

export type RangeEdit = [text: string, start?: number, end?: number, mode?: SelectionMode];

/** The events that `TypingController` reports to its control. */
export interface TypingListener {
  focused(): void;
  enterPressed?(): void;
}

/** Most fields are never focused, so a field listens only for these until the first one fires. */
const INITIAL_EVENTS = ['focus', 'input', 'change', 'drop'];
const LAZY_EVENTS = ['blur', 'keydown', 'paste', 'compositionstart', 'compositionend'];

/** Handles a text control's events, and gives the host native-like `input` and `change` events. */
export class TypingController {
  readonly text: InputText;
  readonly #field: EditableField;
  readonly #listener: TypingListener;
  readonly #editor: Editor;
  #hasLazyListeners = false;
  #listensToBeforeInput = false;
  #isDispatching = false;

  constructor(field: EditableField, listener: TypingListener) {
    this.text = new InputText(field.input);
    this.#field = field;
    this.#listener = listener;
    this.#editor = new Editor(field, this.text);
    this.#listen(INITIAL_EVENTS);
  }

  stop(): void {
    this.#hasLazyListeners = false;
    this.#unlisten([...INITIAL_EVENTS, ...LAZY_EVENTS, 'beforeinput', 'keypress']);
  }

  /** Puts the field's text into the input. */
  show(text: string): void {
    if (this.#hasLazyListeners) this.#updateBeforeInputListener();
    this.text.show(text);
  }

  /** Call when code replaces the text. */
  reset(): void {
    this.text.reset();
    this.#editor.reset();
  }

  /** Runs `change`, which rewrites the user's edit, and keeps the edit's `change` event due. */
  rewrite(change: () => void): void {
    const { entryBeforeEdits } = this.#editor;
    change();
    this.#editor.entryBeforeEdits = entryBeforeEdits;
  }

  /** Makes an edit as if the user had, and fires `input`. */
  edit(entry: Entry | string, caret?: number): void {
    this.#endComposition();
    this.#editor.applyEntry(entry, caret);
    this.#afterOwnEdit();
  }

  /** Fires the events of an edit, for a value that has changed though its text has not. */
  reportNewValue(): void {
    this.#dispatchInput();
    if (isBlurred(this.#field.input)) this.#commitChange(true);
  }

  /** Makes an edit from code, which fires no event. */
  setRangeText(range: RangeEdit): void {
    const { input, state } = this.#field;
    const [inserted, start = input.selectionStart!, end = input.selectionEnd!] = range;
    const native = Object.getPrototypeOf(input) as { setRangeText(...all: RangeEdit): void };
    native.setRangeText.apply(input, range);
    const selection = this.text.selection!;
    const edit = { start, end, inserted: `${inserted}`, inputType: '' };
    this.reset();
    state.setEntry(state.layer ? input.value : applyEdit(state.entry, edit));
    this.text.show(state.entry.text, true);
    input.setSelectionRange(...selection);
  }

  handleEvent(event: Event): void {
    if (this.#isDispatching) return;
    if (!this.#hasLazyListeners) this.#addLazyListeners();
    switch (event.type) {
      case 'input':
        return this.#onInput(event as InputEvent);
      case 'keydown':
        return this.#onKeyDown(event as KeyboardEvent);
      case 'keypress':
        return this.#onKeyPress(event as KeyboardEvent);
      case 'beforeinput':
        return this.#onBeforeInput(event as InputEvent);
      case 'paste':
        return this.#onPasteOrDrop('insertFromPaste', (event as ClipboardEvent).clipboardData);
      case 'drop':
        return this.#onPasteOrDrop('insertFromDrop', (event as DragEvent).dataTransfer);
      case 'compositionstart':
        return this.#onCompositionStart();
      case 'compositionend':
        return this.#endComposition();
      case 'change':
        return this.#onChange(event);
      case 'focus':
        // An input that is moved in the page loses its composition without an event.
        this.#endComposition();
        return this.#listener.focused();
      case 'blur':
        // Behaviors' blur listeners run after this one, and so see the formatted text.
        if (isBlurred(this.#field.input)) this.#leave();
    }
  }

  #onInput(event: InputEvent): void {
    const { composition } = this.text;
    const read = (): boolean =>
      composition
        ? this.#onComposing(composition)
        : this.#editor.handleInput(event.inputType ?? '', event.isTrusted);
    if (!withDeferredEvents(event, this.#field.host, read)) event.stopImmediatePropagation();
  }

  /** The page gets no event for text that will be rewritten, since it might store that text. */
  #onComposing(composition: Composition): boolean {
    const { state } = this.#field;
    this.#editor.handleComposition(composition);
    if (state.entry.text !== this.text.value) return false;
    composition.reportedValue = state.reading.value;
    return true;
  }

  #onKeyDown(event: KeyboardEvent): void {
    // Enter counts only if its keypress follows. Listening only now keeps other keys fast.
    if (event.key === 'Enter') this.#listen(['keypress']);
    else if (this.#editor.ownsUndo) this.#undoOrRedo(event, shortcutDirection(event));
  }

  #onKeyPress(event: KeyboardEvent): void {
    const { input, state } = this.#field;
    this.#unlisten(['keypress']);
    if (event.key !== 'Enter' || input.type === 'textarea') return;
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      // Native validation would refuse a URL like example.org, so format such text first.
      const failsNativeCheck = input.validity.typeMismatch || input.validity.patternMismatch;
      const { value } = state.reading;
      if (failsNativeCheck && value && value !== state.entry.text) this.#leave();
      else this.#commitChange();
      this.#listener.enterPressed?.();
    });
  }

  #onBeforeInput(event: InputEvent): void {
    const { inputType } = event;
    this.#saveSelection();
    // A phone's keyboard pastes this way.
    if (inputType === 'insertText') this.#editor.expectInsert(inputType, event.data);
    else if (this.#editor.ownsUndo) this.#undoOrRedo(event, inputDirection(inputType));
  }

  #onCompositionStart(): void {
    const { filters, state } = this.#field;
    const { selection } = this.text;
    this.#saveSelection();
    if (filters.length === 0) return;
    this.text.composition ??= { entry: state.entry, selection, reportedValue: state.reading.value };
  }

  #endComposition(): void {
    const { composition } = this.text;
    if (!composition) return;
    this.text.composition = undefined;
    const hasChanged = this.#editor.handleComposition(composition);
    if (hasChanged || composition.reportedValue !== this.#field.state.reading.value) {
      this.#dispatchInput();
    }
  }

  #onChange(event: Event): void {
    const { input, host, state } = this.#field;
    if (this.text.value !== state.entry.text && !this.text.composition) {
      this.#editor.handleInput('');
    }
    // On a control that the page owns, the native `change` event replaces the kit's. It is stopped
    // if the change has already been reported.
    const usesNativeEvent = host.contains(input) && (this.#hasChanged || !event.isTrusted);
    if (usesNativeEvent) this.#editor.entryBeforeEdits = undefined;
    else if (event.isTrusted) event.stopImmediatePropagation();
    if (isBlurred(input) && event.isTrusted) this.#leave();
    else this.#commitChange();
  }

  #listen(types: string[]): void {
    for (const type of types) this.#field.input.addEventListener(type, this, true);
  }

  #unlisten(types: string[]): void {
    for (const type of types) this.#field.input.removeEventListener(type, this, true);
  }

  #addLazyListeners(): void {
    this.#hasLazyListeners = true;
    this.#listen(LAZY_EVENTS);
    this.#updateBeforeInputListener();
  }

  /** Listens for `beforeinput` only while the editor needs it, which saves an event per key. */
  #updateBeforeInputListener(): void {
    const { needsEditRange } = this.#editor;
    if (needsEditRange === this.#listensToBeforeInput) return;
    this.#listensToBeforeInput = needsEditRange;
    if (needsEditRange) this.#listen(['beforeinput']);
    else this.#unlisten(['beforeinput']);
  }

  #saveSelection(): void {
    if (!this.text.composition) this.#editor.selection = this.text.selection;
  }

  #onPasteOrDrop(inputType: string, transfer: DataTransfer | null): void {
    this.#saveSelection();
    this.#editor.expectInsert(inputType, transfer?.getData('text'));
  }

  #undoOrRedo(event: Event, direction?: UndoDirection): void {
    if (!direction || !event.cancelable || this.text.composition) return;
    event.preventDefault();
    if (this.#editor.undoOrRedo(direction)) this.#afterOwnEdit();
  }

  #afterOwnEdit(): void {
    this.#dispatchInput();
    if (isBlurred(this.#field.input)) this.#leave();
  }

  #dispatchInput(): void {
    this.#dispatch(this.#field.input, new InputEvent('input', { bubbles: true, composed: true }));
  }

  #dispatch(target: EventTarget, event: Event): void {
    this.#isDispatching = true;
    target.dispatchEvent(event);
    this.#isDispatching = false;
  }

  /** Whether the entry has changed since the last `change` event. */
  get #hasChanged(): boolean {
    const { entry, layer } = this.#field.state;
    const before = this.#editor.entryBeforeEdits ?? entry;
    return before.text !== entry.text || layer?.overflow?.(before) !== layer?.overflow?.(entry);
  }

  #commitChange(changed = this.#hasChanged): void {
    const { host, input } = this.#field;
    this.#editor.entryBeforeEdits = undefined;
    if (!changed) return;
    this.#dispatch(host.contains(input) ? input : host, new Event('change', { bubbles: true }));
  }

  #leave(): void {
    const { state } = this.#field;
    this.#endComposition();
    const changed = this.#hasChanged;
    const before = state.entry;
    state.leave();
    this.#editor.history.replaceCurrent(before, state.entry);
    this.#commitChange(changed);
  }
}
