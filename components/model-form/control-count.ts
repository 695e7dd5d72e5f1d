// Counts the controls of a schema's form, to tell whether the form is large.
import { isLeaf, type RenderNode } from './render-node.js';

/** A form with more controls than this folds away the optional fields that its record lacks. */
const MAX_CONTROLS = 60;

/** Rows with at most this many controls count once for their list, however many there are. */
const MAX_SMALL_ROW_CONTROLS = 12;

export class ControlCount {
  #count = 0;

  get isLarge(): boolean {
    return this.#count > MAX_CONTROLS;
  }

  /** True once the form is large whatever follows, even if the current row turns out small. */
  get isCertainlyLarge(): boolean {
    return this.#count > MAX_CONTROLS + MAX_SMALL_ROW_CONTROLS;
  }

  /** Counts a node's own controls. A node without fields has at least an Add button. */
  add({ shape, memory, parts, rows, entries }: RenderNode): void {
    if (!memory) return;
    const selectors = shape.options.schemaInfo?.selectors?.length ?? 0;
    const isEmpty = parts.length === 0 && !rows?.length && !entries?.length;
    this.#count += isLeaf(shape) ? selectors + 1 : Math.max(selectors, +isEmpty);
  }

  /** Calls `resolve` for a row or a map's entry. A small row counts only if it is the first. */
  row(index: number, resolve: () => RenderNode): RenderNode {
    const before = this.#count;
    const row = resolve();
    if (index > 0 && this.#count - before <= MAX_SMALL_ROW_CONTROLS) this.#count = before;
    return row;
  }
}
