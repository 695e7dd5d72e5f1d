// A list's rows → a table, or cards where a row is more than a few plain fields.
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { act } from '../../src/form/rows/row-actions.js';
import { RowList } from '../../src/form/rows/row-list.js';
import { ObjectDefinition } from '../../src/model/object.js';
import type { Canvas, Drawing } from './canvas.js';
import { drawButton, drawEmpty, drawErrors } from './draw-bits.js';
import { isLeaf, type Place } from './place.js';
import { Table } from './table.js';

const MOST_COLUMNS = 6;

/** A schema's fields come with hints, and nobody has laid them out for a table. */
const MOST_SCHEMA_COLUMNS = 4;

const isCell = ({ kind }: Place): boolean => kind === 'field';

function fitsTable(row: Place, first: Place): boolean {
  const { shape, parts, entries } = row;
  if (isCell(row)) return isCell(first);
  const { exact } = shape.options;
  if (shape !== first.shape || !(shape instanceof ObjectDefinition) || entries || row.isOnDemand) {
    return false;
  }
  if (!exact) return parts.length <= MOST_COLUMNS && parts.every(isCell);
  const isBrief = ({ shape: { options } }: Place): boolean =>
    !options.hint && !options.exact?.encoding;
  const isSteady = !exact.isDynamic && row.kind !== 'union';
  return (
    isSteady && parts.length <= MOST_SCHEMA_COLUMNS && parts.every(isCell) && parts.every(isBrief)
  );
}

function moveButton(canvas: Canvas, action: 'up' | 'down', row: Place, rows: RowList): Drawing {
  const index = row.keys.at(-1) as number;
  const label = `${canvas.phrase(`ui.${action}`)}: ${canvas.label(row)}`;
  const canMove = rows.can(action, index) && !(action === 'up' && index === rows.view.min);
  return html`<button type="button" part="button ${action}" aria-label=${label}
    ?disabled=${!canMove}
    @click=${() => act(rows, action, index)}>${action === 'up' ? '↑' : '↓'}</button>`;
}

function drawActions(canvas: Canvas, row: Place, rows: RowList): Drawing {
  const remove = drawButton(canvas, 'remove', row, () =>
    act(rows, 'remove', row.keys.at(-1) as number),
  );
  const up = moveButton(canvas, 'up', row, rows);
  const down = moveButton(canvas, 'down', row, rows);
  return html`${up}${down}${remove}`;
}

function drawRow(canvas: Canvas, row: Place, rows: RowList, heads: string[], at: number): Drawing {
  const rowName = canvas.phrase('ui.row', at + 1);
  const hasColumns = !isLeaf(row.shape);
  const inRow = { ...canvas, label: (cell: Place) => `${canvas.label(cell)}, ${rowName}` };
  const cells = hasColumns
    ? row.parts.map((cell, at) => html`<td data-label=${heads[at]!}>${inRow.draw(cell, true)}</td>`)
    : [html`<td>${canvas.draw(row, true)}</td>`];
  const action = canvas.editing
    ? html`<td class="action">${drawActions(canvas, row, rows)}</td>`
    : nothing;
  const error = hasColumns ? drawErrors(canvas, row) : nothing;
  const errorRow = html`<tr><td colspan=${cells.length + 1}>${error}</td></tr>`;
  return html`<tbody part="row" data-for=${row.path}>
    <tr>${cells}${action}</tr>${error === nothing ? nothing : errorRow}
  </tbody>`;
}

function drawTable(canvas: Canvas, list: Place, rows: RowList): Drawing {
  const places = list.rows!;
  const first = places[0]!;
  const name = canvas.label(list);
  const hasColumns = !isLeaf(first.shape);
  const heads = hasColumns
    ? first.parts.map((part) => canvas.label(part))
    : [first.shape.options.label ?? name];
  const headCells = heads.map((label) => html`<th scope="col">${label}</th>`);
  // The legend has just said it.
  const isRepeated = !hasColumns && heads[0] === name;
  const bodies = repeat(
    places,
    ({ id }) => id,
    (row, at) => drawRow(canvas, row, rows, heads, at),
  );
  return html`<table part="table" data-for=${list.path} aria-label=${name || nothing}>
    <thead ?hidden=${isRepeated}>
      <tr>${headCells}${canvas.editing ? html`<td></td>` : nothing}</tr>
    </thead>
    ${bodies}
  </table>`;
}

function drawCard(canvas: Canvas, row: Place, rows: RowList, at: number): Drawing {
  const title = [row.definition.options.label, canvas.phrase('ui.row', at + 1)]
    .filter(Boolean)
    .join(', ');
  const action = canvas.editing
    ? html`<div class="action">${drawActions(canvas, row, rows)}</div>`
    : nothing;
  return html`<div part="row" class="card" role="group"
    aria-label=${canvas.label(row)} data-for=${row.path}>
    <div class="title" aria-hidden="true">${title}</div>${action}
    <div class="body">${canvas.draw(row, true)}</div>
  </div>`;
}

export function drawRows(canvas: Canvas, list: Place): Drawing {
  const places = list.rows;
  if (!places) return nothing;
  const rows = new RowList(new Table(canvas.form, list));
  const add = rows.can('add', -1)
    ? drawButton(canvas, 'add', list, () => act(rows, 'add', -1))
    : nothing;
  let content: Drawing = list.parts.length > 0 ? nothing : drawEmpty(canvas);
  if (places.length > 0 && places.every((row) => fitsTable(row, places[0]!))) {
    content = drawTable(canvas, list, rows);
  } else if (places.length > 0) {
    const cards = repeat(
      places,
      ({ id }) => id,
      (row, at) => drawCard(canvas, row, rows, at),
    );
    content = html`<div part="table" data-for=${list.path}>${cards}</div>`;
  }
  return html`${content}${drawErrors(canvas, list)}${add}`;
}
