import { css } from '@lit/reactive-element';
import { colours, sizes } from './field.js';

export const answersStyles = [
  colours,
  sizes,
  css`
    :host(:not([hidden])) {
      display: block;
      grid-column: 1 / -1;
    }
    [part='section'] {
      margin-bottom: 1.5em;
    }
    [part='heading'] {
      margin-bottom: 0.25em;
      font-size: 1.2em;
      font-weight: 600;
    }
    dl,
    dd {
      margin: 0;
    }
    [part='row'] {
      display: grid;
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) minmax(4.5em, auto);
      align-items: baseline;
      gap: 0.125em 1em;
      padding-block: 0.6em;
      border-bottom: 1px solid
        var(--validated-border, color-mix(in srgb, currentColor 22%, transparent));
      overflow-wrap: anywhere;
      break-inside: avoid;
    }
    dt {
      font-weight: 600;
    }
    bdi {
      white-space: pre-wrap;
    }
    [part~='unanswered'] {
      color: var(--quiet);
    }
    .action {
      text-align: end;
    }
    button {
      min-height: 24px;
      padding: 0;
      border: 0;
      background: none;
      color: var(--validated-accent, color-mix(in oklab, #2f74ff 70%, currentColor));
      font: inherit;
      text-decoration: underline;
      cursor: pointer;
    }
    button:focus-visible {
      outline: 2px solid var(--ring);
      outline-offset: 2px;
    }
    @media (max-width: 30em) {
      [part='row'] {
        grid-template-columns: minmax(0, 1fr) auto;
      }
      dt {
        grid-column: 1 / -1;
      }
    }
    @media (forced-colors: active) {
      button {
        color: LinkText;
      }
    }
    @media print {
      .action {
        display: none;
      }
    }
  `,
];
