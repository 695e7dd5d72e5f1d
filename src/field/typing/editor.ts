import { applyEdit, sameEntry, toEntry, type Edit, type Entry } from '../../mask/entry.js';
import { isFreeText } from '../../rules/reading.js';
import type { Spec } from '../../rules/spec.js';
import type { FieldState } from '../../state/field/field-state.js';
import { UndoHistory } from '../../state/field/undo-history.js';
import { hasTabOrLineBreak } from '../../types/characters.js';
import type { EditFilter, TextControl } from '../field.js';
import { findEdit, type TextRange } from './find-edit.js';
import type { Composition, InputText } from './input-text.js';
import { textToInsert } from './line-breaks.js';
import { inputDirection, type UndoDirection } from './undo-keys.js';

/** What `Editor` and `Typing` need from their field. */
export interface EditableField {
  readonly host: HTMLElement;
  readonly input: TextControl;
  readonly state: FieldState;
  readonly filters: readonly EditFilter[];
  respelled(inserted: string): string;
}

/** Turns the new text of an input into an edit, passes it through the filters, and can undo it. */
export class Editor {
  /** Where the selection was before the edit that is under way. */
  selection?: TextRange;
  /** The entry before the edits that no `change` event has reported yet. */
  entryBeforeEdits?: Entry;
  readonly #field: EditableField;
  readonly #inputText: InputText;
  /** The original of a pending insert with a tab or line break, which the browser may alter. */
  #pendingInsert?: { inputType: string; text: string };
  #edited = false;
  #history?: { spec: Spec; steps: UndoHistory };

  constructor(field: EditableField, text: InputText) {
    this.#field = field;
    this.#inputText = text;
  }

  /** Whether the exact range of each edit is needed. It is not for free text without filters. */
  get needsEditRange(): boolean {
    const { filters, state } = this.#field;
    return filters.length > 0 || !isFreeText(state.spec) || state.entry.text !== state.entry.source;
  }

  /**
   * Whether the editor handles undo. The browser's undo works until code rewrites edited text. Then
   * the browser forgets its steps, or replays them on the wrong text.
   */
  get ownsUndo(): boolean {
    return this.#edited && this.#inputText.rewritten;
  }

  /** The history restarts with each new spec, under which the same text may be another value. */
  get history(): UndoHistory {
    const { spec } = this.#field.state;
    if (this.#history?.spec !== spec) this.#history = { spec, steps: new UndoHistory() };
    return this.#history.steps;
  }

  /** Call when code replaces the text: no edit is left to report or to undo. */
  reset(): void {
    this.entryBeforeEdits = undefined;
    this.#history = undefined;
  }

  /** Remembers text that is about to be inserted, if it has tabs or line breaks. */
  expectInsert(inputType: string, text?: string | null): void {
    const mayLoseBreaks =
      text && hasTabOrLineBreak(text) && this.#field.input.localName === 'input';
    this.#pendingInsert = mayLoseBreaks ? { inputType, text } : undefined;
  }

  /** Applies the input's new text to the field. Returns whether the page should get the event. */
  handleInput(inputType: string, trusted = true): boolean {
    const { input, state, filters } = this.#field;
    const { entry } = state;
    const text = this.#inputText.read();
    // Dropped text is selected, wherever the selection was before.
    const selection = inputType === 'insertFromDrop' ? this.#inputText.selection : this.selection;
    const rawInserted =
      this.#pendingInsert?.inputType === inputType ? this.#pendingInsert.text : undefined;
    this.selection = undefined;
    this.#pendingInsert = undefined;

    const direction = inputDirection(inputType);
    if (direction && this.ownsUndo) return this.undoOrRedo(direction);
    this.#markEdited();
    const { needsEditRange } = this;
    const isEdit =
      !inputType.includes('Composition') && (needsEditRange ? !!selection : !!inputType);
    if (text === entry.text && !isEdit) {
      if (!trusted) this.#setEntry(entry);
      return !trusted || filters.length === 0;
    }
    if (filters.length === 0 && entry.text === entry.source && !rawInserted) {
      // Free text is never reformatted, so the browser's undo is enough.
      if (needsEditRange || this.ownsUndo) this.applyEntry(toEntry(text), undefined, inputType);
      else this.#setEntry(toEntry(text));
      return true;
    }
    const editRange = direction ? undefined : selection;
    const edit = findEdit(entry.text, text, inputType, editRange, input.selectionEnd);
    if (rawInserted) edit.inserted = textToInsert(rawInserted, edit, state);
    const { inserted } = edit;
    edit.inserted = this.#field.respelled(inserted);
    const changed = this.#applyFilters(edit, selection);
    if (changed !== undefined) return changed;
    const caret =
      rawInserted || edit.inserted !== inserted ? edit.start + edit.inserted.length : undefined;
    this.applyEntry(applyEdit(entry, edit), caret, inputType);
    return true;
  }

  /**
   * Applies a composition's text so far to the entry from before it. While the composition goes on,
   * the field has the result, but the input keeps its text and nothing is said about a refusal.
   */
  handleComposition({ entry, selection }: Composition): boolean {
    const { state } = this.#field;
    let hasChanged = false;
    state.update(() => {
      if (state.entry !== entry) state.setEntry(entry, true);
      this.selection = selection;
      hasChanged = this.handleInput('insertCompositionText');
      if (this.#inputText.composition) state.validation.externalErrors.textChanged();
    });
    return hasChanged;
  }

  /** Puts an entry into the field, as a step that can be undone. */
  applyEntry(next: Entry | string, caret?: number, inputType?: string, caretBefore?: number): void {
    const { state, input } = this.#field;
    const before = state.entry;
    this.#markEdited();
    this.#setEntry(next, caret);
    const { entry } = state;
    if (sameEntry(before, entry) || this.#inputText.composition) return;
    const end = input.selectionEnd ?? entry.text.length;
    const lengthChange = entry.text.length - before.text.length;
    const isGroupable = inputType === 'insertCompositionText' || Math.abs(lengthChange) === 1;
    const from = { entry: before, caret: caretBefore ?? Math.max(end - lengthChange, 0) };
    this.history.record(from, { entry, caret: end }, isGroupable ? inputType : undefined);
  }

  /** Undoes or redoes, overwriting the browser's own result. Returns false if there is no step. */
  undoOrRedo(direction: UndoDirection): boolean {
    const { state, input } = this.#field;
    const step = input.readOnly ? undefined : this.history.move(state.entry, direction);
    if (step) this.#setEntry(step.entry, step.caret);
    else this.#inputText.show(state.entry.text, true);
    return !!step;
  }

  /**
   * A rewrite before the first edit does not break the browser's undo, which has no steps yet. But
   * those steps cannot tell which characters the field added, so such an entry does break it.
   */
  #markEdited(): void {
    const { text, source } = this.#field.state.entry;
    this.#inputText.rewritten = text !== source || this.ownsUndo;
    this.#edited = true;
  }

  /**
   * Any filter can refuse the edit. Otherwise the first replacement wins, or one with a problem.
   * Returns whether the field changed, or undefined if every filter let the edit through.
   */
  #applyFilters(edit: Edit, selection?: TextRange): boolean | undefined {
    const { state, filters } = this.#field;
    const { entry } = state;
    let replacement: ReturnType<EditFilter>;
    for (const filter of filters) {
      const result = filter(edit, selection);
      if (!replacement || (result && result.problem)) replacement = result;
      if (result !== false) continue;
      this.#inputText.show(entry.text, true);
      if (selection) this.#inputText.select(...selection);
      return false;
    }
    if (!replacement) return undefined;
    const { caret, ...next } = replacement;
    this.applyEntry(next, caret, undefined, selection?.[1] ?? edit.end);
    return next.source !== entry.source || next.problem !== entry.problem;
  }

  #setEntry(entry: Entry | string, caret?: number): void {
    const { state } = this.#field;
    this.entryBeforeEdits ??= state.entry;
    state.setEntry(entry, true);
    // The browser's undo would bring back such text without its problem.
    if (state.entry.problem) this.#inputText.rewritten = true;
    this.#inputText.show(state.entry.text, true);
    if (caret !== undefined) this.#inputText.select(caret, caret);
  }
}
