// Lets a Surface Dial step the focused field's value.
import { findInAncestors } from '../../dom/tree.js';
import { isControl } from '../../field/controls/detect-controls.js';
import { isKitInput } from '../../field/field-of.js';
import { dialsByInput, type DialOptions } from '../dial.js';
import {
  vibrate,
  findDevice,
  parseInputReport,
  REPORT_ID,
  settingsReport,
  type DialDevice,
} from './device.js';
import { stepValue } from './step-value.js';

/** The dial options given here are defaults, which a field's own `dial()` options override. */
export interface ConnectDialOptions extends DialOptions {
  /**
   * A device that the app already has. By default, a device that the user has allowed before is
   * used, or else the browser asks the user to choose one.
   */
  device?: DialDevice;
}

export interface DialConnection {
  readonly device: DialDevice;
  disconnect(): Promise<void>;
}

const DEFAULTS: DialOptions = { degreesPerStep: 10, haptics: true, icon: '◎' };

/** Focus moves within a shadow root do not reach the document, but their key or click does. */
const FOCUS_EVENTS = ['focusin', 'focusout', 'keyup', 'click'];

function deepActiveElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

function controlsIn(parent: ParentNode | null): Element[] {
  return [...(parent?.children ?? [])].flatMap((child) => {
    if (isKitInput(child) || isControl(child)) return child;
    return [...controlsIn(child.shadowRoot), ...controlsIn(child)];
  });
}

function focusNext(): void {
  const controls = controlsIn(document);
  const before = deepActiveElement();
  const current = findInAncestors(before ?? document, (each) =>
    controls.includes(each) ? each : null,
  );
  const next = controls.indexOf(current!) + 1;
  for (const control of [...controls.slice(next), ...controls.slice(0, next)]) {
    (control as HTMLElement).focus();
    if (deepActiveElement() !== before) return;
  }
}

/** Shows a badge on the input that the device controls, and returns the badge. */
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
 * Connects a Surface Dial. Turning the device steps the focused field, if that field has the `dial`
 * behavior. Pressing the device moves the focus to the next control. Make the first call from a
 * click handler, because the browser needs a user gesture to ask for the device.
 */
export async function connectDial({
  device: given,
  ...defaults
}: ConnectDialOptions = {}): Promise<DialConnection> {
  const device = given ?? (await findDevice());
  if (!device.opened) await device.open();
  const focusedDial = (): ReturnType<typeof dialsByInput.get> =>
    dialsByInput.get(deepActiveElement() ?? document);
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
    await device.sendFeatureReport(REPORT_ID, report);
  }

  function onFocusChange(): void {
    // A dial that has gone to sleep refuses reports; the next change of focus tries again.
    syncWithFocus().catch(() => (lastSentSettings = ''));
  }

  function onReport(event: Event): void {
    const report = parseInputReport(event);
    if (!report) return;
    const field = focusedDial()?.field;
    const { step, haptics } = settings();
    const isAtLimit = report.steps !== 0 && field && !stepValue(field, report.steps, step);
    if (isAtLimit && haptics) vibrate(device);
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
