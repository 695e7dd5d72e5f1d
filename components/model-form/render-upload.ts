// A text that holds a file → a file input, and the file that it has.
import { html, nothing } from 'lit';
import type { RenderContext, Rendered } from './render-context.js';
import { conditionPathOf, renderButton, renderErrors, renderHint } from './render-shared.js';
import { valueAt, type RenderNode } from './render-node.js';
import { fileNameOf } from './uploads.js';

export function renderUpload(
  context: RenderContext,
  place: RenderNode,
  inCell?: boolean,
): Rendered {
  const { schemaInfo, readOnly, required } = place.shape.options;
  function choose({ target }: Event): void {
    const input = target as HTMLInputElement;
    const [file] = input.files!;
    if (file) context.controller.uploads.choose(place, file);
  }
  function remove({ currentTarget }: Event): void {
    const input = (currentTarget as Element).closest('.upload')!.querySelector('input')!;
    input.value = '';
    input.focus();
    context.controller.edits.set(
      place,
      inCell || (required && schemaInfo!.nullable) ? null : undefined,
    );
  }
  const held = html`<div class="held"><bdi part="value">${fileNameOf(place)}</bdi>
    ${readOnly ? nothing : renderButton(context, 'remove', place, remove)}</div>`;
  return html`<div part="field" class="upload wide" data-when-at=${conditionPathOf(place)}>
    <label><span part="label">${context.label(place)}</span>
      <input type="file" accept=${schemaInfo!.accept ?? nothing} ?disabled=${readOnly}
        @change=${choose}></label>
    ${valueAt(place) ? held : nothing}${renderHint(place)}${renderErrors(context, place)}
  </div>`;
}
