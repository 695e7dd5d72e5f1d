import { css } from '@lit/reactive-element';
import { colours } from './field.js';

export const summaryStyles = [
  colours,
  css`
    :host(:not([hidden])) {
      display: block;
      grid-column: 1 / -1;
    }
    :host(:state(empty)) {
      display: none !important;
    }
    [part='summary'] {
      margin-bottom: 1.25em;
      padding: 0.75em 1em;
      border: 1px solid var(--error);
      border-inline-start-width: 0.3em;
      border-radius: var(--validated-radius, 0.4em);
      background: color-mix(in srgb, var(--error) 5%, transparent);
    }
    [part='summary']:focus {
      outline: 2px solid var(--error);
      outline-offset: -1px;
    }
    [part='heading'] {
      font-weight: 600;
    }
    ul {
      margin: 0.25em 0 0;
      padding-inline-start: 1.2em;
      line-height: 1.6;
      overflow-wrap: anywhere;
    }
    a {
      display: inline-block;
      min-height: 24px;
      vertical-align: top;
      color: var(--error);
    }
  `,
];
