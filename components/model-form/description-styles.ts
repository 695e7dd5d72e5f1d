const BLOCK = 'margin: 0.35em 0 0;';
const LIST = `${BLOCK} padding-inline-start: 1.5em;`;

/**
 * The style of each tag in a description. A description stands in a field's shadow root or in the
 * form's, so it carries its styles along. A strict CSP allows styles that a script sets.
 */
export const DESCRIPTION_STYLES: Partial<Record<keyof HTMLElementTagNameMap, string>> = {
  div: 'overflow-wrap: anywhere;',
  p: BLOCK,
  ul: LIST,
  ol: LIST,
  pre: `${BLOCK} padding-inline-start: 0.75em; border-inline-start: 2px solid; white-space: pre-wrap; font: inherit; direction: ltr;`,
  code: 'font-family: ui-monospace, monospace; font-size: 0.95em;',
  a: 'color: inherit; text-decoration: underline;',
  summary: 'width: fit-content; min-height: 24px; line-height: 24px; cursor: pointer;',
};
