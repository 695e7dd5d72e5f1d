// Lets a Surface Dial turn the focused field.
import { nearest } from '../../dom/tree.js';
import { isControl, isOurs } from '../../field/controls/recognise.js';
import { dials, type DialOptions } from '../dial.js';
import { buzz, findDevice, readReport, REPORT, settingsReport, type DialDevice } from './device.js';
import { turn } from './turn.js';

/** The defaults for fields whose `dial()` does not say otherwise. */
export interface ConnectDialOptions extends DialOptions {
  /** A device that the page already has. Without it, the browser asks the person. */
  device?: DialDevice;
}

export interface DialConnection {
  readonly device: DialDevice;
  disconnect(): Promise<void>;
}

const DEFAULTS: DialOptions = { degreesPerStep: 10, haptics: true, icon: '◎' };

/** A move inside one shadow root does not reach the document, but its key or click does. */
const FOCUS_EVENTS = ['focusin', 'focusout', 'keyup', 'click'];

function deepActiveElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

function controlsIn(parent: ParentNode | null): Element[] {
  return [...(parent?.children ?? [])].flatMap((child) => {
    if (isOurs(child) || isControl(child)) return child;
    return [...controlsIn(child.shadowRoot), ...controlsIn(child)];
  });
}

function focusNext(): void {
  const controls = controlsIn(document);
  const before = deepActiveElement();
  const current = nearest(before ?? document, (each) => (controls.includes(each) ? each : null));
  const next = controls.indexOf(current!) + 1;
  for (const control of [...controls.slice(next), ...controls.slice(0, next)]) {
    (control as HTMLElement).focus();
    if (deepActiveElement() !== before) return;
  }
}

/** Marks the field that the dial will turn. */
function showBadge(input: Element, icon: string | Node): HTMLElement {
  const badge = document.createElement('span');
  const { top, right } = input.getBoundingClientRect();
  badge.className = 'dial-icon';
  badge.ariaHidden = 'true';
  badge.popover = 'manual';
  Object.assign(badge.style, {
    position: 'absolute',
    inset: `${top + scrollY}px auto auto ${right + scrollX}px`,
    translate: '-50% -60%',
    margin: '0',
    padding: '0 .2em',
    border: '0',
    borderRadius: '1em',
    pointerEvents: 'none',
  });
  badge.append(icon);
  document.body.append(badge);
  badge.showPopover();
  return badge;
}

/**
 * Lets a Surface Dial turn the focused field that has `dial`; a press moves to the next field.
 * The first time, call it from a click, so that the browser may ask for the device.
 */
export async function connectDial({
  device: given,
  ...defaults
}: ConnectDialOptions = {}): Promise<DialConnection> {
  const device = given ?? (await findDevice());
  if (!device.opened) await device.open();
  const focusedDial = (): ReturnType<typeof dials.get> =>
    dials.get(deepActiveElement() ?? document);
  const settings = (): DialOptions => ({ ...DEFAULTS, ...defaults, ...focusedDial()?.options });
  let wasDown = false;
  let lastSentSettings = '';
  let badge: HTMLElement | undefined;

  async function syncWithFocus(): Promise<void> {
    const { degreesPerStep, haptics, icon } = settings();
    const input = focusedDial()?.field.input;
    badge?.remove();
    badge = input && icon ? showBadge(input, icon) : undefined;
    const report = settingsReport(degreesPerStep!, haptics);
    if (report.join() === lastSentSettings) return;
    lastSentSettings = report.join();
    await device.sendFeatureReport(REPORT, report);
  }

  function onFocusChange(): void {
    // A dial that has gone to sleep refuses reports; the next change of focus tries again.
    syncWithFocus().catch(() => (lastSentSettings = ''));
  }

  function onReport(event: Event): void {
    const report = readReport(event);
    if (!report) return;
    const field = focusedDial()?.field;
    const { step, haptics } = settings();
    const isAtLimit = report.steps !== 0 && field && !turn(field, report.steps, step);
    if (isAtLimit && haptics) buzz(device);
    if (report.isDown && !wasDown) focusNext();
    wasDown = report.isDown;
  }

  await syncWithFocus();
  const abortController = new AbortController();
  device.addEventListener('inputreport', onReport, abortController);
  for (const type of FOCUS_EVENTS) document.addEventListener(type, onFocusChange, abortController);
  return {
    device,
    async disconnect() {
      abortController.abort();
      badge?.remove();
      await device.close();
    },
  };
}
