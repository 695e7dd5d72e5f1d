import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { announce } from '../src/dom/announce.js';
import { setAttribute } from '../src/dom/attributes.js';
import { afterListeners } from '../src/dom/event-order.js';
import { isParsed } from '../src/dom/loaded.js';
import { localeAt, sharedRootListeners } from '../src/dom/tree.js';
import { formAt } from '../src/form/form-at.js';
import { pasteBlock, pastedContent } from '../src/form/rows/paste-block.js';
import { runRowAction } from '../src/form/rows/row-actions.js';
import { withDescendants } from '../src/form/rows/row-controls.js';
import type { RowAction } from '../src/form/rows/row-list.js';
import { TemplateList } from '../src/form/rows/template-list.js';
import { VIEW } from '../src/form/symbols.js';
import { formatMessage } from '../src/messages/format-message.js';
import { adoptProperties } from './adopt-properties.js';
import { awaitsHydration } from './hydration.js';
import { setStates } from './states.js';
import { listStyles } from './styles/list.js';

const parseCount = (text: string | null): number | undefined =>
  text && /^\s*\d+\s*$/.test(text) ? +text : undefined;

/**
 * Repeats its `<template>` for each row of a list, and gives the fields names like `lines[0].qty`.
 * @example <field-list name="lines"><template>…</template><button type="button" data-row-action="add">Add</button></field-list>
 * @slot - The template, the rows and the buttons.
 * @csspart error - Errors about the list itself, and why a paste was refused.
 * @cssstate empty - The list has no rows.
 * @cssstate full - The list has as many rows as `max-items` allows.
 * @cssprop --validated-error - Errors and an invalid border.
 */
export class FieldList extends LitElement {
  static override styles = listStyles;

  /** Resets the lists of a plain form. A `<validated-form>` resets its own. */
  static readonly #listenIn = sharedRootListeners({
    reset(event) {
      const form = event.target as Element;
      afterListeners(event, () => {
        for (const each of event.defaultPrevented ? [] : withDescendants([form])) {
          if (#list in each && !each.#list?.form) each.#list?.restore();
        }
      });
    },
  });

  readonly #internals = this.attachInternals();
  readonly #observer = new MutationObserver(() => this.#ensureList());
  #list?: TemplateList;
  #root?: Node;
  #errors = '';
  #pasteError = '';

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'name', 'min-items', 'max-items'];
  }

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event));
    for (const type of ['paste', 'drop', 'beforeinput']) {
      this.addEventListener(type, (event) => this.#onPaste(event));
    }
    this.addEventListener('input', () => this.#showPasteError(''));
  }

  /** The path of the list. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    setAttribute(this, 'name', name);
  }

  /** The minimum number of rows. The list starts with this many, and never shows fewer. */
  get minItems(): number {
    return parseCount(this.getAttribute('min-items')) ?? 0;
  }

  set minItems(count: number) {
    this.setAttribute('min-items', `${count}`);
  }

  /** The maximum number of rows. If `data` has more items, the list has an error. */
  get maxItems(): number {
    return parseCount(this.getAttribute('max-items')) ?? Infinity;
  }

  set maxItems(count: number) {
    this.setAttribute('max-items', `${count}`);
  }

  /** The number of rows. */
  get length(): number {
    return this.#ensureList()?.rows.length ?? 0;
  }

  /** Adds a row at the end. Returns false if the list is full. */
  addRow(values?: unknown): boolean {
    return !!this.#ensureList()?.rows.add([values]);
  }

  /** Removes a row. Returns false if there is no such row, or if the list is at `min-items`. */
  removeRow(index: number): boolean {
    return !!this.#ensureList()?.rows.remove(index);
  }

  /** Moves a row to another index. Returns false if either index has no row. */
  moveRow(from: number, to: number): boolean {
    return !!this.#ensureList()?.rows.move(from, to);
  }

  /** @internal A form that is upgraded later calls this when it finds the list. */
  [VIEW](): void {
    const list = this.#list;
    const form = this.isConnected ? formAt(this) : undefined;
    if (!list || form === list.form) return;
    list.joinForm(form);
    if (this.isConnected) list.syncRows();
  }

  override attributeChangedCallback(_name: string, old: string | null, value: string | null): void {
    if (old !== value && this.isConnected) this.#list?.syncRows(true);
  }

  override connectedCallback(): void {
    if (awaitsHydration(this)) return;
    super.connectedCallback();
    adoptProperties(this);
    this.#root = this.getRootNode();
    FieldList.#listenIn(this.#root, 1);
    this.#ensureList()?.history?.start();
    this[VIEW]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.#list?.history?.stop();
    if (this.#root) FieldList.#listenIn(this.#root, -1);
    this.#root = undefined;
    this[VIEW]();
  }

  protected override render(): TemplateResult {
    const text = [this.#errors, this.#pasteError].filter(Boolean).join('\n');
    return html`<slot></slot>
      <div aria-live="polite">${text ? html`<p part="error" .textContent=${text}></p>` : nothing}</div>`;
  }

  /** Creates the list once the template exists. During parsing, it arrives after the element. */
  #ensureList(): TemplateList | undefined {
    if (this.#list || !this.isConnected) return this.#list;
    const template = this.querySelector('template');
    if (!isParsed(this)) {
      document.addEventListener('readystatechange', () => this.#ensureList(), { once: true });
    } else if (template) {
      this.#observer.disconnect();
      this.#list = new TemplateList(this, template, {
        rendered: () => this.#showStates(),
        announce: (text) => announce(this, text),
        showErrors: (text) => this.#showErrors(text),
      });
      this.#list.history?.start();
      this[VIEW]();
      if (!this.#list.form) this.#list.syncRows();
    } else {
      this.#observer.observe(this, { subtree: true, childList: true });
    }
    return this.#list;
  }

  #showStates(): void {
    const { length } = this;
    setStates(this, this.#internals, { empty: length === 0, full: length >= this.maxItems });
  }

  #showErrors(text: string): void {
    if (text !== this.#errors) this.requestUpdate();
    this.#errors = text;
  }

  #showPasteError(text: string): void {
    if (text !== this.#pasteError) this.requestUpdate();
    this.#pasteError = text;
  }

  #onClick(event: Event): void {
    const button = (event.target as Element).closest<HTMLElement>('[data-row-action]');
    const list = this.#list;
    if (button) list?.history?.edited();
    if (!button || !list?.owns(button) || event.defaultPrevented) return;
    event.preventDefault();
    runRowAction(list.rows, button.dataset.rowAction as RowAction, list.indexOf(button));
  }

  #onPaste(event: Event): void {
    if (!pastedContent(event)) return;
    const list = this.#list;
    const index = list?.indexOf(event.target as Node) ?? -1;
    if (!list || index < 0) return;
    pasteBlock(event, list.rows, index, (problem) =>
      this.#showPasteError(formatMessage(problem, localeAt(this), {})),
    );
  }
}
