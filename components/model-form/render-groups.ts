// Renders any node: as a field, or as a fieldset with the node's children.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { append } from '../../src/append.js';
import { sameData } from '../../src/model/data.js';
import type { VariantSelector } from '../../src/model/schema-info.js';
import { isMissing } from '../../src/model/path.js';
import { variantLabel } from './labels.js';
import { isFoldable } from './folding.js';
import type { RenderContext, Rendered } from './render-context.js';
import { conditionPathOf, renderButton, renderErrors, renderHint } from './render-shared.js';
import { renderControl } from './render-control.js';
import { renderEntries } from './render-entries.js';
import { renderFolded } from './render-folded.js';
import { renderRows } from './render-rows.js';
import { renderUpload } from './render-upload.js';
import { renderValue } from './render-value.js';
import { constantOf, isLeaf, valueAt, type RenderNode } from './render-node.js';

const isClosed = (node: RenderNode): boolean => !!node.isOnDemand && isMissing(valueAt(node));

function renderSelector(
  context: RenderContext,
  node: RenderNode,
  selector: VariantSelector,
  at: number,
): Rendered {
  const { names } = selector;
  const chosen = isClosed(node) ? -1 : selector.chosen;
  const kind = context.translate('ui.kind');
  const nameOf = (index: number): string => variantLabel(context, names[index]!);
  if (!context.editing) {
    return chosen < 0
      ? nothing
      : html`<dl><dt part="label">${kind}</dt><dd part="value">${nameOf(chosen)}</dd></dl>`;
  }
  const pick = ({ target }: Event): void =>
    context.controller.edits.pickVariant(node, selector, +(target as HTMLSelectElement).value);
  const indexes = node.isOnDemand && at === 0 ? [-1, ...names.keys()] : [...names.keys()];
  const options = indexes.map(
    (index) =>
      html`<option value=${index}
        .selected=${live(index === chosen)}>${index < 0 ? '' : nameOf(index)}</option>`,
  );
  return html`<label class="selector"><span part="label">${kind}</span>
    <select part="selector" data-for=${node.path}
        aria-label=${[kind, context.label(node)].filter(Boolean).join(': ')}
        @change=${pick}>${options}</select></label>`;
}

function renderLeaf(context: RenderContext, node: RenderNode, inCell?: boolean): unknown {
  if (!context.editing) return renderValue(context, node, inCell);
  return node.shape.options.schemaInfo?.encoding
    ? renderUpload(context, node, inCell)
    : renderControl(context, node);
}

/**
 * Whether the node is an unlabelled constant of a union with the right value. It needs no field.
 */
function isImplied(node: RenderNode): boolean {
  const { parent, shape } = node;
  const constant = parent!.kind === 'union' && !shape.options.label && constantOf(shape);
  return !!constant && sameData(constant.value, valueAt(node));
}

/** Whether a large form leaves the field out of its view mode, although it is open for editing. */
const isLeftOutOfView = (context: RenderContext, node: RenderNode): boolean =>
  !context.editing &&
  context.controller.isLarge &&
  isFoldable(node.definition) &&
  valueAt(node) === undefined;

const renderEach = (context: RenderContext, parts: readonly RenderNode[]): unknown =>
  repeat(
    parts,
    ({ id }) => id,
    (part) => context.render(part),
  );

/** Renders a group's parts. Those of one `section` stand together, where the first of them is. */
function renderParts(context: RenderContext, parts: readonly RenderNode[]): unknown {
  const items = new Map<unknown, RenderNode[]>();
  for (const part of parts) append(items, part.definition.options.section || part.id, part);
  return repeat(
    items,
    ([key]) => key,
    ([, members]) => {
      const { section } = members[0]!.definition.options;
      if (!section) return context.render(members[0]!);
      return html`<fieldset part="section" class="wide">
        <legend part="legend">${section}</legend>
        <div part="fields">${renderEach(context, members)}</div>
      </fieldset>`;
    },
  );
}

function renderFields(context: RenderContext, node: RenderNode): Rendered {
  const { shape, parts } = node;
  const all = shape.options.schemaInfo?.selectors ?? [];
  const selectors = all
    .slice(0, isClosed(node) ? 1 : undefined)
    .map((each, at) => renderSelector(context, node, each, at));
  const shown = parts.filter((part) => !isImplied(part) && !isLeftOutOfView(context, part));
  const fields = isLeaf(shape) ? renderLeaf(context, node) : renderParts(context, shown);
  return selectors.length + shown.length > 0
    ? html`<div part="fields" ?data-single=${isLeaf(shape)}>${selectors}${fields}</div>`
    : nothing;
}

function renderToggle(context: RenderContext, node: RenderNode): Rendered {
  const { shape, kind, isOnDemand, isEntry, keys } = node;
  if (!isOnDemand || kind === 'union') return nothing;
  if (isClosed(node)) {
    return renderButton(context, 'add', node, () => context.controller.edits.addGroup(node));
  }
  const { required, schemaInfo } = shape.options;
  const isRemovable =
    (!required || schemaInfo!.nullable) && !isEntry && typeof keys.at(-1) !== 'number';
  return isRemovable
    ? renderButton(context, 'remove', node, () => context.controller.edits.removeGroup(node))
    : nothing;
}

/** Renders the content of a group, list or union. The root's errors are left to the summary. */
export function renderContent(context: RenderContext, node: RenderNode): Rendered {
  const isField = isLeaf(node.shape);
  const hasOwnErrors = !isField && !node.rows && node.path !== '';
  return html`${isField ? nothing : renderHint(context, node)}
    ${renderFields(context, node)} ${renderFolded(context, node)}
    ${renderEntries(context, node)} ${renderRows(context, node)}
    ${hasOwnErrors ? renderErrors(context, node) : nothing} ${renderToggle(context, node)}`;
}

export function renderNode(outer: RenderContext, node: RenderNode, inCell?: boolean): unknown {
  const context = node.isLocked ? { ...outer, editing: false } : outer;
  // While editing, a node whose `when` is false is rendered but hidden, so that it keeps its text.
  if (!outer.editing && node.node.condition?.result === false) return nothing;
  if (node.kind === 'field') return renderLeaf(context, node, inCell);
  if (inCell) return renderContent(context, node);
  return html`<fieldset part="group" class="wide"
    data-when-at=${conditionPathOf(node)}>
    <legend part="legend">${context.label(node)}</legend>${renderContent(context, node)}
  </fieldset>`;
}
