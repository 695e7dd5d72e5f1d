// The public types of `send` and its events.

export interface SendContext {
  /** Aborts when the form is cancelled or reset. */
  signal: AbortSignal;
  /** The button that was pressed, if any. */
  submitter: HTMLElement | null;
  /** What the native form would have posted, with its files and hidden inputs. */
  formData: FormData;
  /**
   * A random key for the `Idempotency-Key` header. It stays the same while the same values are
   * retried after a save that got no answer.
   */
  idempotencyKey: string;
  /** True if `save()` has started the call, as `autosave` does, and not a submit. */
  background?: boolean;
}

/**
 * Saves a snapshot of the form's values. To report a failure, throw, or return a `Response` that is
 * not ok.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an app names the type of its data
export type Send<Data = any> = (data: Data, context: SendContext) => unknown;

export interface SavedDetail<Data = object> {
  data: Data;
  /** The value that `send` returned or resolved to. */
  result: unknown;
  /** True after a call of `save()`, as by `autosave`. */
  background?: boolean;
}

export interface SaveFailedDetail<Data = object> {
  data: Data;
  /** What `send` threw, or what it returned if that was a refusal. */
  error: unknown;
  /** True after a call of `save()`, as by `autosave`. */
  background?: boolean;
}

declare global {
  interface GlobalEventHandlersEventMap {
    saved: CustomEvent<SavedDetail>;
    'save-failed': CustomEvent<SaveFailedDetail>;
  }
}
