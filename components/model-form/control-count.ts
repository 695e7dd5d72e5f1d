// Counts the controls of a schema's form, to tell whether the form is large.
import { ObjectDefinition } from '../../src/model/object.js';
import { isLeaf, type RenderNode } from './render-node.js';

/** A form with more controls than this folds away the optional fields that its record lacks. */
const MAX_CONTROLS = 60;

/** Rows with at most this many fields count once for their list, however many there are. */
const MAX_SMALL_ROW_CONTROLS = 12;

/** A row can be moved up, moved down and removed. An entry has its key and a Remove button. */
const ROW_BUTTONS = 3;
const ENTRY_CONTROLS = 2;

export class ControlCount {
  #count = 0;

  get isLarge(): boolean {
    return this.#count > MAX_CONTROLS;
  }

  /** True once the form is large whatever follows, even if the current row turns out small. */
  get isCertainlyLarge(): boolean {
    return this.#count > MAX_CONTROLS + MAX_SMALL_ROW_CONTROLS;
  }

  /**
   * Counts a node's own controls: its selectors, and its field or its Add button. A group that has
   * yet to be added counts with its fields.
   */
  add({ shape, memory, rows, acceptsEntries, isOnDemand, isRendered }: RenderNode): void {
    if (!memory) return;
    const selectors = shape.options.schemaInfo?.selectors?.length ?? 0;
    const hasButton = !!rows || acceptsEntries || (isOnDemand && selectors === 0);
    this.#count += selectors + (isLeaf(shape) || hasButton ? 1 : 0);
    if (!isRendered && shape instanceof ObjectDefinition) {
      this.#count += Object.keys(shape.fields).length;
    }
  }

  /** Calls `resolve` for a row or a map's entry. A small row counts only if it is the first. */
  row(index: number, resolve: () => RenderNode): RenderNode {
    const before = this.#count;
    const row = resolve();
    if (index > 0 && this.#count - before <= MAX_SMALL_ROW_CONTROLS) this.#count = before;
    else if (row.memory) this.#count += row.isEntry ? ENTRY_CONTROLS : ROW_BUTTONS;
    return row;
  }
}
