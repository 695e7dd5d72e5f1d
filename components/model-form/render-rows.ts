// Renders a list's rows as a table, or as cards if a row is more than a few plain fields.
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { runRowAction } from '../../src/form/rows/row-actions.js';
import { RowList } from '../../src/form/rows/row-list.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { MAX_SCHEMA_COLUMNS } from './folding.js';
import type { RenderContext, Rendered } from './render-context.js';
import { renderButton, renderEmpty, renderErrors } from './render-shared.js';
import { isLeaf, type RenderNode } from './render-node.js';
import { ModelListView } from './list-view.js';

const MAX_COLUMNS = 6;

const isCell = ({ kind }: RenderNode): boolean => kind === 'field';

function fitsTable(row: RenderNode, first: RenderNode): boolean {
  const { shape, parts, entries } = row;
  if (isCell(row)) return isCell(first);
  const { schemaInfo } = shape.options;
  if (shape !== first.shape || !(shape instanceof ObjectDefinition) || entries || row.isOnDemand) {
    return false;
  }
  if (!schemaInfo) return parts.length <= MAX_COLUMNS && parts.every(isCell);
  const isBrief = ({ shape: { options } }: RenderNode): boolean =>
    !options.hint && !options.schemaInfo?.encoding;
  const hasFixedShape = !schemaInfo.isDynamic && row.kind !== 'union';
  return (
    hasFixedShape &&
    parts.length === Object.keys(shape.fields).length &&
    parts.length <= MAX_SCHEMA_COLUMNS &&
    parts.every(isCell) &&
    parts.every(isBrief)
  );
}

function moveButton(
  context: RenderContext,
  action: 'up' | 'down',
  row: RenderNode,
  rows: RowList,
): Rendered {
  const index = row.keys.at(-1) as number;
  const label = `${context.translate(`ui.${action}`)}: ${context.label(row)}`;
  const canMove = rows.can(action, index) && !(action === 'up' && index === rows.view.min);
  return html`<button type="button" part="button ${action}" aria-label=${label}
    ?disabled=${!canMove}
    @click=${() => runRowAction(rows, action, index)}>${action === 'up' ? '↑' : '↓'}</button>`;
}

function renderActions(context: RenderContext, row: RenderNode, rows: RowList): Rendered {
  const remove = renderButton(context, 'remove', row, () =>
    runRowAction(rows, 'remove', row.keys.at(-1) as number),
  );
  const up = moveButton(context, 'up', row, rows);
  const down = moveButton(context, 'down', row, rows);
  return html`${up}${down}${remove}`;
}

function renderRow(
  context: RenderContext,
  row: RenderNode,
  rows: RowList,
  headings: string[],
  at: number,
): Rendered {
  const rowName = context.translate('ui.row', at + 1);
  const hasColumns = !isLeaf(row.shape);
  const inRow = { ...context, label: (cell: RenderNode) => `${context.label(cell)}, ${rowName}` };
  const cells = hasColumns
    ? row.parts.map(
        (cell, at) => html`<td data-label=${headings[at]!}>${inRow.render(cell, true)}</td>`,
      )
    : [html`<td>${context.render(row, true)}</td>`];
  const action = context.editing
    ? html`<td class="action">${renderActions(context, row, rows)}</td>`
    : nothing;
  const error = hasColumns ? renderErrors(context, row) : nothing;
  const errorRow = html`<tr><td colspan=${cells.length + 1}>${error}</td></tr>`;
  return html`<tbody part="row" data-for=${row.path}>
    <tr>${cells}${action}</tr>${error === nothing ? nothing : errorRow}
  </tbody>`;
}

function renderTable(context: RenderContext, list: RenderNode, rows: RowList): Rendered {
  const rowNodes = list.rows!;
  const first = rowNodes[0]!;
  const name = context.label(list);
  const hasColumns = !isLeaf(first.shape);
  const headings = hasColumns
    ? first.parts.map((part) => context.label(part))
    : [first.shape.options.label ?? name];
  const headCells = headings.map((label) => html`<th scope="col">${label}</th>`);
  // Hide a single column heading that only repeats the legend.
  const isRepeated = !hasColumns && headings[0] === name;
  const bodies = repeat(
    rowNodes,
    ({ id }) => id,
    (row, at) => renderRow(context, row, rows, headings, at),
  );
  return html`<table part="table" data-for=${list.path} aria-label=${name || nothing}
    data-columns=${hasColumns ? headings.length : nothing}>
    <thead ?hidden=${isRepeated}>
      <tr>${headCells}${context.editing ? html`<td></td>` : nothing}</tr>
    </thead>
    ${bodies}
  </table>`;
}

function renderCard(context: RenderContext, row: RenderNode, rows: RowList, at: number): Rendered {
  const title = [row.definition.options.label, context.translate('ui.row', at + 1)]
    .filter(Boolean)
    .join(', ');
  const action = context.editing
    ? html`<div class="action">${renderActions(context, row, rows)}</div>`
    : nothing;
  return html`<div part="row" class="card" role="group"
    aria-label=${context.label(row)} data-for=${row.path}>
    <div class="title" aria-hidden="true" .textContent=${title}></div>${action}
    <div class="body">${context.render(row, true)}</div>
  </div>`;
}

export function renderRows(context: RenderContext, list: RenderNode): Rendered {
  const rowNodes = list.rows;
  if (!rowNodes) return nothing;
  const rows = new RowList(new ModelListView(context.form, list));
  const add = rows.can('add', -1)
    ? renderButton(context, 'add', list, () => runRowAction(rows, 'add', -1))
    : nothing;
  let content: Rendered = list.parts.length > 0 ? nothing : renderEmpty(context);
  if (rowNodes.length > 0 && rowNodes.every((row) => fitsTable(row, rowNodes[0]!))) {
    content = renderTable(context, list, rows);
  } else if (rowNodes.length > 0) {
    const cards = repeat(
      rowNodes,
      ({ id }) => id,
      (row, at) => renderCard(context, row, rows, at),
    );
    content = html`<div part="table" data-for=${list.path}>${cards}</div>`;
  }
  return html`${content}${renderErrors(context, list)}${add}`;
}
