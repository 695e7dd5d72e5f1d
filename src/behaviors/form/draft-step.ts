type StepsElement = HTMLElement & { current?: number };

const nameOf = ({ id, dataset }: HTMLElement): string | undefined => id || dataset.step;

/** Reads and restores the current step of a form. A name outlasts a new layout, unlike an index. */
export class DraftStep {
  readonly #form: HTMLElement;
  /** The stored step, until the page has it. */
  #awaited?: string;
  #isRestoring = false;

  /** `onChange` is called when anything but `restore()` has changed the step. */
  constructor(form: HTMLElement, onChange: () => void, signal: AbortSignal) {
    this.#form = form;
    form.addEventListener('step-changed', () => this.#isRestoring || onChange(), { signal });
  }

  /** The name of the current step, unless that is the first one. */
  get name(): string | undefined {
    const index = this.#element?.current;
    const step = index ? this.#steps[index] : undefined;
    return this.#awaited ?? (step && nameOf(step));
  }

  get #element(): StepsElement | null | undefined {
    return this.#form.querySelector('[data-step]')?.parentElement;
  }

  get #steps(): HTMLElement[] {
    return [...(this.#element?.querySelectorAll<HTMLElement>(':scope > [data-step]') ?? [])];
  }

  /** Shows a step, now or at a later `retry()`. Without a name, it only stops waiting for one. */
  restore(name: string | undefined): void {
    this.#awaited = name;
    this.retry();
  }

  retry(): void {
    if (this.#awaited === undefined) return;
    const index = this.#steps.findIndex((step) => nameOf(step) === this.#awaited);
    if (index < 0) return;
    this.#awaited = undefined;
    this.#isRestoring = true;
    this.#element!.current = index;
    this.#isRestoring = false;
  }
}
