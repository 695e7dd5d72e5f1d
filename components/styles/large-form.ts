import { css } from 'lit';

/** A `<model-form>` that is large from the start is drawn more densely. */
export const largeFormStyles = css`
  /* The selector of a group or list stands on one line with its label. */
  .dense :not([data-single]) > .selector {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: 0.6em;
    max-width: 24em;
    margin-bottom: 0.6em;
    & > [part='label'] {
      flex: none;
      margin: 0;
    }
    & > select {
      min-width: 0;
    }
  }
  /* A single field stands beside its selector, and its label says the same as the legend. */
  @container (min-width: 40em) {
    .dense [data-single]:has(> .selector + [part~='field']:nth-child(2)) {
      grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
      & > .wide {
        grid-column: auto;
      }
    }
    .dense fieldset:has(> [data-single] > [part~='field']) {
      margin: 0;
      padding: 0;
      border: 0;
      & > legend {
        position: absolute;
        width: 1px;
        height: 1px;
        overflow: hidden;
        clip-path: inset(50%);
      }
    }
  }
  .dense p.quiet:not([part]):has(+ [part~='add']) {
    display: inline-block;
    margin: 0;
    margin-inline-end: 0.75em;
  }
  .dense .card > .title {
    overflow-wrap: break-word;
  }
  /* On a phone, each level of nesting may take only a sliver of the width. */
  @container (max-width: 30em) {
    .dense [part='group'] {
      padding-inline: 0.5em 0;
      border-width: 0;
      border-inline-start-width: 2px;
      border-radius: 0;
      & > legend {
        float: inline-start;
        width: 100%;
        margin-bottom: 0.35em;
        padding: 0;
      }
      & > :not(legend) {
        clear: both;
      }
    }
    .dense fieldset fieldset fieldset fieldset fieldset [part='group'] {
      padding-inline: 0;
      border-inline-start-width: 0;
      border-top-width: 1px;
    }
    .dense .card {
      padding-inline: 0;
      border-top: 1px solid var(--line);
      border-radius: 0;
      outline: 0;
      box-shadow: none;
    }
    .dense :is(thead, tbody) {
      margin-inline: -0.6em -0.4em;
    }
    .dense td:not(.action) {
      flex-basis: 11em;
    }
    .dense table + button {
      margin-inline-start: 0;
    }
  }
`;
