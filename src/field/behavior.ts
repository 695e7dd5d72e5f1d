import type { Problem } from '../messages/problem.js';
import { excerpt } from '../types/characters.js';
import type { Behavior, Field } from './field.js';
import { markBreaks } from './typing/line-breaks.js';

export type Listen = <Type extends keyof HTMLElementEventMap>(
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  target?: EventTarget,
) => void;

/**
 * Creates a behavior from a set-up function, which may return a clean-up function to run on detach.
 * `listen` adds a listener, by default to the input, that is removed on detach.
 * @example const selectOnFocus = behavior((field, listen) => listen('focus', () => field.select()));
 */
export function behavior(setUp: (field: Field, listen: Listen) => (() => void) | void): Behavior {
  const cleanUpsByField = new WeakMap<Field, (() => void)[]>();
  return {
    attach(field) {
      const cleanUps: (() => void)[] = [];
      cleanUpsByField.set(field, cleanUps);
      const ownCleanUp = setUp(field, (type, listener, target = field.input) => {
        target.addEventListener(type, listener as EventListener, { passive: false });
        cleanUps.push(() => target.removeEventListener(type, listener as EventListener));
      });
      if (ownCleanUp) cleanUps.push(ownCleanUp);
    },
    detach(field) {
      for (const cleanUp of cleanUpsByField.get(field)?.splice(0) ?? []) cleanUp();
    },
  };
}

/** Tells the user that `text` was cleared or refused, and why. */
export function notifyRejectedText(
  field: Field,
  key: 'cleared' | 'refused',
  text: string,
  problem: Problem,
): void {
  const quoted = [field.type, field.input.type].includes('password')
    ? '•••'
    : markBreaks(excerpt(text));
  // The notice already quotes the text, so the reason must not quote it again.
  const reason = field.say(
    problem.cause === 'type.stray' ? { ...problem, cause: undefined } : problem,
  );
  field.notify({ code: problem.code, key, params: { text: quoted, reason } });
}
