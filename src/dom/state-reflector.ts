// Reflects the validity of a field or form to its host's attributes, custom states and events.
import type { FieldError } from '../messages/problem.js';
import { afterInputListeners } from './event-order.js';

export interface HostStates {
  readonly invalid: boolean;
  readonly warning: boolean;
  readonly pending: boolean;
  readonly dirty: boolean;
  readonly shown: boolean;
  readonly barred?: boolean;
  readonly submitting?: boolean;
  readonly empty?: boolean;
}

export interface ValidityReport {
  invalid: boolean;
  /** Changes whenever the errors do. */
  revision: unknown;
  /** Makes an event's `detail`. Most reports fire no event, and so need none. */
  detail: () => { readonly errors: readonly FieldError[] };
}

/** With these, a host has no state attribute at all. */
export const NO_STATES: HostStates = {
  invalid: false,
  warning: false,
  pending: false,
  dirty: false,
  shown: false,
  barred: true,
};

const isValid = ({ invalid, pending, barred }: HostStates): boolean =>
  !invalid && !pending && !barred;

const STATES = Object.entries<(states: HostStates) => boolean>({
  valid: isValid,
  invalid: ({ invalid }) => invalid,
  'user-valid': (states) => states.shown && isValid(states),
  'user-invalid': ({ shown, invalid }) => shown && invalid,
  pending: ({ pending }) => pending,
  dirty: ({ dirty }) => dirty,
  warning: ({ warning }) => warning,
  submitting: ({ submitting }) => !!submitting,
  empty: ({ empty }) => !!empty,
}).map(([name, isOn]) => ({ name, attribute: `data-${name}`, isOn }));

export const STATE_ATTRIBUTES = STATES.map(({ attribute }) => attribute);

/** Fires a bubbling, composed event. Returns false if it was cancelled. */
export const fireEvent = (
  target: EventTarget,
  type: string,
  detail: object,
  cancelable = false,
): boolean =>
  target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
  );

export class StateReflector {
  readonly #host: HTMLElement;
  readonly #customStates?: CustomStateSet;
  #states?: HostStates;
  #revision: unknown;
  #invalid = false;

  constructor(host: HTMLElement, customStates?: CustomStateSet) {
    this.#host = host;
    this.#customStates = customStates;
  }

  /** Sets the `data-*` attributes and custom states. */
  setStates(now: HostStates): void {
    const before = this.#states;
    this.#states = now;
    for (const { name, attribute, isOn } of STATES) {
      const on = isOn(now);
      // The first time, a clone or server-rendered markup may carry states of its own.
      const isUpToDate = before ? on === isOn(before) : !on && !this.#host.hasAttribute(attribute);
      if (isUpToDate) continue;
      this.#host.toggleAttribute(attribute, on);
      if (on) this.#customStates?.add(name);
      else this.#customStates?.delete(name);
    }
  }

  /** Restores the state attributes that a morph has changed. Returns whether there were any. */
  restoreAfterMorph(): boolean {
    const states = this.#states;
    const outOfSync = STATES.filter(
      ({ attribute, isOn }) => states && isOn(states) !== this.#host.hasAttribute(attribute),
    );
    for (const { attribute } of outOfSync) this.#host.toggleAttribute(attribute);
    return outOfSync.length > 0;
  }

  /**
   * Fires `invalid-changed` and `errors-changed` as needed. It takes a getter, since a listener of
   * the first event may change the errors.
   */
  fireEvents(getReport: () => ValidityReport): void {
    const { invalid, revision } = getReport();
    // The initial errors do not count as a change.
    this.#revision ??= revision;
    if (invalid === this.#invalid && revision === this.#revision) return;
    afterInputListeners(() => {
      this.#fireInvalidChanged(getReport());
      this.#fireErrorsChanged(getReport());
    });
  }

  #fireInvalidChanged({ invalid, detail }: ValidityReport): void {
    if (invalid === this.#invalid) return;
    this.#invalid = invalid;
    fireEvent(this.#host, 'invalid-changed', Object.assign(detail(), { value: invalid }));
  }

  #fireErrorsChanged({ revision, detail }: ValidityReport): void {
    if (revision === this.#revision) return;
    this.#revision = revision;
    fireEvent(this.#host, 'errors-changed', detail());
  }
}
