import { announce } from '../../src/dom/announce.js';
import type { LiveForm } from '../../src/form/live-form.js';
import { deferRows } from '../../src/form/rows/deferred-rows.js';
import type { RowAction, RowView } from '../../src/form/rows/row-list.js';
import type { ListDefinition } from '../../src/model/list.js';
import type { FormNode } from '../../src/state/form/node.js';
import { initialValueOf } from './initial-values.js';
import { createNodeMemory, type RenderNode } from './render-node.js';

export const rowsIn = (list: Element): HTMLCollection =>
  list instanceof HTMLTableElement ? list.tBodies : list.children;

const knownRows = new WeakSet<Element>();

/** Defers the layout of the rows that the last render has added to each long list in `root`. */
export function deferNewRows(root: ParentNode): void {
  for (const list of root.querySelectorAll('[part=table]')) {
    const newRows = [...rowsIn(list)].filter((row) => !knownRows.has(row));
    for (const row of newRows) knownRows.add(row);
    deferRows(
      list,
      newRows.map((row) => [row]),
    );
  }
}

/**
 * The `RowView` for one list of a `<model-form>`, whether it is rendered as a table or as cards.
 */
export class ModelListView implements RowView {
  readonly form: LiveForm;
  readonly node: FormNode;
  readonly path: string;
  /** The number of a tuple's fixed items. They come first, and are rendered as fields. */
  readonly min: number;
  readonly max: number;
  readonly #definition: ListDefinition;
  #element?: HTMLElement | null;

  constructor(form: LiveForm, { node, path, shape, parts }: RenderNode) {
    this.form = form;
    this.node = node;
    this.path = path;
    this.#definition = shape as ListDefinition;
    this.min = parts.length;
    this.max = this.#definition.options.maxItems ?? Infinity;
  }

  blank(index = this.min): unknown {
    if (index < this.min) return null;
    return initialValueOf(this.#definition.item.shapeFor(undefined, createNodeMemory())) ?? null;
  }

  setRows(rows: readonly FormNode[], items: readonly unknown[]): void {
    this.form.state.binding.setRows(this.node, rows, items);
  }

  elementsOf(index: number): Element[] {
    if (!this.#element?.isConnected) this.#element = this.#find('[part=table]');
    const row = this.#element && rowsIn(this.#element)[index - this.min];
    return row ? [row] : [];
  }

  buttonFor(action: RowAction, index: number): HTMLElement | null | undefined {
    if (action === 'add') {
      // A new row whose fields are all folded away offers them through its own button.
      const toggle = this.elementsOf(index)[0]?.querySelector<HTMLElement>('[part~=folded-toggle]');
      return toggle ?? this.#find('[part~=add]');
    }
    return this.elementsOf(index)[0]?.querySelector(
      `:is(:scope, :scope > tr) > .action [part~=${action}]`,
    );
  }

  announce(key: 'ui.removed' | 'ui.moved', index: number): void {
    announce(this.form.host, this.form.state.scope.translate(key, { row: index + 1 }));
  }

  #find(selector: string): HTMLElement | null {
    const root = this.form.host.shadowRoot!;
    return root.querySelector(`${selector}[data-for="${CSS.escape(this.path)}"]`);
  }
}
