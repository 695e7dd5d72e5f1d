// The small parts that groups, lists and maps have in common.
import { html, nothing } from 'lit';
import { ignoreRepeatedClicks } from '../../src/dom/repeated-clicks.js';
import { canonicalPath } from '../../src/model/path.js';
import { description } from './description.js';
import type { RenderContext, Rendered } from './render-context.js';
import type { RenderNode } from './render-node.js';

export function renderErrors({ errors }: RenderContext, { path }: RenderNode): Rendered {
  const here = errors.length > 0 ? canonicalPath(path) : undefined;
  const messages = errors.filter((error) => error.path === here).map(({ message }) => message);
  return messages.length > 0
    ? html`<p part="error" .textContent=${messages.join(' ')}></p>`
    : nothing;
}

export const renderHint = (context: RenderContext, node: RenderNode): Rendered =>
  node.shape.options.hint ? html`${description(context, node)}` : nothing;

export function renderButton(
  context: RenderContext,
  action: 'add' | 'remove',
  renderNode: RenderNode,
  click: (event: Event) => void,
): Rendered {
  if (!context.editing) return nothing;
  const text = context.translate(`ui.${action}`);
  const label = [text, context.label(renderNode)].filter(Boolean).join(': ');
  function onClick(event: Event): void {
    // The Add button of a group gives way to its Remove button.
    if (action === 'remove' || renderNode.isOnDemand) ignoreRepeatedClicks();
    click(event);
  }
  return html`<button type="button" part="button ${action}" data-for=${renderNode.path}
    aria-label=${label} @click=${onClick}>${text}</button>`;
}

/**
 * Returns the value for `data-when-at`. The form finds and hides a conditional field itself, but
 * any other element has to name its node's path.
 */
export const conditionPathOf = ({ node, path }: RenderNode): string | typeof nothing =>
  node.condition ? path : nothing;

export const renderEmpty = (context: RenderContext): Rendered =>
  html`<p class="quiet">${context.translate('ui.empty')}</p>`;
