// Works out the label of a `RenderNode`, and of a variant.
import { memo } from '../../src/memo.js';
import { ListDefinition } from '../../src/model/list.js';
import type { VariantName } from '../../src/model/schema-info.js';
import type { RenderContext } from './render-context.js';
import type { RenderNode } from './render-node.js';

/** `unitPrice` and `unit_price` become "Unit price". */
const humanize = memo((key) => {
  const words = key.replace(/([a-z\d])([A-Z])|[_-]+/g, '$1 $2').trim();
  return words.toLowerCase().replace(/^./, (first) => first.toUpperCase()) || JSON.stringify(key);
});

/** `rowName(1)` returns "Row 1" in the form's language. */
export function labelOf(renderNode: RenderNode, rowName: (number: number) => string): string {
  const { parent, definition, keys, isEntry } = renderNode;
  const { label } = definition.options;
  const key = keys.at(-1)!;
  if (!parent || isEntry) return isEntry ? `${key}` : (label ?? '');
  if (!(parent.shape instanceof ListDefinition)) return label ?? humanize(`${key}`);
  const name = labelOf(parent, rowName) || (parent.shape.item.options.label ?? '');
  const number = +key + 1;
  if (number <= parent.parts.length) return label ?? `${name} ${number}`.trim();
  return [name, rowName(number - parent.parts.length)].filter(Boolean).join(', ');
}

export const variantLabel = (context: RenderContext, name: VariantName): string =>
  name
    .map((piece) =>
      typeof piece === 'string' ? piece : context.translate(`ui.kind.${piece.type}`),
    )
    .join('');
