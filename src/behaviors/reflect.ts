// A verdict → the attributes, custom states and events of its host.
import type { FieldError } from '../messages/problem.js';
import { afterInput } from './event-order.js';

const STATES = ['valid', 'invalid', 'user-valid', 'user-invalid', 'pending', 'dirty', 'warning'];
const ATTRIBUTES = STATES.map((name) => `data-${name}`);

export interface Verdict {
  readonly invalid: boolean;
  readonly warning: boolean;
  readonly pending: boolean;
  readonly dirty: boolean;
  readonly shown: boolean;
  readonly barred?: boolean;
}

export interface Report {
  invalid: boolean;
  /** Changes whenever the errors do. */
  revision: unknown;
  detail: { readonly errors: readonly FieldError[] };
}

export class Reflector {
  readonly #host: HTMLElement;
  readonly #states?: CustomStateSet;
  /** One bit for each state that is set. */
  #bits?: number;
  #revision: unknown;
  #invalid = false;

  constructor(host: HTMLElement, states?: CustomStateSet) {
    this.#host = host;
    this.#states = states;
  }

  /** Without a verdict, removes every state. */
  setStates(verdict?: Verdict): void {
    const invalid = !!verdict?.invalid;
    const valid = !!verdict && !invalid && !verdict.pending && !verdict.barred;
    const flags = verdict ? [valid, invalid, valid && verdict.shown, invalid && verdict.shown, verdict.pending, verdict.dirty, verdict.warning] : [];
    const before = this.#bits;
    this.#bits = 0;
    STATES.forEach((name, bit) => {
      const on = !!flags[bit];
      this.#bits! |= +on << bit;
      // The first time, a clone or server-rendered markup may carry states of its own.
      if (before === undefined ? !on && !this.#host.hasAttribute(ATTRIBUTES[bit]!) : on === !!((before >> bit) & 1)) return;
      this.#host.toggleAttribute(ATTRIBUTES[bit]!, on);
      if (on) this.#states?.add(name);
      else if (before) this.#states?.delete(name);
    });
  }

  /** Takes a getter, since a listener of one event may change what the next has to say. */
  fireEvents(current: () => Report): void {
    const { invalid, revision } = current();
    // The errors at the start are no change.
    this.#revision ??= revision;
    if (invalid !== this.#invalid || revision !== this.#revision) afterInput(() => this.#fire(current));
  }

  #fire(current: () => Report): void {
    const fire = (type: string, detail: object): boolean => this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    let report = current();
    if (this.#invalid !== report.invalid) {
      this.#invalid = report.invalid;
      fire('invalid-changed', Object.assign(report.detail, { value: report.invalid }));
      report = current();
    }
    if (report.revision === this.#revision) return;
    this.#revision = report.revision;
    fire('errors-changed', current().detail);
  }
}
