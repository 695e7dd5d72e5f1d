// A verdict → the attributes, custom states and events of its host.
import type { FieldError } from '../messages/problem.js';
import { afterInput } from './event-order.js';

export interface HostStates {
  readonly invalid: boolean;
  readonly warning: boolean;
  readonly pending: boolean;
  readonly dirty: boolean;
  readonly shown: boolean;
  readonly barred?: boolean;
  readonly submitting?: boolean;
}

export interface ValidityReport {
  invalid: boolean;
  /** Changes whenever the errors do. */
  revision: unknown;
  detail: { readonly errors: readonly FieldError[] };
}

const NO_STATES = {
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
}).map(([name, isOn]) => ({ name, attribute: `data-${name}`, isOn }));

export const STATE_ATTRIBUTES = STATES.map(({ attribute }) => attribute);

/** Fires an event that leaves shadow roots. False if it was cancelled. */
export const fire = (
  target: EventTarget,
  type: string,
  detail: object,
  cancelable = false,
): boolean =>
  target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
  );

export class Reflector {
  readonly #host: HTMLElement;
  readonly #customStates?: CustomStateSet;
  #states?: HostStates;
  #revision: unknown;
  #invalid = false;

  constructor(host: HTMLElement, customStates?: CustomStateSet) {
    this.#host = host;
    this.#customStates = customStates;
  }

  /** Without a verdict, removes every state. */
  setStates(now: HostStates = NO_STATES): void {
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

  /** Puts back the states that something else has rewritten. Tells whether there were any. */
  restoreAfterMorph(): boolean {
    const states = this.#states;
    const outOfSync = STATES.filter(
      ({ attribute, isOn }) => states && isOn(states) !== this.#host.hasAttribute(attribute),
    );
    for (const { attribute } of outOfSync) this.#host.toggleAttribute(attribute);
    return outOfSync.length > 0;
  }

  /** Takes a getter, since a listener of one event may change what the next has to say. */
  fireEvents(getReport: () => ValidityReport): void {
    const { invalid, revision } = getReport();
    // The errors at the start are no change.
    this.#revision ??= revision;
    if (invalid === this.#invalid && revision === this.#revision) return;
    afterInput(() => {
      this.#fireInvalidChanged(getReport());
      this.#fireErrorsChanged(getReport());
    });
  }

  #fireInvalidChanged({ invalid, detail }: ValidityReport): void {
    if (invalid === this.#invalid) return;
    this.#invalid = invalid;
    fire(this.#host, 'invalid-changed', Object.assign(detail, { value: invalid }));
  }

  #fireErrorsChanged({ revision, detail }: ValidityReport): void {
    if (revision === this.#revision) return;
    this.#revision = revision;
    fire(this.#host, 'errors-changed', detail);
  }
}
