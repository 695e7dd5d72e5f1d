// Renders the list of steps at the top of a `<form-steps>`.
import { html, nothing, type TemplateResult } from 'lit';
import { numberFormat } from '../src/messages/locale.js';

/** The attributes of a progress item before, at and after the current step. */
const PROGRESS_STATES = [
  { part: 'step done' },
  { part: 'step current', ariaCurrent: 'step' },
  { part: 'step' },
];

export function renderProgress(
  steps: readonly HTMLElement[],
  current: number,
  locale: string,
): TemplateResult {
  const numbers = numberFormat(locale);
  const items = steps.map((step, at) => {
    const { part, ariaCurrent } = PROGRESS_STATES[Math.sign(at - current) + 1]!;
    return html`<li part=${part} aria-current=${ariaCurrent ?? nothing}>
      <span part="number" aria-hidden="true">${numbers.format(at + 1)}</span>${step.dataset.step}
    </li>`;
  });
  return html`<ol part="progress" role="list">${items}</ol>`;
}
