/** The two steps of a form's update. */
export interface UpdateSteps {
  /** `reshaped` is true if fields or rows have come or gone since the last update. */
  work(reshaped: boolean): void;
  publish(): void;
}

/** Batches changes, so that a form computes and publishes its validity once for all of them. */
export class UpdateScheduler {
  /** Something has changed since the last update. */
  isUpdatePending = false;
  readonly #steps: UpdateSteps;
  #batchDepth = 0;
  #reshaped = false;
  #deferred = false;
  readonly #updateWaiters: (() => void)[] = [];

  constructor(steps: UpdateSteps) {
    this.#steps = steps;
  }

  /** Runs `work` without updating. The caller must know that an update will follow. */
  withoutUpdate(work: () => void): void {
    this.#batchDepth++;
    try {
      work();
    } finally {
      this.#batchDepth--;
    }
  }

  /** Runs `work`, and updates once after it. */
  batch(work: () => void): void {
    this.withoutUpdate(work);
    this.update();
  }

  update(): void {
    this.isUpdatePending = true;
    if (this.#batchDepth > 0 || this.#deferred) return;
    const reshaped = this.#reshaped;
    this.#reshaped = false;
    this.withoutUpdate(() => this.#steps.work(reshaped));
    if (this.#deferred) return this.flush();
    this.isUpdatePending = false;
    this.#steps.publish();
    for (const resume of this.#updateWaiters.splice(0)) resume();
  }

  /** Defers updates to a microtask, so that many added or removed fields cause one update. */
  structureChanged(): void {
    this.#reshaped = true;
    if (this.#deferred) return;
    this.#deferred = true;
    queueMicrotask(() => this.flush());
  }

  /** Runs a deferred update now, unless a batch is in progress. */
  flush(): void {
    if (!this.#deferred || this.#batchDepth > 0) return;
    this.#deferred = false;
    this.update();
  }

  /** Resolves after the next update. */
  nextUpdate(): Promise<void> {
    return new Promise((resume) => this.#updateWaiters.push(resume));
  }
}
