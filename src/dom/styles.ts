import { memo } from '../memo.js';

const sheetOf = memo((css) => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
});

/** Adds CSS to the element's document or shadow root. This also works under a strict CSP. */
export function addStyles(element: Element, css: string): void {
  const root = element.getRootNode() as Partial<Document>;
  const sheets = root.adoptedStyleSheets;
  if (sheets && !sheets.includes(sheetOf(css))) root.adoptedStyleSheets = [...sheets, sheetOf(css)];
}
