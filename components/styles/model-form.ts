import { css, unsafeCSS, type CSSResult } from 'lit';
import { besideStyles } from './beside.js';
import { colours, sizes } from './field.js';
import { foldedFieldStyles } from './folded-fields.js';
import { largeFormStyles } from './large-form.js';
import { schemaPartStyles } from './schema-parts.js';

/** Below this width in em, a table's cells would be too narrow, so each row becomes a grid. */
function stackedBelow(width: number, tables: string): CSSResult {
  return css`
    @container (max-width: ${width}em) {
      ${unsafeCSS(tables)} {
        & > thead {
          display: none;
        }
        & > tbody {
          margin-bottom: 0.75em;
          padding-bottom: 0.5em;
          border-bottom: 1px solid var(--line);
        }
        & tr {
          display: grid;
          grid-template-columns: repeat(auto-fit, minmax(min(11em, 100%), 1fr));
        }
        & td:not([data-label]) {
          grid-column: 1 / -1;
        }
        & .action {
          text-align: end;
        }
        & td[data-label]::before {
          content: attr(data-label) / '';
          display: block;
          font-size: 0.875em;
          font-weight: 500;
        }
      }
    }
  `;
}

export const modelFormStyles = [
  colours,
  sizes,
  css`
    :host(:not([hidden])) {
      display: block;
    }
    form {
      accent-color: var(--ring);
      container-type: inline-size;
      --line: color-mix(in srgb, currentColor 18%, transparent);
    }
    [part='fields'] {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(14em, 100%), 1fr));
      column-gap: 1em;
    }
    [part='fields']:has(> [data-span='2']) {
      container-type: inline-size;
    }
    .wide,
    [data-span] {
      grid-column: 1 / -1;
    }
    [data-span='1'] {
      grid-column: auto;
    }
    @container (min-width: 29em) {
      [data-span='2'] {
        grid-column: span 2;
      }
    }
    :host(:dir(rtl)) {
      --end: left;
    }
    .quiet,
    dt,
    th {
      margin: 0;
      font-size: 0.875em;
      font-weight: 500;
    }
    .quiet {
      margin-bottom: 0.5em;
      font-weight: 400;
    }
    .quiet,
    dt {
      color: var(--quiet);
    }
    dl {
      margin: 0 0 1em;
    }
    dd {
      margin: 0;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }
    fieldset {
      min-width: 0;
      margin: 0.25em 0 1.25em;
      padding: 0.5em 1em 1em;
      border: 1px solid var(--line);
      border-radius: var(--validated-radius, 0.4em);
    }
    /* A field already reserves space below itself for a message. */
    fieldset:has(> [part='fields']:last-child) {
      padding-bottom: 0;
    }
    legend {
      padding-inline: 0.4em;
      font-weight: 600;
    }
    fieldset[part='section'] {
      margin-block: 0.5em 0.25em;
      padding: 0;
      border: 0;
    }
    fieldset[part='section'] > legend {
      width: 100%;
      margin-bottom: 0.75em;
      padding: 0 0 0.3em;
      border-bottom: 1px solid var(--line);
      font-size: 1.125em;
    }
    [part='section']:not(:has(> [part='fields'] > :not([hidden]))) {
      display: none;
    }
    /* Table layout would measure every row again on each keystroke. */
    table,
    thead:not([hidden]),
    tbody {
      display: block;
    }
    tr {
      display: flex;
    }
    th,
    td {
      flex: 1;
      min-width: 0;
      padding: 0 0.4em;
      text-align: start;
      overflow-wrap: anywhere;
    }
    td.action {
      padding-top: var(--gap);
    }
    thead td,
    .action {
      flex: 0 0 9.5em;
    }
    thead,
    tbody {
      border-inline-start: 0.2em solid transparent;
    }
    /* Containment saves layout work. The active row has none, so that popups can overflow it. */
    tbody:not(:focus-within, :hover) {
      contain: content;
    }
    tbody:has([data-dirty]) {
      border-inline-start-color: var(--ring);
    }
    /* Forced colours would draw a transparent border. */
    @media (forced-colors: active) {
      thead,
      tbody:not(:has([data-dirty])) {
        border-inline-start-color: Canvas;
      }
    }
    table + button {
      margin-top: 0.25em;
      margin-inline-start: 0.6em;
    }
    tbody:has([part='value']) {
      border-top: 1px solid var(--line);
      line-height: 2;
    }
    :is(td, .pair > .body) > [part~='field']::part(label),
    :is(td, .pair > .body) > .beside > [part~='field']::part(label),
    :is(td, .pair > .body) > .upload [part='label'] {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
      contain: strict;
    }
    p[part='error'] {
      margin: 0 0 0.5em;
      color: var(--error);
      font-size: 0.875em;
    }
    [part='actions'] {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.5em 0.75em;
    }
    button {
      box-sizing: border-box;
      min-height: var(--height);
      padding: 0 calc(var(--padding) * 1.5);
      border: 1px solid var(--edge);
      border-radius: var(--validated-radius, 0.4em);
      background: none;
      color: inherit;
      font: inherit;
      font-weight: 500;
      cursor: pointer;
    }
    button:enabled:hover {
      background-image: linear-gradient(var(--line) 0 0);
    }
    button:focus-visible {
      outline: 2px solid var(--ring);
      outline-offset: 2px;
    }
    .action {
      white-space: nowrap;
    }
    button:disabled {
      opacity: 0.35;
      cursor: default;
    }
    .action button {
      padding-inline: 0.6em;
      border-color: transparent;
    }
    [part~='save'] {
      border-color: transparent;
      background: var(--validated-accent, #2457d6);
      color: var(--validated-on-accent, #fff);
    }
    /* In a deeply nested row, the buttons wrap below the field rather than squeeze it. */
    @container (max-width: 30em) {
      tr {
        flex-wrap: wrap;
        justify-content: end;
      }
      td {
        flex-basis: 6em;
      }
      .action {
        flex-basis: auto;
      }
      tbody:has(.action) {
        margin-bottom: 0.75em;
        padding-bottom: 0.5em;
        border-bottom: 1px solid var(--line);
      }
    }
    ${stackedBelow(30, '[data-columns]')}
    ${stackedBelow(35, '[data-columns="3"]')}
    ${stackedBelow(43, '[data-columns="4"]')}
    ${stackedBelow(56, ':is([data-columns="5"], [data-columns="6"])')}
  `,
  schemaPartStyles,
  besideStyles,
  foldedFieldStyles,
  largeFormStyles,
];
