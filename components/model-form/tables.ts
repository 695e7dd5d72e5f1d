import { nearest } from '../../src/dom/tree.js';
import type { LiveForm } from '../../src/form/live-form.js';
import { RowList, type RowAction, type RowView } from '../../src/form/rows/row-list.js';
import type { ListDefinition } from '../../src/model/list.js';
import type { FormNode } from '../../src/state/form/node.js';
import { initialOf } from './initial.js';
import { freshMemory, type Place } from './place.js';

/** What the tables need of their element. */
export interface TableHost {
  readonly form: LiveForm;
  readonly root: () => ParentNode;
  readonly announce: RowView['announce'];
}

const rowsIn = (list: Element): HTMLCollection =>
  list instanceof HTMLTableElement ? list.tBodies : list.children;

/** One list of a `<model-form>`, as its rows see it. */
class Table implements RowView {
  readonly rows: RowList = new RowList(this);
  readonly form: LiveForm;
  readonly announce: RowView['announce'];
  path = '';
  definition!: ListDefinition;
  node!: FormNode;
  readonly #root: () => ParentNode;
  #element?: HTMLElement | null;

  constructor({ form, root, announce }: TableHost) {
    this.form = form;
    this.announce = announce;
    this.#root = root;
  }

  /** A tuple's own places come first, and are drawn as fields. */
  get min(): number {
    return this.definition.options.exact?.places?.length ?? 0;
  }

  get max(): number {
    return this.definition.options.maxItems ?? Infinity;
  }

  blank(index = this.min): unknown {
    if (index < this.min) return null;
    return initialOf(this.definition.item.shapeFor(undefined, freshMemory())) ?? null;
  }

  setRows(rows: readonly FormNode[], items: readonly unknown[]): void {
    this.form.state.binding.setRows(this.node, rows, items);
  }

  elementsOf(index: number): Element[] {
    if (!this.#element?.isConnected || this.#element.dataset.for !== this.path) {
      this.#element = this.#find('[part=table]');
    }
    const row = this.#element && rowsIn(this.#element)[index - this.min];
    return row ? [row] : [];
  }

  buttonFor(action: RowAction, index: number): HTMLElement | null | undefined {
    if (action === 'add') return this.#find('[part~=add]');
    return this.elementsOf(index)[0]?.querySelector(
      `:is(:scope, :scope > tr) > .action [part~=${action}]`,
    );
  }

  #find<Found extends HTMLElement>(selector: string): Found | null {
    return this.#root().querySelector(`${selector}[data-for="${CSS.escape(this.path)}"]`);
  }
}

/** The lists that a `<model-form>` has drawn. Each keeps its rows from one drawing to the next. */
export class Tables {
  readonly #host: TableHost;
  #drawn = new Map<string, Table>();
  #before = new Map<string, Table>();

  constructor(host: TableHost) {
    this.#host = host;
  }

  startDrawing(): void {
    this.#before = this.#drawn;
    this.#drawn = new Map();
  }

  rowsOf({ id, path, keys }: Place, definition: ListDefinition): RowList {
    const table = this.#before.get(id) ?? new Table(this.#host);
    const node = this.#host.form.state.record.root.at(keys);
    this.#drawn.set(id, Object.assign(table, { path, definition, node }));
    return table.rows;
  }

  /** The innermost row that holds a node. */
  rowAt(node: Node): { rows: RowList; index: number } | undefined {
    const row = nearest(node, (each) => (each.part.contains('row') ? each : null));
    const element = row?.parentElement;
    const table = [...this.#drawn.values()].find(({ path }) => path === element?.dataset.for);
    return table && { rows: table.rows, index: table.min + [...rowsIn(element!)].indexOf(row!) };
  }
}
