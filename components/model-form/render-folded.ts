// Renders the button that lists a group's folded fields, and that list with its filter.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { announce } from '../../src/dom/announce.js';
import { translate } from '../../src/messages/format-message.js';
import { findFields, searchableCount, searchText, type ListedField } from './field-search.js';
import type { RenderContext, Rendered } from './render-context.js';
import type { RenderNode } from './render-node.js';

/** A group with at most this many fields, at any depth, needs no filter. */
const MAX_UNFILTERED_FIELDS = 8;

function countText({ form, locale }: RenderContext, found: number): string {
  return translate('ui.folded', locale, form.state.scope.messages, { found });
}

/** Sets the text of the group's filter. Undefined closes the list. */
function setQuery({ controller }: RenderContext, { memory }: RenderNode, query?: string): void {
  memory!.query = query;
  controller.render();
}

function openField(context: RenderContext, group: RenderNode, { keys }: ListedField): void {
  const { edits, foldedFields } = context.controller;
  setQuery(context, group);
  edits.focusWithin(foldedFields.open([...group.keys, ...keys]).path);
}

function renderName(context: RenderContext, group: RenderNode, field: ListedField): Rendered {
  const labels = field.definitions.map((definition, at) =>
    context.label({ ...group, parent: group, definition, keys: [field.keys[at]!], isEntry: false }),
  );
  const key = field.keys.at(-1)!;
  const showsKey = searchText(labels.at(-1)!) !== searchText(key);
  return html`<li><button type="button" part="button folded-field"
    @click=${() => openField(context, group, field)}><span .textContent=${labels.join(' › ')}></span>
    ${showsKey ? html`<code translate="no">${key}</code>` : nothing}</button></li>`;
}

function renderFilter(context: RenderContext, group: RenderNode): Rendered {
  const memory = group.memory!;
  function onInput(event: Event): void {
    // The filter holds no value of the form, so the page is not told of it.
    event.stopPropagation();
    const query = (event.target as HTMLInputElement).value;
    const { length } = findFields(group, query);
    const text = length > 0 ? countText(context, length) : context.translate('ui.unfound');
    setQuery(context, group, query);
    announce(context.form.host, () => memory.query === query && text);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    const [first] = memory.query ? findFields(group, memory.query) : [];
    if (first) openField(context, group, first);
  }
  return html`<label><span part="label" .textContent=${context.translate('ui.find')}></span>
    <input part="folded-filter" type="search" autocomplete="off" autocapitalize="off"
      spellcheck="false" .value=${live(memory.query!)} @input=${onInput}
      @keydown=${onKeyDown}></label>`;
}

function renderPanel(context: RenderContext, group: RenderNode): Rendered {
  const fields = findFields(group, group.memory!.query!);
  const names = fields.map((field) => renderName(context, group, field));
  return html`<div part="folded-panel">
    ${searchableCount(group) > MAX_UNFILTERED_FIELDS ? renderFilter(context, group) : nothing}
    ${
      names.length > 0
        ? html`<ul part="folded-list" role="list">${names}</ul>`
        : html`<p class="quiet" .textContent=${context.translate('ui.unfound')}></p>`
    }
  </div>`;
}

export function renderFolded(context: RenderContext, group: RenderNode): Rendered {
  if (!context.editing || !group.foldedCount) return nothing;
  const isOpen = group.memory!.query !== undefined;
  const text = countText(context, group.foldedCount);
  const name = group.parent ? context.label(group) : '';
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || !isOpen) return;
    // A dialog around the form stays open.
    event.preventDefault();
    event.stopPropagation();
    (event.currentTarget as Element).querySelector('button')!.focus();
    setQuery(context, group);
  }
  return html`<div part="folded" @keydown=${onKeyDown}>
    <button type="button" part="button folded-toggle" data-for=${group.path}
      aria-expanded=${isOpen} @click=${() => setQuery(context, group, isOpen ? undefined : '')}>
      <span .textContent=${text}></span> <span class="quiet" .textContent=${name}></span>
    </button>
    ${isOpen ? renderPanel(context, group) : nothing}
  </div>`;
}
