// A text that holds a file → a file input, and the file that it has.
import { html, nothing } from 'lit';
import type { Canvas, Drawing } from './canvas.js';
import { conditionPathOf, drawButton, drawErrors, drawHint } from './draw-bits.js';
import { valueAt, type Place } from './place.js';
import { fileNameOf } from './uploads.js';

export function drawUpload(canvas: Canvas, place: Place, inCell?: boolean): Drawing {
  const { exact, readOnly, required } = place.shape.options;
  function choose({ target }: Event): void {
    const input = target as HTMLInputElement;
    const [file] = input.files!;
    if (file) canvas.controller.uploads.choose(place, file);
  }
  function remove({ currentTarget }: Event): void {
    const input = (currentTarget as Element).closest('.upload')!.querySelector('input')!;
    input.value = '';
    input.focus();
    canvas.controller.edits.set(place, inCell || (required && exact!.nullable) ? null : undefined);
  }
  const held = html`<div class="held"><bdi part="value">${fileNameOf(place)}</bdi>
    ${readOnly ? nothing : drawButton(canvas, 'remove', place, remove)}</div>`;
  return html`<div part="field" class="upload wide" data-when-at=${conditionPathOf(place)}>
    <label><span part="label">${canvas.label(place)}</span>
      <input type="file" accept=${exact!.accept ?? nothing} ?disabled=${readOnly}
        @change=${choose}></label>
    ${valueAt(place) ? held : nothing}${drawHint(place)}${drawErrors(canvas, place)}
  </div>`;
}
