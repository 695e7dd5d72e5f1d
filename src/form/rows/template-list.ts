import { append } from '../../append.js';
import { setAttribute } from '../../dom/attributes.js';
import { isVisible } from '../../dom/visibility.js';
import { localeAt, findInAncestors } from '../../dom/tree.js';
import type { MessageKey } from '../../messages/catalog.js';
import { translate } from '../../messages/format-message.js';
import { snapshot } from '../../model/data.js';
import { getAt, parsePath } from '../../model/path.js';
import { FormNode } from '../../state/form/node.js';
import { FormRecord } from '../../state/form/record/record.js';
import type { LiveForm } from '../live-form.js';
import { FormLists, type ListInForm } from './form-lists.js';
import { ListHistory, type ListWithHistory } from './list-history.js';
import { withDescendants } from './row-controls.js';
import { RowList, type RowAction, type RowView } from './row-list.js';
import { joinRowPath, RowTemplate } from './row-template.js';
import { fillRow } from './row-values.js';
import { StampedRows, type StampedRow } from './stamped-rows.js';

/** The members of `<field-list>` that `TemplateList` uses. */
export interface ListHost extends HTMLElement {
  readonly name: string;
  readonly minItems: number;
  readonly maxItems: number;
}

export interface ListListener {
  rendered(): void;
  announce(text: string): void;
  showErrors(text: string): void;
}

const lists = new WeakMap<Element, TemplateList>();

const listAt = (node?: Node | null): TemplateList | undefined =>
  node ? findInAncestors(node, (element) => lists.get(element)) : undefined;

/** The rows of a `<field-list>`: a `RowList` that is rendered from a template. */
export class TemplateList implements RowView, ListInForm, ListWithHistory {
  readonly rows: RowList = new RowList(this);
  form?: LiveForm;
  node!: FormNode;
  conditions: ListInForm['conditions'] = [];
  readonly host: ListHost;
  /** Only a list that is not inside another has a history. */
  readonly history?: ListHistory;
  readonly #listener: ListListener;
  readonly #stamped: StampedRows;
  /** Holds the rows when no form's record does. */
  #ownRecord?: FormRecord;

  constructor(host: ListHost, template: HTMLTemplateElement, listener: ListListener) {
    this.host = host;
    this.#listener = listener;
    const resolve = (path: string): string => this.#resolve(path);
    this.#stamped = new StampedRows(new RowTemplate(template), host.name, resolve);
    lists.set(host, this);
    if (!listAt(host.parentNode)) this.history = new ListHistory(this, (each) => lists.get(each));
  }

  get path(): string {
    return this.host.name;
  }

  get min(): number {
    return this.host.minItems;
  }

  get max(): number {
    return this.host.maxItems;
  }

  get isVisible(): boolean {
    return isVisible(this.host);
  }

  get isBound(): boolean {
    return this.#record.isBound;
  }

  get rowOrigins(): number[] {
    return this.#stamped.shown.map(({ origin = -1 }) => origin);
  }

  /** A list without a name uses the form's record only if that record is an array. */
  get #record(): FormRecord {
    const record = this.form?.state.record;
    if (record && (this.path || Array.isArray(record.data))) return record;
    this.#ownRecord ??= new FormRecord();
    return this.#ownRecord;
  }

  joinForm(form?: LiveForm): void {
    this.form?.use(FormLists).all.delete(this);
    this.form?.state.scope.scheduler.structureChanged();
    this.#detachFromNode();
    this.form = form;
    form?.use(FormLists).all.add(this);
  }

  /** Renders the rows that the record has. Pass `attributesChanged` after an attribute has changed. */
  syncRows(attributesChanged?: boolean): void {
    const record = this.#record;
    const node = record.root.at(record === this.#ownRecord ? ['rows'] : parsePath(this.path));
    const isNew = node !== this.node;
    this.#detachFromNode();
    this.node = node;
    node.lists = [...node.lists, this];
    if (isNew) this.#stamped.assignTo(node);
    if (!record.isBound && (isNew || !Array.isArray(node.value))) {
      this.#writeInitialRows(isNew ? this.#stamped.shown.length : 0);
    }
    const hasChanged = this.#stamped.render(node.rows(this.min), (at) => this.rows.pathOf(at));
    if (!hasChanged && !isNew && !attributesChanged) return;
    this.labelRows();
    this.form?.state.scope.scheduler.structureChanged();
    this.#listener.rendered();
  }

  /** Restores the initial rows, when a form without a `LiveForm` is reset. */
  restore(): void {
    this.#ownRecord?.restore();
    this.syncRows();
  }

  /** Gives the list a row for each origin. Existing rows are used where they fit. */
  restoreRows(origins: readonly number[]): void {
    const spare = new Map<number, FormNode[]>();
    this.rowOrigins.forEach((origin, index) => append(spare, origin, this.node.child(index)));
    const rows = origins
      .slice(0, this.max)
      .map((origin) => spare.get(origin)?.shift() ?? new FormNode(this.node, -1, this.blank()));
    this.setRows(
      rows,
      rows.map(({ value }) => value),
    );
    this.form?.sync();
  }

  blank(): unknown {
    return this.#stamped.template.holdsOneValue ? undefined : {};
  }

  setRows(rows: readonly FormNode[], items: readonly unknown[]): void {
    const { form, node } = this;
    const record = this.#record;
    const added = record.isBound ? [] : rows.filter(({ key }) => key === -1);
    const values = added.map(({ value }) => snapshot(value));
    const change = (): void => {
      if (record === this.#ownRecord) record.write(node, items, 'edit', rows);
      else form!.state.binding.setRows(node, rows, items);
      this.syncRows();
      const filled = added.map(({ key }) => this.#stamped.shown[+key]!);
      filled.forEach((row, index) => this.#addInnerRows(row, values[index]));
      form?.sync();
      filled.forEach((row, index) => fillRow(row, values[index]));
    };
    if (form) form.state.scope.scheduler.batch(change);
    else change();
  }

  showErrors(text: string): void {
    this.#listener.showErrors(text);
  }

  elementsOf(index: number): readonly Element[] {
    return this.#stamped.shown[index]?.elements ?? [];
  }

  indexOf(node: Node): number {
    return this.#stamped.rowAt(node)?.index ?? -1;
  }

  buttonFor(action: RowAction, index: number): HTMLElement | undefined {
    const within = action === 'add' ? [this.host] : this.elementsOf(index);
    return this.#buttonsIn(within).find(({ dataset }) => dataset.rowAction === action);
  }

  announce(key: MessageKey, index: number): void {
    this.#listener.announce(this.#translateForRow(key, index));
  }

  /** Whether an element belongs to this list rather than to a nested list. */
  owns(element: Element): boolean {
    return listAt(element) === this;
  }

  /** Sets the rows' accessible names, and disables each button that would do nothing. */
  labelRows(): void {
    for (const { elements, index } of this.#stamped.shown) this.#labelRow(elements, index);
    for (const button of this.#buttonsIn([this.host])) {
      const action = button.dataset.rowAction as RowAction;
      button.toggleAttribute('disabled', !this.rows.can(action, this.indexOf(button)));
    }
  }

  #detachFromNode(): void {
    if (this.node) this.node.lists = this.node.lists.filter((list) => list !== this);
  }

  /** In a form without `data`, the record starts with the rows that are in the page. */
  #writeInitialRows(count: number): void {
    const { node } = this;
    const record = this.#record;
    const rows = Array.from({ length: Math.max(count, this.min) }, (_, index) => node.child(index));
    const items = rows.map(({ value, fieldCount }) => (fieldCount > 0 ? value : this.blank()));
    record.write(node, items, 'app', rows);
    for (const baseline of record.baselines) baseline.accept(node);
  }

  #labelRow([root, ...others]: readonly Element[], index: number): void {
    const isPlainBox = others.length === 0 && root?.matches('div:not([role]), [data-row-label]');
    if (!root || !isPlainBox || (root.ariaLabel && !root.hasAttribute('data-row-label'))) return;
    setAttribute(root, 'data-row-label', '');
    setAttribute(root, 'role', 'group');
    setAttribute(root, 'aria-label', this.#translateForRow('ui.row', index));
  }

  #translateForRow(key: MessageKey, index: number): string {
    const { locale = localeAt(this.host), messages } = this.form?.state.scope ?? {};
    return translate(key, locale, messages, { row: index + 1 });
  }

  #buttonsIn(elements: readonly Element[]): HTMLElement[] {
    const selector = '[data-row-action]';
    const all = elements.flatMap((each) => [each, ...each.querySelectorAll(selector)]);
    return all.filter((each) => each.matches(selector) && this.owns(each)) as HTMLElement[];
  }

  /** Returns the full path for a path in the template, which may refer to an outer list's row. */
  #resolve(path: string): string {
    const outer = listAt(this.host.parentNode);
    const row = outer && outer.#stamped.rowAt(this.host);
    if (!row) return path;
    return outer.#stamped.template.has(path) ? joinRowPath(row.path, path) : outer.#resolve(path);
  }

  #addInnerRows({ elements, path }: StampedRow, values: unknown): void {
    for (const element of withDescendants(elements)) {
      const inner = lists.get(element);
      const items = inner && getAt(values, parsePath(inner.path.slice(path.length)));
      if (Array.isArray(items)) inner!.rows.add(items.slice(inner!.rows.length));
    }
  }
}
