// Telling a screen reader of what others can see.
import { nearest } from './tree.js';

/** A region that arrives together with its text is not read out. */
const ANNOUNCE_DELAY_MS = 150;
const REMOVE_DELAY_MS = 10_000;

/**
 * Whether screen readers speak a change of the focused control's description by themselves.
 * Firefox tells them of one only where there was a description before.
 */
export function speaksDescription(hadDescription: boolean): boolean {
  const { userAgent } = navigator;
  if (/Mac|Android/.test(userAgent)) return false;
  return userAgent.includes('Chrome/') || (hadDescription && userAgent.includes('Firefox/'));
}

/** A live region that only a screen reader gets. */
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

/** One in `<body>` is mute behind a modal dialog. */
function regionFor(source: Element): HTMLElement {
  const dialog = nearest(source, (each) =>
    each.matches(':modal, [aria-modal=true]') ? each : null,
  );
  const container = dialog ?? document.body;
  if (!regions.get(container)?.isConnected) {
    regions.set(container, container.appendChild(createLiveRegion()));
  }
  return regions.get(container)!;
}

/** `text` is asked for when its time has come, and may have nothing to say by then. */
export function announce(source: Element, text: string | (() => string | false)): void {
  const region = regionFor(source);
  setTimeout(() => {
    const textContent = typeof text === 'string' ? text : text();
    if (!textContent || !source.isConnected) return;
    const line = region.appendChild(Object.assign(document.createElement('div'), { textContent }));
    setTimeout(() => line.remove(), REMOVE_DELAY_MS);
  }, ANNOUNCE_DELAY_MS);
}
