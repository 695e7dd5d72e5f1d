// Builds the DOM nodes of a description. No text is ever read as HTML.
import type { Folded } from './description-fold.js';
import type { Markup } from './description-inline.js';
import { DESCRIPTION_STYLES } from './description-styles.js';

function create(tag: keyof HTMLElementTagNameMap, children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  const style = DESCRIPTION_STYLES[tag];
  if (style) element.style.cssText = style;
  for (const child of children) element.append(child);
  if (tag === 'div' || tag === 'li') {
    (element.firstElementChild as HTMLElement | null)?.style.setProperty('margin-top', '0');
  }
  return element;
}

function build(markup: Markup, isInLink = false): Node | string {
  if (typeof markup === 'string') return markup;
  const { tag, href, start } = markup;
  const children = markup.children.map((child) => build(child, isInLink || !!href));
  if (href && isInLink) return create('span', children);
  const element = create(tag, children);
  // A link opens in a new tab, so that following it loses no edit.
  if (href) Object.assign(element, { href, target: '_blank', rel: 'noopener noreferrer' });
  if (start !== undefined) Object.assign(element, { start });
  return element;
}

export function buildDescription([shown, folded]: Folded, moreLabel: string): HTMLElement {
  const nodes = shown.map((block) => build(block));
  if (folded.length > 0) {
    const summary = create('summary', [moreLabel]);
    // A field moves the focus to its input on a click, except from an element with a `tabindex`.
    summary.tabIndex = 0;
    const details = create('details', [summary, ...folded.map((block) => build(block))]);
    // The label stands in for the folded text in the field's description, also once it is open.
    details.setAttribute('aria-label', moreLabel);
    nodes.push(details);
  }
  return create('div', nodes);
}
