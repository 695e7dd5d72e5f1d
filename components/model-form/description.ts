// Shows the hint of a field, group, list or union. A schema's `description` is Markdown.
import { html, noChange, nothing, type ReactiveElement } from 'lit';
import { Directive, directive, PartType, type Part } from 'lit/directive.js';
import { setAttribute } from '../../src/dom/attributes.js';
import { hintNodes } from '../field-display.js';
import { parseDescription } from './description-blocks.js';
import { fold } from './description-fold.js';
import { textOf } from './description-inline.js';
import { buildDescription } from './description-nodes.js';
import type { RenderContext } from './render-context.js';
import type { RenderNode } from './render-node.js';

interface RichHint {
  node: Node;
  /** The part that shows at first, as plain text. */
  text: string;
}

/** Returns undefined for a description that plain text shows just as well. */
function createRichHint(markdown: string, moreLabel: string): RichHint | undefined {
  const parts = fold(parseDescription(markdown), markdown);
  const text = parts[0].map(textOf).join('').trim();
  const isPlain =
    text === markdown.trim() && parts[0][0]?.children.every((each) => typeof each === 'string');
  return isPlain ? undefined : { node: buildDescription(parts, moreLabel), text };
}

function showInField(field: Element, hint?: RichHint): void {
  hintNodes.set(field, hint?.node);
  // A wrapped control is described by this text, and not by the nodes.
  setAttribute(field, 'hint', hint?.text);
  (field as Partial<ReactiveElement>).requestUpdate?.();
}

class Description extends Directive {
  #markdown?: string;
  #moreLabel?: string;
  /** The nodes are kept between renders, so that an opened description stays open. */
  #rich?: RichHint;

  render(_context: RenderContext, { shape: { options } }: RenderNode): unknown {
    if (this.#rich) return html`<div part="hint" class="quiet">${this.#rich.node}</div>`;
    return options.hint ? html`<p part="hint" class="quiet">${options.hint}</p>` : nothing;
  }

  override update(part: Part, [context, node]: [RenderContext, RenderNode]): unknown {
    const { hint, schemaInfo } = node.shape.options;
    const markdown = schemaInfo && hint;
    const moreLabel = markdown && context.translate('ui.more');
    const before = this.#rich;
    if (markdown !== this.#markdown || moreLabel !== this.#moreLabel) {
      this.#markdown = markdown;
      this.#moreLabel = moreLabel;
      this.#rich = markdown ? createRichHint(markdown, moreLabel!) : undefined;
    }
    if (part.type !== PartType.ELEMENT) return this.render(context, node);
    if (this.#rich !== before) showInField(part.element, this.#rich);
    return noChange;
  }
}

/** In a field's tag, it fills that field's `hint` part. Between tags, it renders such a part. */
export const description = directive(Description);
