import { css } from '@lit/reactive-element';
import { controlBox } from './control-box.js';
import { fieldStyles } from './field.js';

export const wrapperStyles = [
  fieldStyles,
  css`
    #slotted {
      flex: 1;
      min-width: 0;
    }
    #slotted.plain {
      display: flex;
      flex-wrap: wrap;
      gap: 0.25em 1.25em;
    }
    /* Keeps the icon and the spinner from narrowing a control that the page styles. */
    #slotted:not(.plain) ~ :is([part='icon'], [part='pending']) {
      position: absolute;
      inset-block-start: 0.3em;
      inset-inline-end: 0;
    }
    .plain
      ::slotted(
        :is(
          textarea,
          select,
          input:not(
            [type='checkbox'],
            [type='radio'],
            [type='file'],
            [type='range'],
            [type='color']
          )
        )
      ) {
      ${controlBox}
    }
    .plain ::slotted(:focus-visible) {
      outline: 2px solid var(--ring);
      outline-offset: -1px;
    }
    .plain ::slotted([type='checkbox']) {
      width: 1.125em;
      height: 1.125em;
      margin: 0;
      font: inherit;
      outline-offset: 2px;
    }
    :host(:state(checkbox)) {
      display: grid;
      grid-template-columns: auto 1fr;
      column-gap: 0.6em;
    }
    :host(:state(checkbox)) > * {
      grid-column: 2;
    }
    :host(:state(checkbox)) [part='control'] {
      grid-area: 1 / 1;
      min-height: 1.75em;
    }
    :host(:state(checkbox)) [part='icon'],
    :host([hidden]:state(checkbox)) {
      display: none;
    }
  `,
];
