// A verdict → the attributes, custom states and events of its host.
import type { FieldError } from '../messages/problem.js';

const STATES = ['valid', 'invalid', 'user-valid', 'user-invalid', 'pending', 'dirty', 'warning'];

export interface Verdict {
  readonly errors: readonly FieldError[];
  readonly warnings: readonly FieldError[];
  readonly pending: boolean;
  readonly dirty: boolean;
  readonly shown: boolean;
  readonly barred?: boolean;
}

export class Reflector {
  readonly #host: HTMLElement;
  readonly #states?: CustomStateSet;
  /** One bit for each state that is set. */
  #bits?: number;
  #errors?: readonly FieldError[];
  #invalid = false;

  constructor(host: HTMLElement, states?: CustomStateSet) {
    this.#host = host;
    this.#states = states;
  }

  /** Without a verdict, removes every state. */
  setStates(verdict?: Verdict): void {
    const invalid = !!verdict?.errors.length;
    const valid = !!verdict && !invalid && !verdict.pending && !verdict.barred;
    const flags = verdict ? [valid, invalid, valid && verdict.shown, invalid && verdict.shown, verdict.pending, verdict.dirty, verdict.warnings.length > 0] : [];
    const before = this.#bits;
    this.#bits = 0;
    STATES.forEach((name, bit) => {
      const on = !!flags[bit];
      this.#bits! |= +on << bit;
      // The first time, a clone or server-rendered markup may carry states of its own.
      if (before !== undefined && on === !!((before >> bit) & 1)) return;
      this.#host.toggleAttribute(`data-${name}`, on);
      if (on) this.#states?.add(name);
      else if (before) this.#states?.delete(name);
    });
  }

  /** Takes a getter, since a listener of one event may change what the next has to say. */
  fireEvents(current: () => readonly FieldError[]): void {
    const fire = (type: string, detail: object): boolean => this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    let errors = current();
    if (this.#invalid !== errors.length > 0) {
      this.#invalid = !this.#invalid;
      fire('invalid-changed', { value: this.#invalid, errors });
      errors = current();
    }
    const before = this.#errors;
    this.#errors = errors;
    if (errors !== before && errors.length + (before?.length ?? 0) > 0) fire('errors-changed', { errors });
  }
}
