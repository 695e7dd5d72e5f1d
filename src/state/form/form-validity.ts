import type { FieldError, ProblemAtPath } from '../../messages/problem.js';
import { formatMessage } from '../../messages/format-message.js';
import { canonicalPath, isWithin } from '../../model/path.js';
import { isError } from '../../rules/rule.js';
import type { FieldState } from '../field/field-state.js';
import { NONE, reuseIfEqual } from '../field/status.js';
import type { FormScope } from './form-scope.js';
import type { Member } from './node.js';
import type { FormPlugin } from './plugin.js';
import type { ServerErrors } from './server-errors.js';

/** An error that is shown to the user, with its field if it has one. */
export interface SummaryItem {
  /** Keeps its identity for as long as the error remains. */
  error: FieldError;
  field?: FieldState;
  label?: string;
}

/** Returns a label without its required marker and its colon. */
export const bareLabel = (label: string): string =>
  label.slice(0, 500).replace(/^[\s*＊]+|[\s*＊:：]+$/g, '');

/** Returns the message prefixed with its field's label, for display away from the field. */
export function summaryLine({ error: { message }, label: labelText = '' }: SummaryItem): string {
  const label = bareLabel(labelText);
  return !label || message.startsWith(`${label} `) ? message : `${label}: ${message}`;
}

/** The errors that have no field, and the inputs that they were computed from. */
interface FormErrors {
  errors: readonly FieldError[];
  blocking: boolean;
  withoutField?: readonly ProblemAtPath[];
  unmatchedErrors?: readonly FieldError[];
}

const isBlocking = ({ problem }: ProblemAtPath): boolean => isError(problem);

/** A form's errors and warnings, and which of them are shown. */
export class FormValidity implements FormPlugin {
  /** A submit has been tried, so the form's own errors show. */
  revealed = false;
  /** Set while errors keep the user from leaving a step. Tells whether an error is in that step. */
  isInRefusedStep?: (path: string, field?: FieldState) => boolean;
  readonly #scope: FormScope;
  readonly #server: ServerErrors;
  #formErrorsCache: FormErrors = { errors: NONE, blocking: false };
  #formErrorsRevision = 0;
  /** The paths without a field whose errors show because their section has been validated. */
  readonly #revealedPaths = new Set<string>();
  #shownSectionErrors: readonly FieldError[] = NONE;

  constructor(scope: FormScope, server: ServerErrors) {
    this.#scope = scope;
    this.#server = server;
  }

  get invalid(): boolean {
    return this.blockingFields.size > 0 || this.#formErrors().blocking;
  }

  /** The fields that keep the form from being submitted. */
  get blockingFields(): ReadonlySet<Member> {
    const { statusIndex } = this.#scope;
    return this.#server.blocks ? statusIndex.invalid : statusIndex.invalidLocally;
  }

  get hasWarning(): boolean {
    const { statusIndex, crossFieldErrors } = this.#scope;
    return statusIndex.warning.size > 0 || !crossFieldErrors.withoutField.every(isBlocking);
  }

  /** All errors: first those without a field, then the fields' errors in page order. */
  get errors(): FieldError[] {
    const { members, statusIndex } = this.#scope;
    const fromFields = members
      .inOrder(statusIndex.invalid)
      .flatMap(({ field }) => field.status.errors);
    return [...this.#formErrors().errors, ...fromFields];
  }

  get warnings(): FieldError[] {
    const { members, statusIndex, crossFieldErrors } = this.#scope;
    const own = crossFieldErrors.withoutField
      .filter((each) => !isBlocking(each))
      .map((each) => this.#toFieldError(each));
    const fromFields = members
      .inOrder(statusIndex.warning)
      .flatMap(({ field }) => field.status.warnings);
    return [...own, ...fromFields];
  }

  /** The shown errors that have no field. */
  get shownFormErrors(): readonly FieldError[] {
    const { unmatchedErrors } = this.#server;
    if (this.revealed) return this.#formErrors().errors;
    if (this.#revealedPaths.size === 0) return unmatchedErrors;
    const isShown = (error: FieldError): boolean =>
      error.code === 'server' || this.#revealedPaths.has(error.path);
    this.#shownSectionErrors = reuseIfEqual(
      this.#shownSectionErrors,
      this.#formErrors().errors.filter(isShown),
    );
    return this.#shownSectionErrors;
  }

  get shown(): SummaryItem[] {
    const { members, statusIndex, crossFieldErrors } = this.#scope;
    const labelOf = ({ path, wording }: ProblemAtPath): string => path && (wording?.label ?? path);
    const labels = new Map(crossFieldErrors.withoutField.map((each) => [each.path, labelOf(each)]));
    const own = this.shownFormErrors.map((error) => ({ error, label: labels.get(error.path) }));
    const fromFields = members
      .inOrder(statusIndex.shown)
      .flatMap(({ field }) =>
        field.status.errors.map((error) => ({ error, field, label: field.labelText })),
      );
    return [...own, ...fromFields];
  }

  /** Goes up whenever `errors` changes. */
  get revision(): number {
    this.#formErrors();
    return this.#scope.statusIndex.errorsRevision + this.#formErrorsRevision;
  }

  /** Returns the errors at or below a path. For `''`, returns only the errors that have no path. */
  errorsAt(path = ''): FieldError[] {
    const parent = canonicalPath(path);
    if (!parent) return this.errors.filter((error) => !error.path);
    return this.errors.filter((error) => isWithin(canonicalPath(error.path), parent));
  }

  /** Formats every message again, after the locale or the messages have changed. */
  reformatMessages(): void {
    this.#formErrorsCache.withoutField = undefined;
    this.#scope.forEachMember(({ field }) => field.update());
  }

  /** Shows the errors without a field whose path `isWanted` accepts. Returns true if any exist. */
  revealFormErrors(isWanted: (path: string) => boolean): boolean {
    const errors = this.#scope.crossFieldErrors.withoutField.filter(isBlocking);
    const paths = errors.map(({ path }) => path).filter(isWanted);
    for (const path of paths) this.#revealedPaths.add(path);
    return paths.length > 0;
  }

  reset(): void {
    this.revealed = false;
    this.isInRefusedStep = undefined;
    this.#revealedPaths.clear();
  }

  #formErrors(): FormErrors {
    const { withoutField } = this.#scope.crossFieldErrors;
    const { unmatchedErrors } = this.#server;
    const old = this.#formErrorsCache;
    if (withoutField === old.withoutField && unmatchedErrors === old.unmatchedErrors) return old;
    const formatted = withoutField.filter(isBlocking).map((each) => this.#toFieldError(each));
    // Remove duplicates: a list's markup and its model may set the same limit.
    const unique = [
      ...new Map(formatted.map((each) => [`${each.path} ${each.message}`, each])).values(),
    ];
    const errors = reuseIfEqual(old.errors, [...unmatchedErrors, ...unique]);
    if (errors !== old.errors) this.#formErrorsRevision++;
    this.#formErrorsCache = { errors, blocking: unique.length > 0, withoutField, unmatchedErrors };
    return this.#formErrorsCache;
  }

  #toFieldError({ problem, path, wording = {} }: ProblemAtPath): FieldError {
    const { locale, messages } = this.#scope;
    return {
      path,
      code: problem.code,
      message: formatMessage(problem, locale, wording, undefined, messages),
    };
  }
}
