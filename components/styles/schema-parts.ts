import { css } from 'lit';
import { controlBox, selectArrow } from './control-box.js';

/** Cards, maps, selectors and uploads of a `<model-form>`. */
export const schemaPartStyles = css`
  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.25em 0.5em;
    margin-bottom: 0.75em;
    padding: 0.25em 0.75em 0.5em;
    border-radius: var(--validated-radius, 0.4em);
    outline: 1px solid var(--line);
    outline-offset: -1px;
    box-shadow: 0 1px 3px var(--line);
  }
  .card > .body {
    grid-area: 2 / 1 / auto / -1;
  }
  .card > .key {
    margin-top: 0.5em;
  }
  .title {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  /* A nested fieldset gets only a side border, to leave room for the fields on a phone. */
  :is(fieldset, .card) fieldset {
    margin-bottom: 1em;
    padding: 0.25em 0;
    padding-inline-start: 0.75em;
    border-width: 0;
    border-inline-start-width: 2px;
    border-radius: 0;
  }
  :is(fieldset, .card) fieldset > legend {
    float: inline-start;
    width: 100%;
    margin-bottom: 0.35em;
    padding: 0;
  }
  :is(fieldset, .card) fieldset > :not(legend) {
    clear: both;
  }
  .entries {
    margin-bottom: 0.25em;
  }
  form > .entries,
  form > [part~='add'] {
    margin-bottom: 1.25em;
  }
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) auto;
    align-items: start;
    column-gap: 0.75em;
  }
  .pair [type='checkbox'] {
    margin-top: 0.7em;
  }
  .key > p {
    margin: 0;
  }
  .selector,
  .upload {
    margin-bottom: 1.7em;
  }
  :is(.selector, .upload) [part='label'] {
    display: block;
    margin-bottom: var(--gap);
    font-weight: 500;
    line-height: 1.5;
  }
  [part='selector'],
  [part='key'] {
    ${controlBox}
  }
  @media (forced-colors: none) {
    [part='selector'] {
      ${selectArrow}
    }
  }
  [part='key'] {
    font-weight: 500;
  }
  [part='key'][aria-invalid='true'] {
    border-color: var(--error);
  }
  :is([part='selector'], [part='key']):focus-visible {
    outline: 2px solid var(--ring);
    outline-offset: -1px;
  }
  .upload input {
    max-width: 100%;
    font: inherit;
  }
  .held {
    display: flex;
    align-items: center;
    gap: 0.75em;
    margin-top: 0.5em;
    overflow-wrap: anywhere;
  }
  textarea[dir] {
    font-family: ui-monospace, monospace !important;
  }
  [slot='suffix'] {
    margin: 0;
    white-space: nowrap;
  }
  @container (max-width: 30em) {
    .pair {
      grid-template-columns: minmax(0, 1fr) auto;
      row-gap: 0.35em;
    }
    .pair > .body {
      grid-area: 2 / 1 / auto / -1;
    }
    fieldset {
      padding-inline: 0.65em;
    }
  }
`;
