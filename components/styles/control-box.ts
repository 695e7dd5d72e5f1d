import { css } from '@lit/reactive-element';

/** The declarations that make a native control look like the kit's own. */
export const controlBox = css`
  box-sizing: border-box;
  width: 100%;
  min-height: var(--height);
  margin: 0;
  padding: 0 var(--padding);
  border: 1px solid var(--edge);
  border-radius: var(--validated-radius, 0.4em);
  background: var(--validated-background, none);
  color: inherit;
  font: inherit;
`;

/**
 * Replaces a select's own arrow, which ignores the padding. Forced colours remove gradients, so use
 * it only without them.
 */
export const selectArrow = css`
  appearance: none;
  padding-inline-end: calc(var(--padding) + 1.25em);
  background:
    conic-gradient(from -45deg at 50% 100%, currentColor 90deg, #0000 0) var(--end, right)
      var(--padding) center / 0.7em 0.35em no-repeat,
    var(--validated-background, none);
  text-overflow: ellipsis;
`;
