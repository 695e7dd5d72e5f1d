import { focusedElement, isInside, findInAncestors } from '../../dom/tree.js';
import { nativeFieldOf } from '../../field/controls/native-field-of.js';
import type { FormNode } from '../../state/form/node.js';
import { deferRows } from './deferred-rows.js';
import { renameRow, findServerRenderedRows, type RowTemplate } from './row-template.js';

export interface StampedRow {
  /** The path that its fields' names start with. */
  path: string;
  index: number;
  readonly elements: readonly Element[];
  /** The index that the row had in the server's HTML, if it came from there. */
  readonly origin?: number;
}

/** The elements of a `<field-list>`'s rows. They are inserted before its template. */
export class StampedRows {
  shown: readonly StampedRow[] = [];
  readonly template: RowTemplate;
  readonly #resolve: (path: string) => string;
  /** A removed row keeps its elements for as long as a baseline keeps its node. */
  #byNode = new WeakMap<FormNode, StampedRow>();
  readonly #byElement = new WeakMap<Element, StampedRow>();

  /** Adopts any rows that the server has rendered. */
  constructor(template: RowTemplate, listPath: string, resolve: (path: string) => string) {
    this.template = template;
    this.#resolve = resolve;
    const served = [...findServerRenderedRows(template.element, listPath)];
    this.shown = served.map(([path, elements], index) =>
      this.#register({ path, index, elements, origin: index }),
    );
    this.shown.at(-1)?.elements.at(-1)?.after(template.element);
  }

  /** Links each shown row to the child of `list` that has the same index. */
  assignTo(list: FormNode): void {
    this.#byNode = new WeakMap(this.shown.map((row, index) => [list.child(index), row]));
  }

  rowAt(node: Node): StampedRow | undefined {
    return findInAncestors(node, (element) => this.#byElement.get(element));
  }

  /** Renders a row for each node. Returns true if anything has changed. */
  render(nodes: readonly FormNode[], pathOf: (index: number) => string): boolean {
    const known = nodes.map((node) => this.#byNode.get(node));
    const isInPlace = (row: StampedRow | undefined, index: number): boolean =>
      !!row && row === this.shown[index] && row.path === pathOf(index);
    if (known.length === this.shown.length && known.every(isInPlace)) return false;

    const staying = new Set(known);
    for (const { elements } of this.shown.filter((row) => !staying.has(row))) {
      for (const element of elements) element.remove();
    }
    this.shown = nodes.map((node, index) =>
      Object.assign(known[index] ?? this.#stamp(node, pathOf(index)), { index }),
    );
    const newRows = this.shown.filter((_, index) => !known[index]).map(({ elements }) => elements);
    deferRows(this.template.element.parentElement!, newRows);
    this.#rename(pathOf);
    this.#reorderElements();
    return true;
  }

  #register(row: StampedRow): StampedRow {
    for (const element of row.elements) this.#byElement.set(element, row);
    return row;
  }

  #stamp(node: FormNode, path: string): StampedRow {
    const row = this.#register({
      path,
      index: 0,
      elements: this.template.stamp(path, this.#resolve),
    });
    this.#byNode.set(node, row);
    return row;
  }

  #rename(pathOf: (index: number) => string): void {
    const moving = this.shown.filter(({ path, index }) => path !== pathOf(index));
    if (moving.length === 0) return;
    // Renaming a radio to a name that another row still has would uncheck that row's radio.
    const container = this.template.element.parentElement!;
    const checkedRadios = container.querySelectorAll<HTMLInputElement>('input[type=radio]:checked');
    const renamed = moving.flatMap((row) => {
      const from = row.path;
      row.path = pathOf(row.index);
      return renameRow(row.elements, from, row.path);
    });
    for (const radio of checkedRadios) radio.checked ||= true;
    // A native control's new name would otherwise reach its field only later.
    for (const control of renamed) nativeFieldOf(control)?.refreshContext();
  }

  /** Moves only the elements that are out of order. */
  #reorderElements(): void {
    const { element: template } = this.template;
    const focused = focusedElement() as HTMLElement | null;
    const elements = this.shown.flatMap((row) => row.elements);
    const rowElements = new Set(elements);
    const present = [...template.parentElement!.children].filter((each) => rowElements.has(each));
    const placed = new Set<Element>();
    let at = 0;
    for (const element of elements) {
      while (placed.has(present[at]!)) at++;
      if (present[at] !== element) (present[at] ?? template).before(element);
      placed.add(element);
    }
    const hasLostFocus = focused && focusedElement() !== focused;
    if (hasLostFocus && isInside(focused, template.parentElement!)) focused.focus();
  }
}
