import { edit, type MaskEdit } from '../mask/edit.js';
import { toEntry, type Edit, type Entry } from '../state/draft.js';
import { plain } from '../types/characters.js';
import { behavior, explain } from './behavior.js';
import type { Behavior, EditFilter, Field } from './field.js';
import { MaskLayer, type Mask, type MaskOptions } from './mask-layer.js';

type Step = Entry & { caret: number };

/** Undo and redo, since a browser forgets its own as soon as code rewrites the text. */
class History {
  #steps: Step[] = [];
  #at = 0;

  record(before: Step, after: Step): void {
    if (this.#steps[this.#at]?.source !== before.source) [this.#steps, this.#at] = [[], 0];
    this.#steps.splice(this.#at++, Infinity, before, after);
  }

  /** Nothing at either end, or once code has set another value. */
  move(current: Entry, by: number): Step | undefined {
    const step = this.#steps[this.#at]?.source === current.source ? this.#steps[this.#at + by] : undefined;
    if (step) this.#at += by;
    return step;
  }
}

function maskedEdit(field: Field, layer: MaskLayer, change: Edit, selection?: readonly [number, number]): Step | undefined {
  const { entry, spec } = field;
  const { start, end, inputType } = change;
  const cells = layer.cellsOf(entry);
  const replacesAll = start === 0 && end === entry.text.length;
  // Autofill and text that never fitted are not refused, as nobody could put them back: they stay, flagged.
  if (!cells || (replacesAll && !inputType)) {
    const next = layer.fromText(field.input.value, spec);
    return { ...next, caret: next.text === field.input.value ? start + change.inserted.length : next.text.length };
  }
  const inserted = plain(change.inserted);
  const direction = selection?.[0] === selection?.[1] ? /^delete.*(Back|For)ward/.exec(inputType)?.[1] : undefined;
  const request: MaskEdit = { start, end, inserted, direction: direction ? (direction === 'Back' ? 'backward' : 'forward') : undefined };
  const edited = inserted.length > 1000 ? undefined : edit(layer.patternFor, cells, request);
  if (edited) return { ...layer.entryOf(edited.cells, !!inserted && edited.caret > start), caret: edited.caret };

  // The type may know this paste in another spelling, such as an ISO date.
  const respelled = inserted.length > 1 && (replacesAll || !cells.join('')) ? layer.fromText(inserted, spec) : undefined;
  return respelled && layer.cellsOf(respelled) && { ...respelled, caret: respelled.text.length };
}

/**
 * Masks what is typed: `9` is a digit, `a` a letter, `*` either, `\` escapes and `[…]` is an optional tail.
 * @example attach(input, { behaviors: [mask('+1 (999) 999-9999')] });
 */
export function mask(pattern: Mask, options: MaskOptions = {}): Behavior {
  const layer = new MaskLayer(pattern, options);
  return behavior((field, listen) => {
    let history: History | undefined;
    function travel(event: Event, by: number): void {
      event.preventDefault();
      const step = field.input.readOnly ? undefined : history?.move(field.entry, by);
      if (step) field.edit({ text: step.text, source: step.source }, step.caret);
    }
    listen('keydown', (event) => {
      // On a layout without Latin letters, the shortcut goes by the key's place.
      const key = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
      if ((event.ctrlKey || event.metaKey) && !event.altKey && (key === 'z' || (key === 'y' && event.ctrlKey))) travel(event, key === 'y' || event.shiftKey ? 1 : -1);
    });
    listen('beforeinput', (event) => {
      if (event.inputType.startsWith('history')) travel(event, event.inputType === 'historyUndo' ? -1 : 1);
    });
    const filter: EditFilter = (change, selection) => {
      if (layer.mistake) return { ...toEntry(field.input.value), caret: change.start + change.inserted.length };
      const { entry } = field;
      const step = maskedEdit(field, layer, change, selection);
      if (!step) explain(field, 'refused', change.inserted, layer.problem(layer.cellsOf(entry)?.join('')));
      else if (step.source !== entry.source) (history ??= new History()).record({ ...entry, caret: selection?.[1] ?? change.end }, step);
      return step ?? false;
    };
    return field.intercept(filter, layer);
  });
}
