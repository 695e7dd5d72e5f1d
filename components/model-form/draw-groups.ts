// Any place → a field, or a fieldset with what is in it.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { sameData } from '../../src/model/data.js';
import type { Selector } from '../../src/model/exact.js';
import { isMissing } from '../../src/model/path.js';
import type { Canvas, Drawing } from './canvas.js';
import { conditionPathOf, drawButton, drawErrors, drawHint } from './draw-bits.js';
import { drawControl } from './draw-control.js';
import { drawEntries } from './draw-entries.js';
import { drawRows } from './draw-rows.js';
import { drawUpload } from './draw-upload.js';
import { drawValue } from './draw-value.js';
import { constantOf, isLeaf, valueAt, type Place } from './place.js';

const isClosed = (place: Place): boolean => !!place.isOnDemand && isMissing(valueAt(place));

function drawSelector(canvas: Canvas, place: Place, selector: Selector, at: number): Drawing {
  const { names } = selector;
  const chosen = isClosed(place) ? -1 : selector.chosen;
  const kind = canvas.phrase('ui.kind');
  const nameOf = (index: number): string => {
    const isTelling =
      names[index] && names.indexOf(names[index]) === names.lastIndexOf(names[index]);
    return isTelling ? names[index]! : canvas.phrase('ui.option', index + 1);
  };
  if (!canvas.editing) {
    return chosen < 0
      ? nothing
      : html`<dl><dt part="label">${kind}</dt><dd part="value">${nameOf(chosen)}</dd></dl>`;
  }
  const pick = ({ target }: Event): void =>
    canvas.controller.edits.pick(place, selector, +(target as HTMLSelectElement).value);
  const indexes = place.isOnDemand && at === 0 ? [-1, ...names.keys()] : [...names.keys()];
  const options = indexes.map(
    (index) =>
      html`<option value=${index}
        .selected=${live(index === chosen)}>${index < 0 ? '' : nameOf(index)}</option>`,
  );
  return html`<label class="selector"><span part="label">${kind}</span>
    <select part="selector" data-for=${place.path}
        aria-label=${[kind, canvas.label(place)].filter(Boolean).join(': ')}
        @change=${pick}>${options}</select></label>`;
}

function drawLeaf(canvas: Canvas, place: Place, inCell?: boolean): unknown {
  if (!canvas.editing) return drawValue(canvas, place, inCell);
  return place.shape.options.exact?.encoding
    ? drawUpload(canvas, place, inCell)
    : drawControl(canvas, place);
}

/** A union's constant needs no field unless it is wrong. */
function isImplied(place: Place): boolean {
  const { parent, shape } = place;
  const constant = parent!.kind === 'union' && !shape.options.label && constantOf(shape);
  return !!constant && sameData(constant.value, valueAt(place));
}

function drawFields(canvas: Canvas, place: Place): Drawing {
  const { shape, parts } = place;
  const all = shape.options.exact?.selectors ?? [];
  const selectors = all
    .slice(0, isClosed(place) ? 1 : undefined)
    .map((each, at) => drawSelector(canvas, place, each, at));
  const shown = parts.filter((part) => !isImplied(part));
  const fields = isLeaf(shape)
    ? drawLeaf(canvas, place)
    : repeat(
        shown,
        ({ id }) => id,
        (part) => canvas.draw(part),
      );
  return selectors.length + shown.length > 0
    ? html`<div part="fields">${selectors}${fields}</div>`
    : nothing;
}

function drawToggle(canvas: Canvas, place: Place): Drawing {
  const { shape, kind, isOnDemand, isEntry, keys } = place;
  if (!isOnDemand || kind === 'union') return nothing;
  if (isClosed(place))
    {return drawButton(canvas, 'add', place, () => canvas.controller.edits.open(place));}
  const { required, exact } = shape.options;
  const mayGo = (!required || exact!.nullable) && !isEntry && typeof keys.at(-1) !== 'number';
  return mayGo
    ? drawButton(canvas, 'remove', place, () => canvas.controller.edits.close(place))
    : nothing;
}

/**
 * All that is in a group, a list or a union. The summary tells what is wrong with the whole record.
 */
export function drawContent(canvas: Canvas, place: Place): Drawing {
  const isField = isLeaf(place.shape);
  const hasOwnErrors = !isField && !place.rows && place.path !== '';
  return html`${isField ? nothing : drawHint(place)}
    ${drawFields(canvas, place)} ${drawEntries(canvas, place)} ${drawRows(canvas, place)}
    ${hasOwnErrors ? drawErrors(canvas, place) : nothing} ${drawToggle(canvas, place)}`;
}

export function drawPlace(outer: Canvas, place: Place, inCell?: boolean): unknown {
  const canvas = place.isLocked ? { ...outer, editing: false } : outer;
  // While editing, a part that `when` rules out is drawn and hidden, so that it keeps its text.
  if (!outer.editing && place.node.condition?.result === false) return nothing;
  if (place.kind === 'field') return drawLeaf(canvas, place, inCell);
  if (inCell) return drawContent(canvas, place);
  return html`<fieldset part="group" class="wide"
    data-when-at=${conditionPathOf(place)}>
    <legend part="legend">${canvas.label(place)}</legend>${drawContent(canvas, place)}
  </fieldset>`;
}
