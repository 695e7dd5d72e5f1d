// Announces text to screen readers through a live region.
import { findInAncestors } from './tree.js';

/** A live region that is added together with its text is not read out. */
const ANNOUNCE_DELAY_MS = 150;
const REMOVE_DELAY_MS = 10_000;

/**
 * Whether screen readers announce a change of the focused control's description by themselves.
 * Firefox reports the change only if the control already had a description.
 */
export function announcesDescriptionChange(hadDescription: boolean): boolean {
  const { userAgent } = navigator;
  if (/Mac|Android/.test(userAgent)) return false;
  return userAgent.includes('Chrome/') || (hadDescription && userAgent.includes('Firefox/'));
}

/** Creates a visually hidden live region. */
function createLiveRegion(): HTMLElement {
  const region = document.createElement('span');
  region.ariaLive = 'polite';
  Object.assign(region.style, {
    position: 'fixed',
    width: '1px',
    height: '1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
    whiteSpace: 'nowrap',
  });
  return region;
}

const regions = new WeakMap<Element, HTMLElement>();

/** A modal dialog gets its own region, since a region outside the dialog is not read out. */
function regionFor(source: Element): HTMLElement {
  const dialog = findInAncestors(source, (each) =>
    each.matches(':modal, [aria-modal=true]') ? each : null,
  );
  const container = dialog ?? document.body;
  if (!regions.get(container)?.isConnected) {
    regions.set(container, container.appendChild(createLiveRegion()));
  }
  return regions.get(container)!;
}

/**
 * Announces `text` after a short delay. A function is called then, and can return false to cancel.
 */
export function announce(source: Element, text: string | (() => string | false)): void {
  const region = regionFor(source);
  setTimeout(() => {
    const textContent = typeof text === 'string' ? text : text();
    if (!textContent || !source.isConnected) return;
    const line = region.appendChild(Object.assign(document.createElement('div'), { textContent }));
    setTimeout(() => line.remove(), REMOVE_DELAY_MS);
  }, ANNOUNCE_DELAY_MS);
}
