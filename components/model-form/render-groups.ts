// Any place → a field, or a fieldset with what is in it.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { sameData } from '../../src/model/data.js';
import type { VariantSelector } from '../../src/model/schema-info.js';
import { isMissing } from '../../src/model/path.js';
import type { RenderContext, Rendered } from './render-context.js';
import { conditionPathOf, renderButton, renderErrors, renderHint } from './render-shared.js';
import { renderControl } from './render-control.js';
import { renderEntries } from './render-entries.js';
import { renderRows } from './render-rows.js';
import { renderUpload } from './render-upload.js';
import { renderValue } from './render-value.js';
import { constantOf, isLeaf, valueAt, type RenderNode } from './render-node.js';

const isClosed = (place: RenderNode): boolean => !!place.isOnDemand && isMissing(valueAt(place));

function renderSelector(
  context: RenderContext,
  place: RenderNode,
  selector: VariantSelector,
  at: number,
): Rendered {
  const { names } = selector;
  const chosen = isClosed(place) ? -1 : selector.chosen;
  const kind = context.translate('ui.kind');
  const nameOf = (index: number): string => {
    const isTelling =
      names[index] && names.indexOf(names[index]) === names.lastIndexOf(names[index]);
    return isTelling ? names[index]! : context.translate('ui.option', index + 1);
  };
  if (!context.editing) {
    return chosen < 0
      ? nothing
      : html`<dl><dt part="label">${kind}</dt><dd part="value">${nameOf(chosen)}</dd></dl>`;
  }
  const pick = ({ target }: Event): void =>
    context.controller.edits.pick(place, selector, +(target as HTMLSelectElement).value);
  const indexes = place.isOnDemand && at === 0 ? [-1, ...names.keys()] : [...names.keys()];
  const options = indexes.map(
    (index) =>
      html`<option value=${index}
        .selected=${live(index === chosen)}>${index < 0 ? '' : nameOf(index)}</option>`,
  );
  return html`<label class="selector"><span part="label">${kind}</span>
    <select part="selector" data-for=${place.path}
        aria-label=${[kind, context.label(place)].filter(Boolean).join(': ')}
        @change=${pick}>${options}</select></label>`;
}

function renderLeaf(context: RenderContext, place: RenderNode, inCell?: boolean): unknown {
  if (!context.editing) return renderValue(context, place, inCell);
  return place.shape.options.schemaInfo?.encoding
    ? renderUpload(context, place, inCell)
    : renderControl(context, place);
}

/** A union's constant needs no field unless it is wrong. */
function isImplied(place: RenderNode): boolean {
  const { parent, shape } = place;
  const constant = parent!.kind === 'union' && !shape.options.label && constantOf(shape);
  return !!constant && sameData(constant.value, valueAt(place));
}

function renderFields(context: RenderContext, place: RenderNode): Rendered {
  const { shape, parts } = place;
  const all = shape.options.schemaInfo?.selectors ?? [];
  const selectors = all
    .slice(0, isClosed(place) ? 1 : undefined)
    .map((each, at) => renderSelector(context, place, each, at));
  const shown = parts.filter((part) => !isImplied(part));
  const fields = isLeaf(shape)
    ? renderLeaf(context, place)
    : repeat(
        shown,
        ({ id }) => id,
        (part) => context.render(part),
      );
  return selectors.length + shown.length > 0
    ? html`<div part="fields">${selectors}${fields}</div>`
    : nothing;
}

function renderToggle(context: RenderContext, place: RenderNode): Rendered {
  const { shape, kind, isOnDemand, isEntry, keys } = place;
  if (!isOnDemand || kind === 'union') return nothing;
  if (isClosed(place)) {
    return renderButton(context, 'add', place, () => context.controller.edits.open(place));
  }
  const { required, schemaInfo } = shape.options;
  const mayGo = (!required || schemaInfo!.nullable) && !isEntry && typeof keys.at(-1) !== 'number';
  return mayGo
    ? renderButton(context, 'remove', place, () => context.controller.edits.close(place))
    : nothing;
}

/**
 * All that is in a group, a list or a union. The summary tells what is wrong with the whole record.
 */
export function renderContent(context: RenderContext, place: RenderNode): Rendered {
  const isField = isLeaf(place.shape);
  const hasOwnErrors = !isField && !place.rows && place.path !== '';
  return html`${isField ? nothing : renderHint(place)}
    ${renderFields(context, place)} ${renderEntries(context, place)} ${renderRows(context, place)}
    ${hasOwnErrors ? renderErrors(context, place) : nothing} ${renderToggle(context, place)}`;
}

export function renderNode(outer: RenderContext, place: RenderNode, inCell?: boolean): unknown {
  const context = place.isLocked ? { ...outer, editing: false } : outer;
  // While editing, a part that `when` rules out is drawn and hidden, so that it keeps its text.
  if (!outer.editing && place.node.condition?.result === false) return nothing;
  if (place.kind === 'field') return renderLeaf(context, place, inCell);
  if (inCell) return renderContent(context, place);
  return html`<fieldset part="group" class="wide"
    data-when-at=${conditionPathOf(place)}>
    <legend part="legend">${context.label(place)}</legend>${renderContent(context, place)}
  </fieldset>`;
}
