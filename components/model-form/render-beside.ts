// Renders the small controls that stand beside a schema's field: the select for a value's type, and
// the button that unsets a boolean.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { PICKABLE_TYPES } from '../../src/json-schema/shape/untyped.js';
import { isMissing } from '../../src/model/path.js';
import type { TypeName } from '../../src/model/schema-info.js';
import type { RenderContext, Rendered } from './render-context.js';
import { spanOf, valueAt, type RenderNode } from './render-node.js';
import { conditionPathOf } from './render-shared.js';

function renderTypeSelect(context: RenderContext, node: RenderNode, chosen: TypeName): Rendered {
  const pick = ({ target }: Event): void =>
    context.controller.edits.pickType(node, (target as HTMLSelectElement).value as TypeName);
  const options = PICKABLE_TYPES.map((type) => {
    const name = type === 'any' ? 'JSON' : context.translate(`ui.kind.${type}`);
    return html`<option value=${type} .selected=${live(type === chosen)}>${name}</option>`;
  });
  return html`<select part="selector" aria-label="${context.translate('ui.kind')}: ${context.label(node)}"
    @change=${pick}>${options}</select>`;
}

function renderUnsetButton(context: RenderContext, node: RenderNode): Rendered {
  if (isMissing(valueAt(node))) return nothing;
  const text = context.translate('ui.clear');
  return html`<button type="button" part="button" aria-label="${text}: ${context.label(node)}"
    @click=${() => context.controller.edits.unset(node)}>${text}</button>`;
}

/** Returns the field alone if its shape needs no further control. */
export function withControlBeside(
  context: RenderContext,
  node: RenderNode,
  field: unknown,
): unknown {
  const { schemaInfo, readOnly } = node.shape.options;
  const { chosenType, optionalBoolean } = schemaInfo ?? {};
  if (readOnly || !(chosenType ?? optionalBoolean)) return field;
  const control = chosenType
    ? renderTypeSelect(context, node, chosenType)
    : renderUnsetButton(context, node);
  return html`<div class="beside wide" data-span=${spanOf(node)}
    data-when-at=${conditionPathOf(node)}>${field}${control}</div>`;
}
