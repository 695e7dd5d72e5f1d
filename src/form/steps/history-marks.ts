// Keeps the steps' marks in `history.state`, under one key beside whatever the app has there.
import { isContainer, isPlain } from '../../model/path.js';

const STATE_KEY = 'validated-elements.steps';

/** What a history entry says about one `<form-steps>`. */
export interface StepMark {
  /** The index of the step. */
  step: number;
  /** The step of the entry just before this one, if that entry is known to be of the same page. */
  from?: number;
}

const isStepIndex = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

function currentMarks(): [name: string, mark: StepMark][] {
  const state: unknown = history.state;
  const marks = isContainer(state) && state[STATE_KEY];
  return Object.entries(isContainer(marks) ? marks : {}).filter(
    (pair): pair is [string, StepMark] => isContainer(pair[1]) && isStepIndex(pair[1].step),
  );
}

export const readMark = (name: string): StepMark | undefined => new Map(currentMarks()).get(name);

/** Puts the mark in the current entry or in a new one. Returns false if that is not possible. */
export function writeMark(
  method: 'pushState' | 'replaceState',
  name: string,
  mark: StepMark,
): boolean {
  const state: unknown = history.state ?? {};
  // A state such as a string has no room for a mark, and the app must get it back as it was.
  if (!isPlain(state) || Array.isArray(state)) return false;
  // In a new entry, the page's other `<form-steps>` stay where they are.
  const others = currentMarks().map(
    ([key, old]) => [key, method === 'pushState' ? { step: old.step } : old] as const,
  );
  try {
    history[method]({ ...state, [STATE_KEY]: Object.fromEntries([...others, [name, mark]]) }, '');
    return true;
  } catch {
    // Safari throws after too many calls in a short time.
    return false;
  }
}
