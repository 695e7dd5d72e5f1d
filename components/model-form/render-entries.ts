// Renders a map's entries as rows with a key and a value.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { formatMessage } from '../../src/messages/format-message.js';
import type { RenderContext, Rendered } from './render-context.js';
import { renderButton, renderEmpty } from './render-shared.js';
import type { MapEntry, RenderNode } from './render-node.js';

function renderKey(context: RenderContext, map: RenderNode, entry: MapEntry, at: number): Rendered {
  if (!context.editing) return html`<div class="key title">${entry.key}</div>`;
  const problem = context.controller.mapKeys.problemOf(map, entry);
  const id = `key-${entry.id}`;
  const rename = (event: Event): void => {
    context.controller.mapKeys.rename(map, entry, (event.target as HTMLInputElement).value);
    context.controller.mapKeys.retryRejectedKeys(map);
  };
  return html`<div class="key">
    <input part="key" spellcheck="false" autocapitalize="off"
      aria-label="${context.translate('ui.key')}, ${context.translate('ui.row', at + 1)}"
      aria-invalid=${!!problem} aria-describedby=${id}
      .value=${live(entry.rejectedKey ?? entry.key)} @input=${rename}>
    <p id=${id} part=${problem ? 'error' : nothing}
      aria-live="polite">${problem && formatMessage(problem, context.locale, {})}</p>
  </div>`;
}

function renderEntry(
  context: RenderContext,
  map: RenderNode,
  entryNode: RenderNode,
  at: number,
): Rendered {
  const entry = entryNode.id as MapEntry;
  function remove({ currentTarget }: Event): void {
    const all = (currentTarget as Element).closest('.entries')!;
    context.controller.mapKeys.remove(map, entry);
    context.controller.mapKeys.retryRejectedKeys(map);
    const buttons = all.querySelectorAll<HTMLElement>(
      ':scope > [part~=add], :scope > * > .action > button',
    );
    const next = buttons[Math.min(at, buttons.length - 1)];
    if (next?.isConnected) next.focus();
    else context.controller.edits.focusWithin(map.path);
  }
  return html`<div part="entry" class=${entryNode.kind === 'field' ? 'pair' : 'card'}
    role="group" aria-label=${entry.key}>
    ${renderKey(context, map, entry, at)}
    <div class="body">${context.render(entryNode, true)}</div>
    <div class="action">${renderButton(context, 'remove', entryNode, remove)}</div>
  </div>`;
}

export function renderEntries(context: RenderContext, map: RenderNode): Rendered {
  const { entries, parts, foldedCount, acceptsEntries } = map;
  if (!entries) return nothing;
  function add({ currentTarget }: Event): void {
    context.controller.mapKeys.add(map, context.translate('ui.key'));
    const input = (currentTarget as Element).previousElementSibling?.querySelector('input');
    input?.focus();
    input?.select();
  }
  const rows = repeat(
    entries,
    ({ id }) => id,
    (each, at) => renderEntry(context, map, each, at),
  );
  return html`<div class="entries">
    ${entries.length + parts.length === 0 && !foldedCount ? renderEmpty(context) : rows}
    ${acceptsEntries ? renderButton(context, 'add', map, add) : nothing}
  </div>`;
}
