import { snapshot } from '../../model/data.js';
import { childPath, getAt, sameValue } from '../../model/path.js';
import { FormNode } from '../../state/form/node.js';
import type { LiveForm } from '../live-form.js';

export type RowAction = 'add' | 'remove' | 'up' | 'down';

/** Renders a list: a `<field-list>`, or a table of a `<model-form>`. */
export interface RowView {
  readonly form?: LiveForm;
  readonly node: FormNode;
  readonly path: string;
  /** The minimum number of rows. This many are shown even if the record has fewer. */
  readonly min: number;
  readonly max: number;
  /** Returns the initial value of a new row. */
  blank(index?: number): unknown;
  /** Writes the list to the record, with an item for each row, and renders it. */
  setRows(rows: readonly FormNode[], items: readonly unknown[]): void;
  elementsOf(index: number): readonly Element[];
  buttonFor(action: RowAction, index: number): HTMLElement | null | undefined;
  /** Announces a removal or a move to screen readers. */
  announce(key: 'ui.removed' | 'ui.moved', index: number): void;
}

/** Adds, removes and moves the rows of one list. Each row is a `FormNode`. */
export class RowList {
  readonly view: RowView;

  constructor(view: RowView) {
    this.view = view;
  }

  get length(): number {
    return Math.max(this.view.node.size, this.view.min);
  }

  pathOf(index: number): string {
    return childPath(this.view.path, index);
  }

  can(action: RowAction, index: number): boolean {
    if (action === 'add') return this.length < this.view.max;
    if (!this.#has(index)) return false;
    if (action === 'remove') return this.length > this.view.min;
    return this.#has(action === 'up' ? index - 1 : index + 1);
  }

  /** Adds a row for each of these values, or none if they do not all fit. */
  add(values: readonly unknown[]): boolean {
    const { view } = this;
    if (this.length + values.length > view.max) return false;
    const items = values.map((given) => (given === undefined ? view.blank() : snapshot(given)));
    this.#change((rows) => rows.concat(items.map((item) => new FormNode(view.node, -1, item))));
    return true;
  }

  remove(index: number, count = 1): boolean {
    if (!this.can('remove', index)) return false;
    this.#change((rows) => rows.toSpliced(index, count));
    return true;
  }

  move(from: number, to: number): boolean {
    if (!this.#has(from) || !this.#has(to)) return false;
    if (from !== to) this.#change((rows) => rows.toSpliced(from, 1).toSpliced(to, 0, rows[from]!));
    return true;
  }

  /** Runs `edit`, which may change many fields, and then brings the form up to date once. */
  batch(edit: () => void): void {
    const { form } = this.view;
    if (form) form.state.scope.scheduler.batch(edit);
    else edit();
    form?.sync();
  }

  #has(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.length;
  }

  #change(rearrange: (rows: FormNode[]) => FormNode[]): void {
    const { view } = this;
    const binding = view.form?.sync().binding;
    // Items that the app has added without telling the form must not be lost.
    const known = view.node.rows().map(({ value }) => value);
    if (binding?.data && !sameValue(getAt(binding.data, view.node.keys) ?? [], known)) {
      binding.refresh();
    }
    const { node, min } = view;
    const rows = rearrange(node.rows(min));
    const items = rows.map(({ key, value }) => (+key < node.size ? value : view.blank(+key)));
    view.setRows(rows, items);
    view.form?.sync();
  }
}
