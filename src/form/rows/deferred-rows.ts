// Lets the browser skip the layout of a long list's rows until they come near the screen. A row that
// has come near is an ordinary row from then on, so no row in view is clipped or contained.
import { addStyles } from '../../dom/styles.js';
import { withDescendants } from './row-controls.js';

/** Of the rows that come at once, this many are laid out at once. */
const EAGER_ROWS = 50;

/** Each change lays out the whole list, so a row that comes near brings this many on each side. */
const NEIGHBOURS = 25;

export const DEFERRED = 'data-deferred-row';

// Safari's find-in-page misses skipped content before version 26, which brought `anchor-name`.
// A browser cannot skip a table row, so a deferred `<tr>` is a block.
const STYLES = `@media screen { @supports (anchor-name: none) {
  [${DEFERRED}] { content-visibility: auto !important }
  :where([${DEFERRED}]) { box-sizing: border-box; min-height: var(--deferred-row-height, 4em) }
  :where(tr[${DEFERRED}]:not([hidden])) { display: block }
} }`;

type Row = readonly Element[];

const layOut = (element: Element): void => element.removeAttribute(DEFERRED);

function onSkippedChange(event: Event): void {
  const row = event.target as Element;
  const { skipped } = event as ContentVisibilityAutoStateChangeEvent;
  if (skipped || !row.hasAttribute(DEFERRED) || !row.parentNode) return;
  const rows = [...row.parentNode.children];
  const index = rows.indexOf(row);
  rows.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1).forEach(layOut);
}

/**
 * Lays out the row that gets the focus. If the focus goes far off screen, the rows before it are
 * laid out too. They would otherwise change their height during the scroll, which would then miss.
 */
function onFocus({ target, currentTarget }: Event): void {
  const root = currentTarget as ParentNode;
  const focused = target as Element;
  if (!root.querySelector(`[${DEFERRED}]`)) return;
  const isFar = Math.abs(focused.getBoundingClientRect().top) > 2 * innerHeight;
  for (const each of root.querySelectorAll(`[${DEFERRED}], :focus`)) {
    if (isFar || each.contains(focused)) layOut(each);
    if (each === focused) return;
  }
}

const showsCounter = (element: Element): boolean =>
  ['::before', '::after'].some((part) =>
    getComputedStyle(element, part).content.includes('counter'),
  );

/**
 * Gives the deferred rows the height of `sample`, once it has one. If the page numbers its rows
 * with a CSS counter, they are all laid out instead, since a skipped row is not counted.
 */
function followSample(sample: Row, deferred: readonly Element[]): void {
  const observer = new IntersectionObserver((entries) => {
    const height = entries.reduce((sum, entry) => sum + entry.boundingClientRect.height, 0);
    if (height === 0) return;
    observer.disconnect();
    if (withDescendants(sample).some(showsCounter)) return deferred.forEach(layOut);
    const list = sample[0]!.parentElement;
    list?.style.setProperty('--deferred-row-height', `${height / entries.length}px`);
  });
  for (const element of sample) observer.observe(element);
}

/** Defers all but the first of a list's new rows. `list` is the element that holds them. */
export function deferRows(list: Element, newRows: readonly Row[]): void {
  const deferred = newRows.slice(EAGER_ROWS).flat();
  if (deferred.length === 0) return;
  addStyles(list, STYLES);
  list.getRootNode().addEventListener('focusin', onFocus);
  list.addEventListener('contentvisibilityautostatechange', onSkippedChange, true);
  for (const element of deferred) element.setAttribute(DEFERRED, '');
  followSample(newRows[EAGER_ROWS - 1]!, deferred);
}
