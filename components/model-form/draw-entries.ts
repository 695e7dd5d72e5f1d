// A map's entries → rows with a key and a value.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { say } from '../../src/messages/say.js';
import type { Canvas, Drawing } from './canvas.js';
import { drawButton, drawEmpty } from './draw-bits.js';
import type { Entry, Place } from './place.js';

function drawKey(canvas: Canvas, map: Place, entry: Entry, at: number): Drawing {
  if (!canvas.editing) return html`<div class="key title">${entry.key}</div>`;
  const problem = canvas.controller.mapKeys.problemOf(map, entry);
  const id = `key-${entry.id}`;
  const rename = (event: Event): void => {
    canvas.controller.mapKeys.rename(map, entry, (event.target as HTMLInputElement).value);
    canvas.controller.mapKeys.retry(map);
  };
  return html`<div class="key">
    <input part="key" spellcheck="false" autocapitalize="off"
      aria-label="${canvas.phrase('ui.key')}, ${canvas.phrase('ui.row', at + 1)}"
      aria-invalid=${!!problem} aria-describedby=${id}
      .value=${live(entry.refused ?? entry.key)} @input=${rename}>
    <p id=${id} part=${problem ? 'error' : nothing}
      aria-live="polite">${problem && say(problem, canvas.locale, {})}</p>
  </div>`;
}

function drawEntry(canvas: Canvas, map: Place, place: Place, at: number): Drawing {
  const entry = place.id as Entry;
  function remove({ currentTarget }: Event): void {
    const all = (currentTarget as Element).closest('.entries')!;
    canvas.controller.mapKeys.remove(map, entry);
    canvas.controller.mapKeys.retry(map);
    const buttons = all.querySelectorAll<HTMLElement>(
      ':scope > [part~=add], :scope > * > .action > button',
    );
    buttons[Math.min(at, buttons.length - 1)]?.focus();
  }
  return html`<div part="entry" class=${place.kind === 'field' ? 'pair' : 'card'}
    role="group" aria-label=${entry.key}>
    ${drawKey(canvas, map, entry, at)}
    <div class="body">${canvas.draw(place, true)}</div>
    <div class="action">${drawButton(canvas, 'remove', place, remove)}</div>
  </div>`;
}

export function drawEntries(canvas: Canvas, map: Place): Drawing {
  const { entries, parts, shape } = map;
  if (!entries) return nothing;
  function add({ currentTarget }: Event): void {
    canvas.controller.mapKeys.add(map, canvas.phrase('ui.key'));
    const input = (currentTarget as Element).previousElementSibling?.querySelector('input');
    input?.focus();
    input?.select();
  }
  const rows = repeat(
    entries,
    ({ id }) => id,
    (each, at) => drawEntry(canvas, map, each, at),
  );
  return html`<div class="entries">
    ${entries.length + parts.length === 0 ? drawEmpty(canvas) : rows}
    ${shape.options.exact!.object!.takesEntries ? drawButton(canvas, 'add', map, add) : nothing}
  </div>`;
}
