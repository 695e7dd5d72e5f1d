import type { FieldError, Problem } from '../../messages/problem.js';

/** A snapshot of a field. Each error list keeps its identity while its content is the same. */
export interface FieldStatus {
  /** What the input holds. */
  readonly text: string;
  readonly value: string;
  readonly errors: readonly FieldError[];
  readonly warnings: readonly FieldError[];
  readonly pending: boolean;
  /** Pending, but not merely waiting for the user to leave the field. */
  readonly busy: boolean;
  readonly dirty: boolean;
  /** Whether errors are shown to the user. */
  readonly shown: boolean;
  /** The text cannot be parsed into a value. */
  readonly unparseable: boolean;
  /** The problems that this field's rules report for other fields. */
  readonly crossFieldProblems: readonly Problem[];
  /** One of the field's own constraints or rules fails. External errors do not count. */
  readonly failing: boolean;
  /** The field is disabled or read-only, which HTML calls barred from constraint validation. */
  readonly barred: boolean;
}

/** Whether two statuses differ only in their text and value, as after most keystrokes. */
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

/** Returns `old` if it has the same errors as `next`, and otherwise `next`. */
export function reuseIfEqual(
  old: readonly FieldError[] = NONE,
  next: readonly FieldError[],
): readonly FieldError[] {
  if (next.length === 0) return NONE;
  const same =
    old.length === next.length && old.every((error, index) => sameError(error, next[index]!));
  return same ? old : next;
}
