// Whether the page has styles of its own for an element, which those of the kit must then not
// touch.

type StyleRead = () => () => void;

const queuedReads: StyleRead[] = [];

/** Asks all of them before any acts on its answer, so that styles are worked out once. */
export function askStyles(read: StyleRead): void {
  if (queuedReads.push(read) > 1) return;
  queueMicrotask(() => {
    const writes = queuedReads.splice(0).map((each) => each());
    for (const write of writes) write();
  });
}

function paddingAndBorderOf(element: Element): string {
  const { paddingTop, paddingLeft, borderTopWidth, borderBottomWidth } = getComputedStyle(element);
  return [paddingTop, paddingLeft, borderTopWidth, borderBottomWidth].join();
}

const browserDefaults = new Map<string, string>();

/** The box that the browser gives such a control, seen in a shadow root that no style reaches. */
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

export function isStyledControl(control: HTMLInputElement): boolean {
  const box = paddingAndBorderOf(control);
  const isRendered = box !== ',,,';
  return (
    control.matches('[class]:not([class=""], [data-error-class]), [style]') ||
    (isRendered && box !== defaultPaddingAndBorderOf(control))
  );
}

/** Whether a wrapper stands between a flex or grid container and the item that the page meant. */
export function standsInTheWay(host: HTMLElement): boolean {
  const { parentElement } = host;
  if (!parentElement || host.matches('[class], [style]')) return false;
  if (!/flex|grid/.test(getComputedStyle(parentElement).display)) return false;
  const { margin, padding, borderWidth, maxWidth, flexGrow, gridArea } = getComputedStyle(host);
  return [margin, padding, borderWidth, maxWidth, flexGrow, gridArea].every((value) =>
    /^(0|0px|none|auto)?$/.test(value),
  );
}
