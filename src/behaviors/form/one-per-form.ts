import type { Form, FormBehavior } from '../../form/form-behavior.js';
import type { FormChange } from '../../form/form-watchers.js';

/** What a behavior does for one form. */
export interface Attachment<Options = unknown> {
  /** The options of the behavior that was attached last. */
  options?: Options;
  changed(change: FormChange): void;
  /** The page is being hidden, or the form is leaving it. There may be no later chance to act. */
  leaving?(): void;
}

/** `signal` aborts when the behavior is detached. */
type AttachmentClass<Options> = new (
  form: Form,
  signal: AbortSignal,
  options: Options,
) => Attachment<Options>;

interface Running {
  attachment: Attachment;
  controller: AbortController;
  users: number;
}

const runningByForm = new WeakMap<Form, Map<unknown, Running>>();

function start<Options>(Class: AttachmentClass<Options>, form: Form, options: Options): Running {
  const controller = new AbortController();
  const { signal } = controller;
  const attachment = new Class(form, signal, options);
  const leaving = (): void => attachment.leaving?.();
  const stopWatching = form.watch((change) => attachment.changed(change));
  signal.addEventListener('abort', stopWatching);
  addEventListener('pagehide', leaving, { signal });
  // A phone may close a hidden page without any further event.
  document.addEventListener('visibilitychange', () => document.hidden && leaving(), { signal });
  return { attachment, controller, users: 0 };
}

/**
 * Makes a behavior that goes on when a new instance replaces it at once. A framework makes a new
 * one with each render, and that must not restart a timer or restore a draft again.
 */
export function onePerForm<Options>(
  Class: AttachmentClass<Options>,
  options: Options,
): FormBehavior {
  return {
    attach(form) {
      const all = runningByForm.get(form) ?? new Map<unknown, Running>();
      const running = all.get(Class) ?? start(Class, form, options);
      runningByForm.set(form, all.set(Class, running));
      running.attachment.options = options;
      running.users++;
    },
    detach(form) {
      const all = runningByForm.get(form);
      const running = all?.get(Class);
      if (!running) return;
      const stopIfUnused = (): void => {
        if (running.users > 0 || all!.get(Class) !== running) return;
        all!.delete(Class);
        running.controller.abort();
      };
      running.users--;
      if (form.isConnected) return queueMicrotask(stopIfUnused);
      running.attachment.leaving?.();
      stopIfUnused();
    },
  };
}
