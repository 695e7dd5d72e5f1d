import { css } from 'lit';

/** A field of a `<model-form>` with a type select or a Clear button beside it. */
export const besideStyles = css`
  .beside:not([hidden]) {
    display: flex;
    align-items: start;
    gap: 0.5em;
  }
  .beside > [part~='field'] {
    min-width: 0;
  }
  .beside:has(> select) > [part~='field'] {
    flex: 1;
  }
  /* The margin is the height of the field's label, which a cell does not show. */
  .beside > select {
    width: auto;
    max-width: 40%;
    margin-top: calc(1.5em + var(--gap));
  }
  .beside:where(:has([type='checkbox'])) > select {
    margin-top: 0;
  }
  :is(td, .pair > .body) > .beside > select {
    margin-top: var(--gap);
  }
  /* The button ends a column of checkboxes, whatever the length of each label and hint. */
  .beside:has(> button) > [part~='field'] {
    flex: 0 1 32em;
  }
  .beside > button {
    min-height: 1.715em;
    padding-inline: 0.5em;
    border-color: transparent;
    color: var(--quiet);
    font-size: 0.875em;
    font-weight: 400;
    text-decoration: underline;
  }
`;
