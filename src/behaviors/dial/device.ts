// Finds a Surface Dial through WebHID, and reads and writes its reports.

/** The members of WebHID's `HIDDevice` that `connectDial()` uses. */
export interface DialDevice extends EventTarget {
  readonly opened: boolean;
  readonly vendorId: number;
  readonly productId: number;
  readonly collections?: readonly { usagePage?: number; usage?: number }[];
  open(): Promise<void>;
  close(): Promise<void>;
  sendReport(reportId: number, data: Uint8Array): Promise<void>;
  sendFeatureReport(reportId: number, data: Uint8Array): Promise<void>;
}

interface Hid {
  getDevices?(): Promise<DialDevice[]>;
  requestDevice(options: { filters: object[] }): Promise<DialDevice[]>;
}

const DIAL_FILTER = { vendorId: 0x045e, productId: 0x091b, usagePage: 1, usage: 0x0e };
export const REPORT_ID = 1;

function isDial({ vendorId, productId, collections }: DialDevice): boolean {
  const hasUsage = collections?.some(({ usage }) => usage === DIAL_FILTER.usage) ?? true;
  return vendorId === DIAL_FILTER.vendorId && productId === DIAL_FILTER.productId && hasUsage;
}

/** Returns a Surface Dial that the user has allowed before, or else asks the user to choose one. */
export async function findDevice(): Promise<DialDevice> {
  const { hid } = navigator as { hid?: Hid };
  if (!hid) throw new Error('This browser has no WebHID, which a Surface Dial needs.');
  const permitted = (await hid.getDevices?.())?.find(isDial);
  const chosen = permitted ? [permitted] : await hid.requestDevice({ filters: [DIAL_FILTER] });
  if (!chosen[0]) throw new Error('No Surface Dial was chosen.');
  return chosen.find(isDial) ?? chosen[0];
}

/** Builds the feature report that sets the steps per full turn and the haptic feedback. */
export function settingsReport(degreesPerStep: number, haptics?: boolean): Uint8Array {
  const steps = Math.min(Math.max(Math.round(360 / degreesPerStep) || 1, 1), 3600);
  return Uint8Array.of(steps & 255, steps >> 8, 0, haptics ? 3 : 2, 0, 0, 0);
}

/** Vibrates the device once. Failure is ignored, because a sleeping device refuses reports. */
export function vibrate(device: DialDevice): void {
  device.sendReport(REPORT_ID, Uint8Array.of(0, 3, 0, 0)).catch(() => undefined);
}

/** Parses an input report. Returns undefined unless it reports the button and the rotation. */
export function parseInputReport(event: Event): { isDown: boolean; steps: number } | undefined {
  const { reportId, data } = event as Event & { reportId: number; data: DataView };
  if (reportId !== REPORT_ID || data.byteLength < 3) return undefined;
  return { isDown: (data.getUint8(0) & 1) === 1, steps: data.getInt16(1, true) };
}
