// Detects whether the page styles an element itself, so that the kit's styles do not interfere.
import { DEFERRED } from '../src/form/rows/deferred-rows.js';

/** Reads computed styles, and returns a function that makes the resulting DOM changes. */
type StyleRead = () => () => void;

const queuedReads: StyleRead[] = [];

/** Whether the page styles a column of deferred rows. The answers last for one batch of reads. */
const styledColumns = new Map<string, boolean>();

/** Queues a read. All reads run before any write, so the browser computes styles only once. */
export function scheduleStyleRead(read: StyleRead): void {
  if (queuedReads.push(read) > 1) return;
  queueMicrotask(() => {
    const writes = queuedReads.splice(0).map((each) => each());
    styledColumns.clear();
    for (const write of writes) write();
  });
}

function paddingAndBorderOf(element: Element): string {
  const { paddingTop, paddingLeft, borderTopWidth, borderBottomWidth } = getComputedStyle(element);
  return [paddingTop, paddingLeft, borderTopWidth, borderBottomWidth].join();
}

const browserDefaults = new Map<string, string>();

/** Measures the browser's default for such a control, in a shadow root that page styles miss. */
function defaultPaddingAndBorderOf({ localName, type }: HTMLInputElement): string {
  const kind = `${localName} ${type}`;
  if (!browserDefaults.has(kind)) {
    const shadowHost = document.documentElement.appendChild(document.createElement('span'));
    const probe = shadowHost
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement(localName));
    probe.setAttribute('type', type);
    probe.toggleAttribute('multiple', type === 'select-multiple');
    browserDefaults.set(kind, paddingAndBorderOf(probe));
    shadowHost.remove();
  }
  return browserDefaults.get(kind)!;
}

function readIsStyled(control: HTMLInputElement): boolean {
  const box = paddingAndBorderOf(control);
  const isRendered = box !== ',,,';
  return (
    control.matches('[class]:not([class=""], [data-error-class]), [style]') ||
    (isRendered && box !== defaultPaddingAndBorderOf(control))
  );
}

export function isStyledControl(control: HTMLInputElement): boolean {
  if (!control.closest(`[${DEFERRED}]`)) return readIsStyled(control);
  // Reading a style would lay out each deferred row, so one control answers for its column.
  const column = `${control.type} ${control.name.replace(/\[\d+]/g, '')}`;
  if (!styledColumns.has(column)) styledColumns.set(column, readIsStyled(control));
  return styledColumns.get(column)!;
}

/**
 * Whether `host` is an unstyled flex or grid item. The page then most likely meant the host's child
 * to be the item.
 */
export function isUnstyledLayoutItem(host: HTMLElement): boolean {
  const { parentElement } = host;
  if (!parentElement || host.matches('[class], [style]')) return false;
  if (!/flex|grid/.test(getComputedStyle(parentElement).display)) return false;
  const { margin, padding, borderWidth, maxWidth, flexGrow, gridArea } = getComputedStyle(host);
  return [margin, padding, borderWidth, maxWidth, flexGrow, gridArea].every((value) =>
    /^(0|0px|none|auto)?$/.test(value),
  );
}
