import type { FieldError, Problem } from '../../messages/problem.js';

/** A field at one moment. A list keeps its identity for as long as its content stays. */
export interface FieldStatus {
  /** What the input holds. */
  readonly text: string;
  readonly value: string;
  readonly errors: readonly FieldError[];
  readonly warnings: readonly FieldError[];
  readonly pending: boolean;
  /** Pending for another reason than that the person has not left the field. */
  readonly busy: boolean;
  readonly dirty: boolean;
  /** Whether the person gets to see the verdict. */
  readonly shown: boolean;
  /** There is text, but no value. */
  readonly unreadable: boolean;
  /** What the field's rules say about other fields. */
  readonly crossFieldProblems: readonly Problem[];
  /** One of the field's own rules fails, whatever the form around it says. */
  readonly failing: boolean;
  /** Disabled or read-only, so that it has no verdict of its own. */
  readonly barred: boolean;
}

/** Whether no more than the text and the value differ, as after most keys. */
export const sameValidity = (a: FieldStatus | undefined, b: FieldStatus): boolean =>
  !!a &&
  a.errors === b.errors &&
  a.warnings === b.warnings &&
  a.pending === b.pending &&
  a.busy === b.busy &&
  a.dirty === b.dirty &&
  a.shown === b.shown &&
  a.crossFieldProblems === b.crossFieldProblems &&
  a.failing === b.failing &&
  a.barred === b.barred;

export const NONE: readonly never[] = Object.freeze([]);

const sameError = (a: FieldError, b: FieldError): boolean =>
  a.path === b.path && a.code === b.code && a.message === b.message;

/** `next`, or `old` where the two say the same. */
export function reuseIfEqual(
  old: readonly FieldError[] = NONE,
  next: readonly FieldError[],
): readonly FieldError[] {
  if (next.length === 0) return NONE;
  const same =
    old.length === next.length && old.every((error, index) => sameError(error, next[index]!));
  return same ? old : next;
}
