/** What a settling consists of. */
export interface UpdateSteps {
  /** `reshaped` says that fields have come or gone since the last time. */
  work(reshaped: boolean): void;
  publish(): void;
}

/** Makes a form work out and publish its verdict once, however many changes come together. */
export class UpdateScheduler {
  /** Something has changed since the last settling. */
  isUpdatePending = false;
  readonly #steps: UpdateSteps;
  #batchDepth = 0;
  #reshaped = false;
  #deferred = false;
  readonly #updateWaiters: (() => void)[] = [];

  constructor(steps: UpdateSteps) {
    this.#steps = steps;
  }

  /** Runs `work` with no settling, for a caller that knows of one to follow. */
  withoutUpdate(work: () => void): void {
    this.#batchDepth++;
    try {
      work();
    } finally {
      this.#batchDepth--;
    }
  }

  /** Runs `work`, and settles once after it. */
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

  /** While fields are coming and going, one settling after the task's last change is enough. */
  structureChanged(): void {
    this.#reshaped = true;
    if (this.#deferred) return;
    this.#deferred = true;
    queueMicrotask(() => this.flush());
  }

  /** Settles now, for a reader who cannot wait for a deferred settling. */
  flush(): void {
    if (!this.#deferred || this.#batchDepth > 0) return;
    this.#deferred = false;
    this.update();
  }

  /** Resolves after the next settling. */
  nextUpdate(): Promise<void> {
    return new Promise((resume) => this.#updateWaiters.push(resume));
  }
}
