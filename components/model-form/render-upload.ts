// Renders a schema's string that holds a file: a file input, and the name of the current file.
import { html, nothing } from 'lit';
import type { RenderContext, Rendered } from './render-context.js';
import { conditionPathOf, renderButton, renderErrors, renderHint } from './render-shared.js';
import { partNameOf, valueAt, type RenderNode } from './render-node.js';
import { fileNameOf } from './uploads.js';

export function renderUpload(context: RenderContext, node: RenderNode, inCell?: boolean): Rendered {
  const { schemaInfo, readOnly, required } = node.shape.options;
  function choose({ target }: Event): void {
    const input = target as HTMLInputElement;
    const [file] = input.files!;
    if (file) context.controller.uploads.choose(node, file);
  }
  function remove({ currentTarget }: Event): void {
    const input = (currentTarget as Element).closest('.upload')!.querySelector('input')!;
    input.value = '';
    input.focus();
    context.controller.edits.set(
      node,
      inCell || (required && schemaInfo!.nullable) ? null : undefined,
    );
  }
  const currentFile = html`<div class="held"><bdi part="value">${fileNameOf(node)}</bdi>
    ${readOnly ? nothing : renderButton(context, 'remove', node, remove)}</div>`;
  return html`<div part="field ${partNameOf(node)}" class="upload wide" data-when-at=${conditionPathOf(node)}>
    <label><span part="label">${context.label(node)}</span>
      <input type="file" data-for=${node.path} accept=${schemaInfo!.accept ?? nothing} ?disabled=${readOnly}
        @change=${choose}></label>
    ${valueAt(node) ? currentFile : nothing}${renderHint(context, node)}${renderErrors(context, node)}
  </div>`;
}
