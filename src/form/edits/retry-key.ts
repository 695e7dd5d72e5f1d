import type { Save } from '../../state/form/save.js';
import type { LiveForm } from '../live-form.js';
import type { PagePlugin } from '../page-plugin.js';
import { SecretNodes } from '../secret-nodes.js';
import { secretOfValue } from '../secrets.js';
import type { Retry } from './edits.js';
import { hashOf } from './hash.js';

/**
 * Carries the idempotency key of an unanswered submit over a reload. The user would otherwise get
 * their values back, submit them again, and place a second order.
 */
export class RetryKey implements PagePlugin {
  /** It serves the next save only. */
  restored?: Retry;
  readonly #form: LiveForm;

  constructor(form: LiveForm) {
    this.#form = form;
    form.sender.restoredKeyFor = (save) => {
      const { key, hash } = this.restored ?? {};
      this.restored = undefined;
      const isRetry = typeof key === 'string' && !save.withheld && hash === this.#hashOf(save);
      return isRetry ? key : undefined;
    };
  }

  get current(): Retry | undefined {
    const { save, idempotencyKey } = this.#form.sender.unansweredSave ?? {};
    if (!save || save.withheld) return this.restored;
    return { key: idempotencyKey!, hash: this.#hashOf(save) };
  }

  reset(): void {
    this.restored = undefined;
  }

  #hashOf({ fields }: Save): number {
    const secrets = this.#form.use(SecretNodes);
    const open = fields.filter(
      ({ node, value }) => node && !secrets.has(node) && !secretOfValue(value),
    );
    return hashOf(JSON.stringify(open.map(({ keys, value }) => [keys, value])));
  }
}
