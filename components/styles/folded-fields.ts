import { css } from 'lit';
import { controlBox } from './control-box.js';

/** The list of a group's folded fields in a `<model-form>`. */
export const foldedFieldStyles = css`
  [part='folded'] {
    margin-bottom: 0.25em;
  }
  form > [part='folded'] {
    margin-bottom: 1.25em;
  }
  [part~='folded-toggle'] {
    margin-inline-start: -0.4em;
    padding-inline: 0.4em;
    border-color: transparent;
    text-align: start;
  }
  [part~='folded-toggle']::before {
    content: '';
    display: inline-block;
    width: 0.4em;
    height: 0.4em;
    margin-inline: 0.1em 0.6em;
    border: solid;
    border-width: 0 2px 2px 0;
    vertical-align: 0.1em;
    rotate: -45deg;
  }
  :host(:dir(rtl)) [part~='folded-toggle']::before {
    rotate: 135deg;
  }
  [part='folded'] > [part~='folded-toggle'][aria-expanded='true']::before {
    vertical-align: 0.2em;
    rotate: 45deg;
  }
  [part~='folded-toggle'] > .quiet {
    margin-inline-start: 0.3em;
    overflow-wrap: anywhere;
  }
  [part='folded-panel'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
    margin-block: 0.25em 0.5em;
  }
  [part='folded-panel'] [part='label'] {
    display: block;
    margin-bottom: var(--gap);
    font-size: 0.875em;
  }
  [part='folded-filter'] {
    ${controlBox}
    max-width: 24em;
  }
  [part='folded-filter']:focus-visible {
    outline: 2px solid var(--ring);
    outline-offset: -1px;
  }
  /* The padding leaves room for the focus ring, which the scrolling box would clip. */
  [part='folded-list'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    max-height: 17em;
    margin: 0 -4px;
    padding: 4px;
    overflow-y: auto;
    list-style: none;
  }
  [part~='folded-field'] {
    min-height: 2.25em;
    padding: 0.2em 0.7em;
    border-color: var(--line);
    font-size: 0.875em;
    text-align: start;
    overflow-wrap: anywhere;
  }
  [part~='folded-field'] code {
    color: var(--quiet);
    font-weight: 400;
  }
`;
