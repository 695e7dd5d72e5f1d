import { controlBox, selectArrow } from './control-box.js';

/**
 * The look of a date's boxes, if the page does not style them. They usually stand inside labels,
 * where `::slotted()` cannot reach them, so these rules go into the page's own tree.
 */
export const DATE_PARTS_STYLES = `:where(:state(plain-date-parts)) {
  :where(label:has([data-date-part])) { display: inline-grid; gap: var(--gap); justify-items: start }
  :where([data-date-part]) {
    --edge: var(--validated-border, color-mix(in srgb, currentColor 55%, transparent));
    --ring: var(--validated-accent, color-mix(in oklab, #2f74ff 85%, currentColor));
    ${controlBox.cssText}
    width: auto;
  }
  :where(input[data-date-part]) { width: calc(3.5ch + 2 * var(--padding)) }
  :where(input[data-date-part=month], input[data-date-part=year]) { width: calc(5ch + 2 * var(--padding)) }
  :where([data-date-part][aria-invalid=true]) { --edge: var(--error); --ring: var(--error); box-shadow: inset 0 0 0 1px var(--error) }
  :where([data-date-part]:focus-visible) { outline: 2px solid var(--ring); outline-offset: -1px }
  :where([data-date-part][readonly]) { border-style: dashed }
  @media (forced-colors: none) { :where(select[data-date-part]) { ${selectArrow.cssText} } }
  @media (forced-colors: active) { :where([data-date-part][aria-invalid=true]) { border-width: 3px } }
}`;
