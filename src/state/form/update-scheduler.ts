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
  readonly #settling: UpdateSteps;
  #depth = 0;
  #reshaped = false;
  #deferred = false;
  readonly #waiting: (() => void)[] = [];

  constructor(settling: UpdateSteps) {
    this.#settling = settling;
  }

  /** Runs `work` with no settling, for a caller that knows of one to follow. */
  withoutUpdate(work: () => void): void {
    this.#depth++;
    try {
      work();
    } finally {
      this.#depth--;
    }
  }

  /** Runs `work`, and settles once after it. */
  batch(work: () => void): void {
    this.withoutUpdate(work);
    this.update();
  }

  update(): void {
    this.isUpdatePending = true;
    if (this.#depth > 0 || this.#deferred) return;
    const reshaped = this.#reshaped;
    this.#reshaped = false;
    this.withoutUpdate(() => this.#settling.work(reshaped));
    if (this.#deferred) return this.flush();
    this.isUpdatePending = false;
    this.#settling.publish();
    for (const resume of this.#waiting.splice(0)) resume();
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
    if (!this.#deferred || this.#depth > 0) return;
    this.#deferred = false;
    this.update();
  }

  /** Resolves after the next settling. */
  nextUpdate(): Promise<void> {
    return new Promise((resume) => this.#waiting.push(resume));
  }
}
