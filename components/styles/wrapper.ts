import { css } from '@lit/reactive-element';
import { controlBox, selectArrow } from './control-box.js';
import { fieldStyles } from './field.js';

// `.plain` is a control that the page does not style. `.box` is such a control that has a border.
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
      accent-color: var(--ring);
    }
    :host(:dir(rtl)) {
      --end: left;
    }
    .box ::slotted(:is(input, select, textarea)) {
      ${controlBox}
    }
    .box ::slotted(:is(textarea, [multiple], select[size])) {
      padding-block: calc((var(--height) - 1lh) / 2 - 1px);
    }
    @media (forced-colors: none) {
      .box ::slotted(select:not([multiple], [size])) {
        ${selectArrow}
      }
    }
    .box ::slotted(:is(:disabled, [readonly])) {
      background-color: var(
        --validated-background,
        color-mix(in srgb, currentColor 6%, transparent)
      );
    }
    .box ::slotted(*)::placeholder {
      color: inherit;
      opacity: 0.62;
    }
    .box ::slotted([readonly]) {
      border-style: dashed;
    }
    :host(:not(:disabled)) .box ::slotted(:disabled) {
      opacity: 0.55;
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

    /* The icon and the spinner never narrow the control. */
    :is([part='icon'], [part='pending']) {
      position: absolute;
      inset-block-start: 0.2em;
      inset-inline-end: 0;
    }
    /* They stand inside our own box, and after any other control or, without room, above it. */
    @supports (position-area: center) {
      :host {
        anchor-scope: --control;
      }
      #slotted ::slotted(*) {
        anchor-name: --control;
      }
      :is([part='icon'], [part='pending']) {
        inset: auto;
        margin-inline-start: 0.5em;
        position-anchor: --control;
        position-area: center inline-end;
        position-try-fallbacks: block-start span-inline-start;
      }
      .box ~ :is([part='icon'], [part='pending']) {
        margin: calc(var(--height) / 2 - 0.56em) calc(var(--padding) + var(--arrow, 0px));
        position-area: center;
        position-try-fallbacks: none;
        place-self: start end;
        pointer-events: none;
      }
      :host(:state(plain-date-parts)) :is([part='icon'], [part='pending']) {
        align-self: end;
        margin-block-end: calc(var(--height) / 2 - 0.56em);
      }
      .select ~ * {
        --arrow: 1.25em;
      }
      :host(:is([data-user-invalid], [data-pending])) .box ::slotted(:is(input, textarea)) {
        padding-inline-end: calc(var(--padding) + 1.6em);
      }
      :host(:is([data-user-invalid], [data-pending])) .box ::slotted(select) {
        padding-inline-end: calc(var(--padding) + 2.85em);
      }
    }

    :host(:state(checkbox)) {
      display: grid;
      grid-template-columns: auto 1fr;
      column-gap: 0.6em;
    }
    :host(:state(checkbox)) > * {
      grid-column: 2;
    }
    :host(:state(checkbox)) [part='label'] {
      line-height: 1.75;
    }
    :host(:state(checkbox)) [part='control'] {
      grid-area: 1 / 1;
      align-self: start;
      min-height: 1.75em;
      margin-block: 0 0.175em;
    }
    :host(:state(checkbox)) :is([part='icon'], [part='pending']) {
      position: static;
      margin: 0;
    }
    :host(:state(checkbox):not([error-display='tooltip'])) [part='icon'],
    :host([hidden]:state(checkbox)) {
      display: none;
    }
  `,
];
