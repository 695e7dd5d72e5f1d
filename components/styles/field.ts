import { css } from '@lit/reactive-element';

// Each colour is mixed with the text colour, so that it suits both light and dark pages.
export const colours = css`
  :host {
    --error: var(--validated-error, color-mix(in oklab, #ee2b2b 75%, currentColor));
    --edge: var(--validated-border, color-mix(in srgb, currentColor 55%, transparent));
    --ring: var(--validated-accent, color-mix(in oklab, #2f74ff 85%, currentColor));
  }
  /* Lets a page's box-sizing reset reach slotted content. */
  :where(slot, div) {
    box-sizing: inherit;
  }
`;

export const sizes = css`
  :host {
    --height: var(--validated-height, 2.5em);
    --padding: var(--validated-padding, 0.75em);
    --gap: var(--validated-gap, 0.25em);
    /* A lighter default would lose its contrast on a page whose text is grey. */
    --quiet: var(--validated-hint, currentColor);
  }
`;

export const fieldStyles = css`
  ${colours}
  ${sizes}
  :host {
    display: block;
    position: relative;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:where(:hover:not(:disabled, [readonly]))) {
    --edge: var(--validated-border, color-mix(in srgb, currentColor 80%, transparent));
  }
  :host([data-user-invalid]) {
    --edge: var(--error);
    --ring: var(--error);
  }
  :host(:disabled) :is([part='label'], [part='control']) {
    opacity: 0.55;
  }
  [part='label'] {
    display: block;
    font-weight: 500;
    line-height: 1.5;
  }
  [part='required-indicator'] {
    margin-inline: 0.2em;
  }
  [part='control'] {
    display: flex;
    align-items: center;
    gap: 0.5em;
    margin-block: var(--gap);
  }
  [part='required-indicator'],
  [part='icon'],
  [part='error'] {
    color: var(--error);
  }
  [part='icon'] {
    flex: none;
    width: 1.125em;
  }
  [part='pending'] {
    flex: none;
    padding: 0.4em;
    border: 2px dotted var(--ring);
    border-radius: 50%;
  }
  @media (prefers-reduced-motion: no-preference) {
    [part='pending'] {
      animation: spin 2s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  [part='hint'],
  #messages {
    font-size: 0.875em;
    line-height: 1.5;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  [part='hint'] {
    color: var(--quiet);
    white-space: normal;
  }
  #messages {
    min-height: 1.5em;
    margin-bottom: calc(2 * var(--gap));
  }
  [part='warning'] {
    color: var(--validated-warning, color-mix(in oklab, #c27000 72%, currentColor));
  }
  .tooltip {
    display: none;
    position: absolute;
    z-index: 1;
    inset-inline-end: 0;
    max-width: 20em;
    padding: 0.25em 0.6em;
    border: 1px solid;
    border-radius: var(--validated-radius, 0.4em);
    color: #fff;
    background: #a4161a;
  }
  :host(:is(:focus-within, :hover)) .tooltip:not(.closed) {
    display: block;
  }
  @media (forced-colors: active) {
    :host(:disabled) {
      color: GrayText;
    }
    :host(:disabled) :is([part='label'], [part='control']) {
      opacity: 1;
    }
    [part='icon'] {
      color: CanvasText;
    }
  }
`;

export const inputStyles = css`
  ${fieldStyles}
  [part=control] {
    box-sizing: border-box;
    min-height: var(--height);
    padding-inline: var(--padding);
    border: 1px solid var(--edge);
    border-radius: var(--validated-radius, 0.4em);
    background: var(--validated-background, none);
  }
  [part='control']:has(input:focus) {
    outline: 2px solid var(--ring);
    outline-offset: -1px;
  }
  :host([readonly]) [part='control'] {
    border-style: dashed;
  }
  :host(:is(:disabled, [readonly])) [part='control'] {
    background: var(--validated-background, color-mix(in srgb, currentColor 6%, transparent));
  }
  input {
    flex: 1;
    width: 12em;
    min-width: 0;
    align-self: stretch;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  input::placeholder {
    color: inherit;
    opacity: 0.62;
  }
  :host(:dir(rtl)) input {
    text-align: right;
  }
`;
