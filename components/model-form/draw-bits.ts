// The small parts that groups, lists and maps have in common.
import { html, nothing } from 'lit';
import { canonicalPath } from '../../src/model/path.js';
import type { Canvas, Drawing } from './canvas.js';
import type { Place } from './place.js';

export function drawErrors({ errors }: Canvas, { path }: Place): Drawing {
  const here = errors.length > 0 ? canonicalPath(path) : undefined;
  const messages = errors.filter((error) => error.path === here).map(({ message }) => message);
  return messages.length > 0 ? html`<p part="error">${messages.join(' ')}</p>` : nothing;
}

export const drawHint = ({ shape: { options } }: Place): Drawing =>
  options.hint ? html`<p part="hint" class="quiet">${options.hint}</p>` : nothing;

export function drawButton(
  canvas: Canvas,
  action: 'add' | 'remove',
  place: Place,
  click: (event: Event) => void,
): Drawing {
  if (!canvas.editing) return nothing;
  const text = canvas.phrase(`ui.${action}`);
  const label = [text, canvas.label(place)].filter(Boolean).join(': ');
  return html`<button type="button" part="button ${action}" data-for=${place.path}
    aria-label=${label} @click=${click}>${text}</button>`;
}

/** A field is hidden by the form. Any other element has to name the place that it stands for. */
export const conditionPathOf = ({ node, path }: Place): string | typeof nothing =>
  node.condition ? path : nothing;

export const drawEmpty = (canvas: Canvas): Drawing =>
  html`<p class="quiet">${canvas.phrase('ui.empty')}</p>`;
